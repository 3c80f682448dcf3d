import {
  generalRole,
  parseColor,
  selectsTheme,
  type Declaration,
  type Range,
  type RuleContext,
  type Token,
  type TokenMember,
} from '../../src/engine/rule-api.js';

export type Layer = 'text' | 'background';

/** A place that gives text or a background its colour. It has neither `css` nor `token` if that is not one plain colour. */
export interface Paint {
  readonly layer: Layer;
  readonly node: Declaration | TokenMember;
  readonly block: Declaration['block'];
  readonly preludes: readonly string[];
  /** That of the literal, of the variable's name, or of the class. */
  readonly range: Range;
  readonly css?: string;
  readonly token?: Token;
  /** Whether a selector, a variant or a script confines it to one theme. */
  readonly isForOneTheme: boolean;
}

const LAYERS: ReadonlyMap<string, Layer> = new Map([
  ['color', 'text'],
  ['text-', 'text'],
  ['bg-', 'background'],
  ['-webkit-text-fill-color', 'text'],
  ['background', 'background'],
  ['background-color', 'background'],
  ['background-image', 'background'],
]);

/** These set other colours, and count as `color` only for the choice of a token. */
const OTHER_INK = /(?:placeholder|caret|decoration)-[^\s]*$/;

export function paintOf(node: Declaration | TokenMember, context: RuleContext): Paint | undefined {
  const { sourceText } = context;
  // The class of a library tells its property by its name alone.
  const layer = LAYERS.get(node.property ?? sourceText.slice(...node.range).replace(/-.*/, '-'));
  if (!layer) return undefined;
  const word = /\S*$/.exec(sourceText.slice(Math.max(0, node.range[0] - 20), node.range[1]));
  if (OTHER_INK.test(word?.[0] ?? '')) return undefined;

  const preludes = node.type === 'Declaration' ? node.preludes() : (node.preludes ?? []);
  // A modifier thins the colour of a class, and a gradient's stop is one colour of several.
  const isThinned = /^[\])]?\/[\d[(]/.test(sourceText.slice(node.range[1], node.range[1] + 3));
  const isPlain = !isThinned && node.property !== 'background-image';
  const color = node.type === 'Declaration' ? colorOf(node, context) : colorOfMember(node, context);
  return {
    layer,
    node,
    block: node.block,
    preludes,
    range: node.range,
    ...(isPlain && color),
    isForOneTheme:
      preludes.some(selectsTheme) ||
      (node.type === 'Declaration' && node.parts.some((part) => part.isForOneTheme)),
  };
}

type Color = Pick<Paint, 'range' | 'css' | 'token'>;

function colorOf(
  { value, parts, references }: Declaration,
  { tokens }: RuleContext,
): Color | undefined {
  const [reference] = references;
  if (!reference) {
    const part = parts.find(({ role }) => generalRole(role) === 'colors');
    const isWhole = part && parseColor(value.replaceAll('_', ' '));
    return isWhole ? { range: part.range, css: part.text } : undefined;
  }
  const { name, range, wrapper } = reference;
  const token = tokens.byVariable(name);
  const isWhole = wrapper
    ? !wrapper.hasAlpha && /^\w+\(\s*var\([^()]*\)\s*\)$/.test(value)
    : /^(?:var\([^()]*(?:\([^()]*\))?\s*\)|(?:[\w-]+\.)?[$@][\w-]+|--[\w-]+)$/.test(value);
  const isValid = (wrapper === undefined) === (token?.references.channels === undefined);
  return token && isWhole && isValid ? { range, token } : undefined;
}

function colorOfMember({ members, range }: TokenMember, context: RuleContext): Color | undefined {
  const token = context.tokens.byMembers(members);
  // A function may change its argument, and the rule around a hole of a template is not known.
  const before = context.sourceText.slice(Math.max(0, range[0] - 40), range[0]);
  return token && !/(?:\w\(|\$\{|=>|[?|&])\s*$/.test(before) ? { range, token } : undefined;
}

/** The variants of a class, such as `hover:`; nothing for a paint that is no class with variants. */
export function variantsOf({ block }: Paint): string {
  return block && !block.isRule && /^&:\S*:$/.test(block.prelude) ? block.prelude.slice(2) : '';
}

export function isWithin([start, end]: Range, [outerStart, outerEnd]: Range): boolean {
  return outerStart <= start && end <= outerEnd;
}

/** Those of a file's paints, in the order of the file, that stand in a range. */
export function paintsIn(paints: readonly Paint[], range: Range): Paint[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, paints.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((paints[middle]?.node.range[0] ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return paints.slice(firstFrom(range[0]), firstFrom(range[1]));
}
