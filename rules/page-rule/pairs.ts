import {
  groupBy,
  hooksOf,
  resolveNesting,
  type WrittenClasses,
} from '../../src/engine/rule-api.js';
import { paintsIn, variantsOf, type Layer, type Paint } from './paints.js';

/** Text and the background that it is seen on. */
export interface Pair {
  readonly text: Paint;
  readonly background: Paint;
  /** The classes of the elements that have the two, by which another stylesheet may override them. */
  readonly classes: readonly string[];
}

/** WCAG asks no contrast of what is disabled or only decorates. */
const EXEMPT =
  /(?<!not\(|not\(:|not\(\[|not\(\.|not-)disabled|placeholder|::?(?:before|after)\b|keyframes/i;

export const STATE = /:(?:hover|focus|active)/;

/** The classes that thin a background, or that leave the text none. */
export const ALTERS_LAYERS =
  /\b(?:(?:bg|text)-opacity-|bg-(?:gradient|linear|radial|conic|clip-text|\[url)|text-transparent|sr-only|dark:invert|mix-blend-)/;

/** The last word of each selector of a paint: its classes, or else its tag. */
function subjectsOf({ preludes }: Paint): string[] {
  return resolveNesting(preludes).flatMap((selector) => {
    const last = selector.split(/[\s>+~]+/).at(-1) ?? '';
    const hooks = hooksOf(last).filter((hook) => !hook.startsWith('['));
    return hooks.length > 0 ? hooks : (/^[a-z][\w-]*/i.exec(last) ?? []);
  });
}

/** By each class, id or tag that they style. */
export function bySubject(paints: readonly Paint[]): (subject: string) => Paint[] {
  const entries = paints.flatMap((paint) =>
    subjectsOf(paint).map((subject) => ({ subject, paint })),
  );
  const groups = groupBy(entries, ({ subject }) => subject);
  return (subject) => groups.get(subject)?.map(({ paint }) => paint) ?? [];
}

/** The pairs that one rule, or one object of styles, has by itself. */
export function pairsOfBlocks(paints: readonly Paint[]): Pair[] {
  // A rule for a variant of the same elements may always apply, as one for a state does not.
  const overridesOf = bySubject(
    paints.filter(
      ({ isForOneTheme, block, preludes }) =>
        isForOneTheme || (block?.isRule && !STATE.test(preludes.join())),
    ),
  );
  const aroundOverrides = new Set(
    paints.flatMap(({ isForOneTheme, block }) => (isForOneTheme ? blocksAbove(block) : [])),
  );
  const keyOf = ({ block, preludes }: Paint): unknown =>
    block?.isRule
      ? [...preludes.filter((item) => item.startsWith('@')), ...resolveNesting(preludes)].join()
      : block;

  return [...groupBy(paints, keyOf).values()].flatMap((own) => {
    const [text, background] = [winnerOf(own, 'text'), winnerOf(own, 'background')];
    if (!text || !background || EXEMPT.test(text.preludes.join(' '))) return [];
    if (own.some(({ isForOneTheme }) => isForOneTheme)) return [];

    const subjects = subjectsOf(text);
    const isState = STATE.test(text.preludes.join());
    const isOverridden =
      aroundOverrides.has(text.block) ||
      subjects
        .flatMap(overridesOf)
        .some((other) => other.isForOneTheme || !(isState || own.includes(other)));
    const classes = subjects.flatMap((subject) =>
      subject.startsWith('.') ? subject.slice(1) : [],
    );
    return isOverridden ? [] : { text, background, classes };
  });
}

/** In a stylesheet the last one wins. In a script, several are the branches of a condition. */
function winnerOf(paints: readonly Paint[], layer: Layer): Paint | undefined {
  const all = paints.filter((paint) => paint.layer === layer);
  const [first, second] = all;
  if (!second) return first;
  const isCascade = all.every(
    ({ block, node }) => block?.isRule && node.property === first?.node.property,
  );
  return isCascade ? all.at(-1) : undefined;
}

function blocksAbove(block: Paint['block']): Paint['block'][] {
  return block?.outer ? [block.outer, ...blocksAbove(block.outer)] : [];
}

/** The pairs in one list of classes: at rest, and under the pointer. */
export function pairsOfClasses(list: WrittenClasses, own: readonly Paint[]): Pair[] {
  const code = `${list.text} ${list.neighbours}`;
  if (ALTERS_LAYERS.test(code) || /\bdark:\S*(?:text|bg)-/.test(code)) return [];
  if (/\bcursor-not-allowed\b/.test(list.text.replace(/\S+:\S+/g, ''))) return [];

  const soleIn = (layer: Layer, variants: string): Paint | undefined | null => {
    const [first, second] = own.filter(
      (paint) => paint.layer === layer && variantsOf(paint) === variants,
    );
    if (second) return null;
    // Another list of the element may have the other half of a state.
    const isElsewhere =
      variants !== '' && code.includes(variants + (layer === 'text' ? 'text-' : 'bg-'));
    return first ?? (isElsewhere ? null : undefined);
  };
  return ['', 'hover:'].flatMap((variants) => {
    const [text, background] = (['text', 'background'] as const).map((layer) => {
      const paint = soleIn(layer, variants);
      return paint === undefined ? soleIn(layer, '') : paint;
    });
    return text && background ? { text, background, classes: list.text.split(/\s+/) } : [];
  });
}

/** The paints of each list of classes, and those that stand in none. */
export function sortIntoLists(
  paints: readonly Paint[],
  lists: readonly WrittenClasses[],
): Map<WrittenClasses | undefined, Paint[]> {
  // A list may stand in a hole of another, and is read after that.
  const holders = new Map(
    lists.flatMap((list) => paintsIn(paints, list.range).map((paint) => [paint, list] as const)),
  );
  return groupBy(paints, (paint) => holders.get(paint));
}
