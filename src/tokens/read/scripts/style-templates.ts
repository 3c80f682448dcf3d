import { ancestorsOf, is, unwrap, type Node, type NodeOf } from '../../../parsers/scripts/tree.js';
import { blank } from '../../../text/blank.js';
import { isNamedDark } from '../../../text/dark-name.js';
import { parseStylesheet } from '../carriers/stylesheet.js';
import { DataSyntaxError } from '../carriers/syntax-error.js';
import { inTheme, mergeReadings, restrict, type Definition, type Reading } from '../definition.js';
import { readStylesheet } from '../dialects/stylesheet.js';
import type { StaticValue } from './static-value.js';

/** A template of styles, as a stylesheet that has the offsets of its script. */
export interface StyleTemplate {
  readonly css: string;
  /** What fills each hole, if that is known. */
  readonly holes: readonly (string | undefined)[];
  readonly isDark: boolean;
}

const STYLE_TAG = /^(?:css|createGlobalStyle|injectGlobal|glob)\b/;
/** Each hole is filled with a character of its own from the private use area, repeated to its length. */
const FIRST_MARK = 0xe000;
const MARKS = /([\ue000-\uf8ff])(?:\s*\1)*/g;

/** The templates of a script that declare custom properties. */
export function findStyleTemplates(
  nodes: readonly Node[],
  text: string,
  valueOf: (node: Node) => StaticValue,
): StyleTemplate[] {
  return nodes.flatMap((node): StyleTemplate | [] => {
    if (!is(node, 'TaggedTemplateExpression') || !STYLE_TAG.test(text.slice(...node.tag.range)))
      return [];
    // A mixin inside another template is for some element, or under some condition.
    const isInner = [...ancestorsOf(node)].some((outer) => is(outer, 'TemplateLiteral'));
    if (isInner || !/--[\w-]+\s*:/.test(text.slice(...node.range))) return [];

    const owner = [...ancestorsOf(node)].find((outer) => is(outer, 'VariableDeclarator'));
    return {
      css: toStylesheet(node.quasi, text),
      holes: node.quasi.expressions.map((expression) => {
        const value = valueOf(withoutEscape(expression, text));
        return value.kind === 'scalar' && !value.isOverridable ? String(value.value) : undefined;
      }),
      isDark: owner !== undefined && isNamedDark(text.slice(...owner.id.range)),
    };
  });
}

/** Lit takes only what is marked as CSS. */
function withoutEscape(expression: Node, text: string): Node {
  const node = unwrap(expression);
  const isEscape = is(node, 'CallExpression') && text.slice(...node.callee.range) === 'unsafeCSS';
  return (isEscape ? node.arguments[0] : undefined) ?? node;
}

function toStylesheet({ expressions, range }: NodeOf<'TemplateLiteral'>, text: string): string {
  const [start, end] = [range[0] + 1, range[1] - 1];
  let css = blank(text.slice(0, start));
  expressions.forEach(({ range: [from, to] }, index) => {
    const [opening, closing] = [text.lastIndexOf('${', from), text.indexOf('}', to) + 1];
    css += text.slice(css.length, opening);
    const isMixin =
      /(?:^|[{};])\s*$/.test(css.slice(start)) && /^[ \t]*[;\r\n}`]/.test(text.slice(closing));
    css += isMixin
      ? blank(text.slice(opening, closing))
      : text.slice(opening, closing).replace(/[^\r\n]/g, String.fromCharCode(FIRST_MARK + index));
  });
  return css + text.slice(css.length, end);
}

/** The tokens of some templates. A variable whose value is not worked out is only known by name. */
export async function readStyleTemplates(
  file: string,
  templates: readonly StyleTemplate[],
): Promise<Reading> {
  const readings: Reading[] = [];
  for (const { css, holes, isDark } of templates) {
    const sheet = await parseStylesheet(file, css, 'scss').catch((error: unknown) => {
      if (error instanceof DataSyntaxError) return undefined;
      throw error;
    });
    const filled = (sheet ? readStylesheet(sheet).definitions : []).map(
      (definition): Definition => {
        const marks = String(definition.value).match(MARKS) ?? [];
        const fill = (mark: string): string | undefined => holes[mark.charCodeAt(0) - FIRST_MARK];
        const isKnown = marks.every((mark) => fill(mark) !== undefined);
        const value = isKnown
          ? String(definition.value).replace(MARKS, (mark) => fill(mark) ?? '')
          : undefined;
        return restrict(
          { ...definition, value },
          isDark && !definition.when ? inTheme('dark') : undefined,
        );
      },
    );
    const named = filled.filter(({ path }) => path.join().match(MARKS) === null);
    readings.push({
      definitions: named
        .filter(({ value, when }) => value !== undefined || when)
        .map((item) => ({ ...item, value: item.value ?? 'unknown' })),
      placeholders: named.filter(({ value, when }) => value === undefined && !when),
    });
  }
  return mergeReadings(readings);
}
