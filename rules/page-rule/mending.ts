import {
  adviseOn,
  componentsIn,
  deltaE,
  parseColor,
  splitWords,
  wordSet,
  type Declaration,
  type Rewrite,
  type RuleContext,
  type Token,
  type Use,
  type Wanted,
} from '../../src/engine/rule-api.js';
import type { Clash } from './clash.js';
import type { Paint } from './paints.js';
import { cssIn, READABLE, readingsOf } from './readability.js';

/** A token in place of one of two colours, with which the pair is readable in every theme. */
export interface Mend {
  readonly replaced: Paint;
  readonly rewrite: Rewrite;
}

const INK_WORDS = wordSet('on content foreground fg contrast text');

/** The chroma, in OKLCH, from which a colour is chosen for its hue. */
const HUED = 0.06;

/** The fixed colour gives way, unless it is a background whose hue says something. */
export function findMend({ fixed, themed, best }: Clash, context: RuleContext): Mend | undefined {
  const wantedOf = ({ css, token }: Paint): Wanted => ({
    css: cssIn(best.theme, css ?? token ?? '', context.tokens),
    theme: best.theme,
  });
  const isKept = fixed.layer === 'background' && hasHue(wantedOf(fixed).css);
  const [replaced, kept] = isKept ? [themed, fixed] : [fixed, themed];
  const rewrite = replace(replaced, kept, wantedOf(replaced), context);
  return rewrite && { replaced, rewrite };
}

function hasHue(css: string): boolean {
  const color = parseColor(css);
  return color !== undefined && Number(componentsIn(color, 'oklch')[1]) >= HUED;
}

function replace(
  own: Paint,
  kept: Paint,
  wanted: Wanted,
  context: RuleContext,
): Rewrite | undefined {
  const { tokens, meaning } = context;
  const { layer, node } = own;
  const declaration = node.type === 'Declaration' ? node : node.asLiteral?.(wanted.css);
  if (!declaration) return undefined;
  const place = {
    ...context.placeOf(declaration),
    beside: () => new Set(kept.token && [kept.token]),
  };
  const use: Use = { role: 'colors', property: declaration.property, surface: layer, place };

  const partner = kept.css ?? kept.token ?? '';
  const { length } = readingsOf({ text: partner, background: '#000' }, tokens);
  const mends = (token: Token): boolean => {
    const readings = readingsOf({ text: partner, background: partner, [layer]: token }, tokens);
    return readings.length >= length && readings.every(({ ratio }) => ratio >= READABLE);
  };
  const advised = adviseOn([wanted], use, meaning).filter((token) => meaning.isAtHome(token, use));
  const inks = layer === 'text' && kept.token ? inksOf(kept.token, context) : [];
  const candidates = [
    ...inks,
    ...advised,
    ...(hasHue(wanted.css) ? [] : namedFor(use, wanted, context)),
  ];
  const [part] = declaration.parts;
  const withClass = candidates.filter(
    ({ references }) => part && declaration.hasClassFor(part, references),
  );
  for (const token of [...withClass, ...candidates]) {
    const rewrite = mends(token) && rewriteTo(token, own, declaration);
    if (rewrite) return rewrite;
  }
  return undefined;
}

/** The tokens that are named as the text on a background: `primary-content` and `on-primary` for `primary`. */
function inksOf({ id }: Token, { tokens }: RuleContext): Token[] {
  const name = splitWords(id).join();
  return tokens.all().filter((token) => {
    const words = splitWords(token.id);
    const rest = words.filter((word) => !INK_WORDS.has(word));
    return (
      rest.length < words.length && rest.join() === name && !token.private && !token.deprecated
    );
  });
}

/** The general greys that are named for a layer, and then for none, the nearest to a colour first. */
function namedFor(
  { surface }: Use,
  { css, theme }: Wanted,
  { tokens, meaning }: RuleContext,
): Token[] {
  const own = parseColor(css);
  return meaning
    .scaleOf('colors')
    .flatMap((token) => {
      const value = cssIn(theme, token, tokens);
      const other = parseColor(value);
      const { paint } = meaning.of(token);
      if (!own || !other || hasHue(value) || (paint ?? surface) !== surface) return [];
      return { token, gap: deltaE(own, other), rank: Number(paint === undefined) };
    })
    .sort((first, second) => first.rank - second.rank || first.gap - second.gap)
    .map(({ token }) => token);
}

function rewriteTo(token: Token, { range }: Paint, declaration: Declaration): Rewrite | undefined {
  const { references } = token;
  const reference = declaration.references.find((item) => item.range[0] === range[0]);
  if (reference) return declaration.rename(reference, references).rewrite;
  const [part] = declaration.parts;
  return part && declaration.propose(part, { references }).rewrite;
}
