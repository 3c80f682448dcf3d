import { once } from '../../data/memoised.js';
import type { Range } from '../../text/range.js';
import { loadStylesheetParser, type ParseStylesheet } from '../../values/stylesheet.js';
import type { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError, type ParsedMember } from '../nodes.js';
import { Bindings } from './bindings.js';
import { LIT } from './flavours.js';
import { Follower } from './follow.js';
import { propFlavoursOf } from './libraries.js';
import { mayBeStyled } from './may-style.js';
import { ScriptMembers } from './members/script-members.js';
import { parseScript, type Script, type ScriptLanguage } from './parse-script.js';
import { mergeUses } from './sharing.js';
import { readLooseClasses, readSite, type SiteContext } from './sites.js';
import { toElement, toImport } from './structure.js';
import { StyleReader } from './style-reader.js';
import { TokenImports } from './token-imports.js';
import { is, type Node } from './tree.js';

export interface ScriptBlock {
  readonly range: Range;
  readonly language: ScriptLanguage;
}

const loadMarkup = once(() => import('../markup/html-markup.js'));

/** The scripts of one file, with the expressions in its markup, which see their constants. */
export class FileScripts {
  readonly styles: StyleReader;
  private readonly imports: TokenImports;
  private readonly members: ScriptMembers | undefined;
  private readonly sites: SiteContext;
  private readonly expressions: Script[] = [];
  private readonly templates: Excerpt[] = [];

  private constructor(
    private readonly stream: NodeStream,
    readonly scripts: readonly Script[],
    parseCss: ParseStylesheet,
  ) {
    const bindings = new Bindings(scripts, stream.text);
    const follower = new Follower(bindings, stream.text);
    this.imports = new TokenImports(stream, scripts, bindings);
    const sources = scripts.flatMap(({ program }) =>
      program.body.flatMap((statement) =>
        is(statement, 'ImportDeclaration') ? [statement.source.value] : [],
      ),
    );
    const required = bindings.allTopLevel().flatMap(({ imported }) => imported?.source ?? []);

    const { imports } = this;
    const { scriptTokens } = stream.settings;
    this.members =
      scriptTokens && new ScriptMembers(stream, { scripts, bindings, imports }, scriptTokens);
    this.styles = new StyleReader({ stream, follower, imports, members: this.members, parseCss });
    this.sites = {
      stream,
      bindings,
      styles: this.styles,
      props: propFlavoursOf(stream, [...sources, ...required]),
      addMarkup: (markup) => this.templates.push(markup),
    };
  }

  /** Parses the blocks. */
  static async open(stream: NodeStream, blocks: readonly ScriptBlock[]): Promise<FileScripts> {
    const scripts = blocks.map(({ range, language }) =>
      parseScript(stream.text.slice(...range), range[0], language),
    );
    return new FileScripts(stream, scripts, await loadStylesheetParser('lenient'));
  }

  /**
   * An expression in markup. One that only its framework can read gives nothing.
   * @param code What to parse in place of its text, with the same offsets.
   */
  expression([start, end]: Range, code = this.stream.text.slice(start, end)): Node | undefined {
    try {
      const script = parseScript(`(${code}\n)`, start - 1, 'ts');
      const [statement] = script.program.body;
      this.expressions.push(script);
      return is(statement, 'ExpressionStatement') ? statement.expression : undefined;
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }

  /** Reads the scripts themselves, and adds all that was found to the stream. */
  async finish(): Promise<void> {
    const { stream, sites } = this;
    for (const { nodes, comments } of [...this.scripts, ...this.expressions]) {
      for (const { value, range } of comments) stream.addComment(value, range);
      for (const node of nodes) {
        readSite(node, sites);
        if (!stream.needsStructure) continue;
        if (is(node, 'ImportDeclaration')) stream.add(toImport(node));
        if (is(node, 'JSXElement')) stream.add(toElement(node, stream.text));
      }
    }

    if (stream.settings.tailwind)
      for (const { nodes } of this.scripts) for (const node of nodes) readLooseClasses(node, sites);

    for (const member of this.tokenMembers()) stream.add(member);

    const templates = stream.needsStructure ? this.templates : mayBeStyled(this.templates, stream);
    if (templates.length > 0) {
      const { readMarkup } = await loadMarkup();
      for (const markup of templates) {
        const { styleBlocks } = readMarkup(stream, markup, { styles: this.styles, flavour: LIT });
        for (const { content } of styleBlocks) this.styles.readCss(content, LIT);
      }
    }

    const mentionsOutsideScripts = (name: string): number[] => this.mentionsOutsideScripts(name);
    const declarations = mergeUses(this.styles.uses, {
      bindings: sites.bindings,
      mentionsOutsideScripts,
    });
    for (const node of [...declarations, ...(this.members?.toNodes(declarations) ?? [])])
      stream.add(node);
  }

  private tokenMembers(): ParsedMember[] {
    const { stream, imports } = this;
    const { tokenObject } = stream.settings;
    if (!tokenObject) return [];
    const offsetsOf = (name: string): number[] =>
      this.mentionsOutsideScripts(name).filter((offset) => !stream.isInComment(offset));
    return [...imports.readsOf(tokenObject), ...imports.readsInMarkup(tokenObject, offsetsOf)];
  }

  /** Markup has too many places for expressions to parse them all, so its text is searched. */
  private mentionsOutsideScripts(name: string): number[] {
    const { text } = this.stream;
    if (this.scripts[0]?.range[0] === 0) return [];
    const word = new RegExp(
      `(?<![\\w$<-]|[^.]\\.|</)${name.replaceAll('$', '\\$')}(?![\\w$-]|=["'{]|: )`,
      'g',
    );
    return Array.from(text.matchAll(word), ({ index }) => index).filter((offset) =>
      this.scripts.every(({ range }) => offset < range[0] || offset >= range[1]),
    );
  }
}
