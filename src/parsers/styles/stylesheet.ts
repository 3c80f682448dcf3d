import { blank } from '../../text/blank.js';
import type { Range } from '../../text/range.js';
import { extractComments } from '../../values/comments.js';
import type { ValuePart } from '../../values/parts.js';
import { loadStylesheetParser, StylesheetSyntaxError } from '../../values/stylesheet.js';
import type { ThemeKey } from '../../values/tailwind.js';
import { readClasses } from '../classes/class-list.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError, type ParsedDeclaration } from '../nodes.js';
import { readBlocks } from './blocks.js';
import { withoutFrontMatter } from './front-matter.js';
import { INDENTED_COMMENT, readIndented } from './indented.js';
import { withoutLessSnags } from './less-snags.js';
import { moduleValuesIn, withoutModuleValues } from './module-values.js';
import { withTwinsOfRules } from './rule-twins.js';
import { stylesheetSpeller } from './spellers.js';
import type { Statement } from './statements.js';
import { readThemeCalls } from './theme-calls.js';

export type StyleLanguage = 'css' | 'scss' | 'sass' | 'less' | 'stylus';

export interface StylesheetOptions {
  readonly language: StyleLanguage;
  readonly range: Range;
  /** Whether a compiler renames the keyframes, and so has to see their names in `animation`. */
  readonly renamesKeyframes: boolean;
}

/** The language that the `lang` of a `<style>` names, or nothing if it is not one that is read. */
export function styleLanguageOf(lang: string | undefined): StyleLanguage | undefined {
  const name = (lang ?? 'css').toLowerCase().replace(/^text\//, '');
  if (name === 'scss' || name === 'sass' || name === 'less') return name;
  if (name === 'stylus' || name === 'styl') return 'stylus';
  return ['', 'css', 'postcss', 'pcss', 'tailwindcss'].includes(name) ? 'css' : undefined;
}

/** Reads a whole stylesheet: a file, or the content of a `<style>`. */
export async function readStylesheet(
  stream: NodeStream,
  options: StylesheetOptions,
): Promise<void> {
  const { language, range } = options;
  const syntax = language === 'sass' ? 'scss' : language;
  const text = stream.text.slice(...range);
  const source = new Excerpt([{ text: range[0] === 0 ? withoutFrontMatter(text) : text, range }]);
  const code = withoutComments(stream, source, language);
  const blanked = new Excerpt([{ text: code, range }]);

  const statements = await parse(code, language, range[0]);
  const takes = syntax === 'scss' || syntax === 'less' ? syntax : undefined;
  const moduleValues = moduleValuesIn(code);
  // Only such a stylesheet is known to pass through Tailwind.
  const hasThemeCalls =
    stream.settings.tailwind?.version === 3 && /\btheme\(|@apply\b|@tailwind\b/.test(code);

  const declarations: ParsedDeclaration[] = [];
  for (const statement of statements) {
    const value = blanked.slice(...statement.range);
    if (statement.kind === 'classes')
      readClasses(stream, value, { block: statement.block, isApplied: true });
    else if (statement.kind === 'load') {
      const sourceRange = source.toFile(statement.sourceRange);
      stream.add({
        type: 'Import',
        source: statement.source,
        range: value.range,
        sourceRange,
        specifiers: [],
      });
    } else {
      const { block, property, nameStart, traits = [] } = statement;
      const propertyStart = nameStart === undefined ? undefined : range[0] + nameStart;
      const declaration = stream.toDeclaration(
        { ...statement, propertyStart, value, syntax },
        {
          block,
          traits: options.renamesKeyframes ? [...traits, 'renamed-keyframes'] : traits,
          takes,
          takesThemeKey: hasThemeCalls ? isOwnKey : undefined,
          spell: stylesheetSpeller(property),
        },
      );
      declarations.push(withoutModuleValues(declaration, moduleValues));
      readThemeCalls(stream, value, statement);
    }
  }
  // Without braces, it is not plain what goes with a twin.
  const hasBraces = language !== 'sass' && language !== 'stylus';
  for (const declaration of hasBraces ? withTwinsOfRules(declarations, stream.text) : declarations)
    stream.add(declaration);
}

function isOwnKey({ isOnlyForClasses }: ThemeKey, { substitution }: ValuePart): boolean {
  return !isOnlyForClasses && substitution === 'any';
}

function withoutComments(stream: NodeStream, source: Excerpt, language: StyleLanguage): string {
  const text =
    language !== 'sass'
      ? source.text
      : source.text.replace(INDENTED_COMMENT, (comment: string, indent: string, start: number) => {
          const content = comment.slice(indent.length + 2).replace(/\*\/\s*$/, '');
          stream.addComment(
            content,
            source.toFile([start + indent.length, start + comment.length]),
          );
          return blank(comment);
        });

  const { code, comments } = extractComments(text, language !== 'css');
  for (const comment of comments) stream.addComment(comment.text, source.toFile(comment.range));
  return code;
}

async function parse(code: string, language: StyleLanguage, offset: number): Promise<Statement[]> {
  if (language === 'sass' || language === 'stylus') {
    return readIndented(code, language === 'sass' ? 'scss' : 'stylus');
  }
  const parseCode = await loadStylesheetParser(language);
  const parsable = language === 'less' ? withoutLessSnags(code) : code;
  try {
    return readBlocks(parseCode(parsable), parsable, language, { prelude: '' });
  } catch (error) {
    if (error instanceof StylesheetSyntaxError)
      throw new ParseError(error.message, offset + error.offset);
    throw error;
  }
}
