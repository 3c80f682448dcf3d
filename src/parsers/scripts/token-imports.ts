import path from 'node:path';
import type { ScriptReference, ScriptSource, TokenObject } from '../../values/references.js';
import type { Fix } from '../edits.js';
import type { NodeStream } from '../node-stream.js';
import type { ParsedMember } from '../nodes.js';
import type { Binding, Bindings } from './bindings.js';
import type { Script } from './parse-script.js';
import { accessesOn, is, isStringLiteral, type Node } from './tree.js';

/** An expression for a token, with the import that has to be added for it. */
export interface MemberText {
  readonly text: string;
  readonly addition?: Fix;
}

const ACCESS = /\??\.([\p{L}_$][\p{L}\p{N}_$]*)|\[(?:(\d+)|(["'])([^"'\\\n]*)\3)\]/guy;

const SCRIPT_SUFFIX = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/;

/** Knows how one file reaches a team's object of tokens. */
export class TokenImports {
  private preferredQuote: string | undefined;

  constructor(
    private readonly file: Pick<NodeStream, 'text' | 'filename' | 'settings'>,
    private readonly scripts: readonly Script[],
    private readonly bindings: Bindings,
  ) {}

  /** The quote that most of the file's strings have. */
  get quote(): string {
    if (this.preferredQuote === undefined) {
      const strings = this.scripts.flatMap(({ nodes }) =>
        nodes.filter((node) => isStringLiteral(node) && !is(node.parent, 'JSXAttribute')),
      );
      const doubles = strings.filter(({ range }) => this.file.text[range[0]] === '"').length;
      this.preferredQuote = doubles * 2 > strings.length ? '"' : "'";
    }
    return this.preferredQuote;
  }

  /** Gives nothing where the object cannot be reached without a clash. */
  memberAt(node: Node, reference: ScriptReference): MemberText | undefined {
    const script = this.scriptAround(node);
    if (!script || this.isModule(reference.from, this.file.filename)) return undefined;

    const existing = this.bindingOf(reference);
    const name = existing?.id.name ?? reference.object;
    const isTaken = this.bindings
      .mentionsOf(name)
      .some(
        (mention) =>
          !existing || (is(mention, 'Identifier') && this.bindings.resolve(mention) !== existing),
      );
    if (isTaken || (!existing && this.isCommonJs(script))) return undefined;

    const text = this.spell(name, reference.members);
    return { text, addition: existing ? undefined : this.importOf(reference, script, node) };
  }

  /** An import of what a module of the project exports; nothing if its name is taken. */
  addImport(
    { file: home, exports, path: [own = ''] }: ScriptSource,
    user: Node,
  ): { name: string; addition: Fix } | undefined {
    const { filename, settings } = this.file;
    const script = this.scriptAround(user);
    const exported = exports.find((name) => name !== 'default');
    const name = exported ?? own;
    const modules = settings.scriptTokens?.modules;
    if (!script || !modules || exports.length === 0 || this.isCommonJs(script)) return undefined;
    if (this.bindings.mentionsOf(name).length > 0 || !/^[\w$]+$/.test(name)) return undefined;

    const isPackage = !path.isAbsolute(home);
    // Inside its folder, an import of the index would be circular.
    const index =
      isPackage || path.dirname(filename) === path.dirname(home)
        ? undefined
        : modules.indexFor(home, name, exported === undefined);
    const file = index ?? home;
    const isDefault = exported === undefined && index === undefined;
    const statements = script.program.body.filter((statement) =>
      is(statement, 'ImportDeclaration'),
    );
    const sibling = statements
      .filter(
        ({ importKind, source }) =>
          importKind !== 'type' &&
          [file, exported && home].includes(
            (isPackage ? source.value : modules.find(source.value, filename)) ?? '',
          ),
      )
      .flatMap(({ specifiers }) => specifiers)
      .findLast((specifier) => is(specifier, 'ImportSpecifier'));
    if (sibling && !isDefault)
      return { name, addition: { range: [sibling.range[1], sibling.range[1]], text: `, ${name}` } };

    const from = isPackage
      ? home
      : likeOthers(
          modules.specifiersOf(file, filename),
          statements.map(({ source }) => source.value),
          file,
        );
    const reference = { object: name, isDefault };
    return from === undefined
      ? undefined
      : { name, addition: this.importOf({ ...reference, from }, script, user) };
  }

  /** Every read of a member of the object. */
  readsOf(object: TokenObject): ParsedMember[] {
    const binding = this.bindingOf(object);
    if (!binding) return [];

    const { name } = binding.id;
    return this.bindings.mentionsOf(name).flatMap((mention): ParsedMember[] => {
      if (!is(mention, 'Identifier') || this.bindings.resolve(mention) !== binding) return [];
      const { keys: members, outermost } = accessesOn(mention);
      const spell = (others: readonly string[]): string => this.spell(name, others);
      return members.length > 0
        ? [{ type: 'TokenMember', members, range: outermost.range, spell }]
        : [];
    });
  }

  /** The reads in the markup of a component, at the offsets where it has the object's name. */
  readsInMarkup(
    object: TokenObject,
    offsetsOf: (name: string) => readonly number[],
  ): ParsedMember[] {
    const name = this.bindingOf(object)?.id.name;
    if (name === undefined) return [];

    const { text } = this.file;
    return offsetsOf(name).flatMap((start): ParsedMember | [] => {
      const accesses = [...text.slice(start + name.length).matchAll(ACCESS)];
      if (accesses.length === 0) return [];
      const length = accesses.reduce((sum, [written]) => sum + written.length, name.length);
      const isInSingleQuotes = (): boolean =>
        text.lastIndexOf("='", start) > text.lastIndexOf('="', start);
      return {
        type: 'TokenMember',
        members: accesses.map(([, word, number, , quoted]) => word ?? number ?? quoted ?? ''),
        range: [start, start + length],
        spell: (others) => this.spell(name, others, isInSingleQuotes() ? '"' : "'"),
      };
    });
  }

  private scriptAround(node: Node): Script | undefined {
    return this.scripts.find(({ range }) => range[0] <= node.range[0] && node.range[1] <= range[1]);
  }

  private bindingOf({ from, object, isDefault }: TokenObject): Binding | undefined {
    const wanted = isDefault ? 'default' : object;
    return this.bindings
      .allTopLevel()
      .find(({ imported }) => imported?.name === wanted && this.isModule(from, imported.source));
  }

  spell(object: string, members: readonly string[], quote = this.quote): string {
    return object + members.map((member) => this.access(member, quote)).join('');
  }

  private access(member: string, quote: string): string {
    if (/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(member)) return `.${member}`;
    return /^(?:0|[1-9]\d*)$/.test(member) ? `[${member}]` : `[${this.quoted(member, quote)}]`;
  }

  quoted(text: string, quote = this.quote): string {
    return quote + JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'") + quote;
  }

  private isModule(from: string, specifier: string): boolean {
    if (!path.isAbsolute(from)) return specifier === from;
    const bare = (file: string): string =>
      file.replaceAll(path.sep, '/').replace(SCRIPT_SUFFIX, '');
    const isPath = specifier.startsWith('.') || path.isAbsolute(specifier);
    return isPath && bare(path.resolve(path.dirname(this.file.filename), specifier)) === bare(from);
  }

  private isCommonJs({ program }: Script): boolean {
    if (/\.c[jt]s$/.test(this.file.filename)) return true;
    const isEsm = program.body.some(({ type }) => /^(?:Import|Export)/.test(type));
    return (
      !isEsm &&
      ['require', 'module', 'exports'].some((name) => this.bindings.mentionsOf(name).length > 0)
    );
  }

  private importOf({ from, object, isDefault }: TokenObject, script: Script, user: Node): Fix {
    const { text, filename } = this.file;
    const relative = path.relative(path.dirname(filename), from).replaceAll(path.sep, '/');
    const specifier = path.isAbsolute(from) ? relative.replace(/^(?!\.\.\/)/, './') : from;
    const newline = text.includes('\r\n') ? '\r\n' : '\n';

    const previous = script.program.body.findLast(
      (statement) =>
        statement.range[1] <= user.range[0] &&
        (is(statement, 'ImportDeclaration') ||
          (is(statement, 'ExpressionStatement') && statement.directive)),
    );
    const end = previous && text[previous.range[1] - 1] !== ';' ? '' : ';';
    const statement = `import ${isDefault ? object : `{ ${object} }`} from ${this.quoted(specifier)}${end}`;

    // A comment at the end of the line above stays with that line.
    const start = previous?.range[1] ?? script.range[0];
    const rest = previous
      ? /^[ \t]*(?:\/\/.*)?/
      : /^(?:#!.*\r?\n|\s*\/\*[^]*?\*\/\r?\n|\s*\/\/.*@.*\r?\n|\r?\n)*/;
    const offset = start + (rest.exec(text.slice(start, user.range[0]))?.[0].length ?? 0);
    const isAtLineEnd = /[\r\n]/.test(text.charAt(offset));
    const added = previous
      ? newline + statement + (isAtLineEnd ? '' : newline)
      : statement + newline;
    return { range: [offset, offset], text: added };
  }
}

/** An alias unless the file imports only by paths, and with an extension where its others have one. */
function likeOthers(
  specifiers: readonly string[],
  others: readonly string[],
  target: string,
): string | undefined {
  const startOf = (specifier: string): string =>
    specifier.replace(/^\.\.?\/.*/, '.').replace(/\/.*/, '');
  const starts = new Set(others.map(startOf));
  const chosen = specifiers.find((specifier) => starts.has(startOf(specifier))) ?? specifiers[0];
  const [, kind] = others.map((other) => /^\..*\.[cm]?([jt])sx?$/.exec(other)).find(Boolean) ?? [];
  if (chosen === undefined || kind === undefined) return chosen;

  const { name, ext } = path.parse(target);
  return `${chosen}${name === 'index' ? '/index' : ''}${kind === 'j' ? ext.replace(/tsx?$/, 'js') : ext}`;
}
