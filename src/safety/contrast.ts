import { groupBy } from '../data/group-by.js';
import type { Fix } from '../parsers/edits.js';
import type { ParsedDeclaration } from '../parsers/nodes.js';
import { preludesOf, type Block } from '../parsers/site.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import { parseColor } from '../values/color.js';
import {
  canvasOf,
  composite,
  contrastRatio,
  MINIMUM_CONTRAST,
  showRatio,
} from '../values/contrast.js';
import { resolveNesting } from '../values/selectors.js';

/** A fix that puts a token in place of the literal at an offset. */
export interface TokenFix {
  readonly fix: Fix;
  readonly start: number;
  readonly token: Token;
}

/** One colour of a block's text or background. */
interface Paint {
  readonly surface: 'text' | 'background';
  readonly block: Block;
  readonly before: string | Token;
  readonly change?: TokenFix;
}

/** A pair that was hard to read already may lose this share of its contrast. */
const TOLERATED_LOSS = 0.1;

const SURFACES: ReadonlyMap<string, Paint['surface']> = new Map([
  ['color', 'text'],
  ['-webkit-text-fill-color', 'text'],
  ['background', 'background'],
  ['background-color', 'background'],
  ['background-image', 'background'],
]);

/** The fixes that, all made together, leave a block's text unreadable in some theme; with the reason. */
export function findContrastLosses(
  fixes: readonly TokenFix[],
  declarations: readonly ParsedDeclaration[],
  tokens: LoadedTokens,
): Map<Fix, string> {
  const losses = new Map<Fix, string>();
  const themed = new Map(
    fixes
      .filter(({ token }) => tokens.variesByTheme(token))
      .map((change) => [change.start, change]),
  );
  if (themed.size === 0) return losses;

  const paints = groupBy(
    declarations.flatMap((declaration) => paintsOf(declaration, themed, tokens)),
    ({ block }) => selectorOf(block),
  );
  const inherited = (block: Block, surface: Paint['surface']): Paint[] =>
    lineageOf(block)
      .map((key) => (paints.get(key) ?? []).filter((paint) => paint.surface === surface))
      .find((list) => list.length > 0) ?? [];

  for (const block of [...paints.values()].flatMap(([first]) => first?.block ?? [])) {
    const backgrounds = inherited(block, 'background');
    for (const text of inherited(block, 'text')) {
      for (const background of backgrounds) {
        const reason = (text.change ?? background.change) && lossBetween(text, background, tokens);
        for (const { change } of [text, background])
          if (reason && change) losses.set(change.fix, reason);
      }
    }
  }
  return losses;
}

function paintsOf(
  { property, parts, references, sites }: ParsedDeclaration,
  fixes: ReadonlyMap<number, TokenFix>,
  tokens: LoadedTokens,
): Paint[] {
  const surface = SURFACES.get(property);
  const colors = [
    ...parts
      .filter(({ role, fallbackOf }) => role === 'colors' && fallbackOf.length === 0)
      .map(({ text, range }) => ({ before: text, change: fixes.get(range[0]) })),
    ...references
      .flatMap(({ name }) => tokens.byVariable(name) ?? [])
      .map((before) => ({ before })),
  ];
  return sites.flatMap(({ block }) =>
    surface ? colors.map((color) => ({ ...color, surface, block })) : [],
  );
}

const blockIds = new WeakMap<Block, string>();
let blockCount = 0;

/** Rules of one selector style the same elements. A block that has none is only itself. */
function selectorOf(block: Block): string {
  let id = blockIds.get(block);
  if (id === undefined) {
    const preludes = preludesOf(block);
    const conditions = preludes.filter((prelude) => /^@(?!layer\b)/.test(prelude));
    id = block.isRule
      ? [...conditions, resolveNesting(preludes).join()].join('\n')
      : String(++blockCount);
    blockIds.set(block, id);
  }
  return id;
}

/** A block, then those that it gets its colours from: `.a:hover` and `.a .b` both from `.a`. */
function lineageOf(block: Block): string[] {
  const keys: string[] = [];
  for (let current: Block | undefined = block; current; current = current.outer) {
    const key = selectorOf(current);
    const selector = key.slice(key.lastIndexOf('\n') + 1);
    const cuts = current.isRule ? [...selector.matchAll(/(?<=[\w)\]])(?=[\s.:[>])|$/g)] : [];
    keys.push(key, ...cuts.reverse().map(({ index }) => selector.slice(0, index)));
  }
  return keys;
}

function lossBetween(text: Paint, background: Paint, tokens: LoadedTokens): string | undefined {
  const ratioIn = (theme: string, pair: readonly (string | Token)[]): number | undefined => {
    const [ink, paper] = pair.map((color) =>
      parseColor(
        typeof color === 'string'
          ? color
          : (tokens.themeValues.of(color).get(theme) ?? color.css ?? ''),
      ),
    );
    return ink && paper && contrastRatio(ink, composite(paper, canvasOf(theme)));
  };
  const before = [text.before, background.before];
  const after = [text, background].map((paint) => paint.change?.token ?? paint.before);
  const themes = after.flatMap((color) =>
    typeof color === 'string' ? [] : [...tokens.themeValues.of(color).keys()],
  );

  const least = MINIMUM_CONTRAST.large.aa;
  for (const theme of [...themes, DEFAULT_THEME]) {
    const [was, is] = [ratioIn(theme, before), ratioIn(theme, after)];
    if (was === undefined || is === undefined || is >= least) continue;
    if (was >= least || is < was * (1 - TOLERATED_LOSS))
      return `In the theme ${theme}, that would leave the text at ${showRatio(is)}:1 on its background. Change both colours, or neither.`;
  }
  return undefined;
}
