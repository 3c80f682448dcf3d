import * as z from 'zod';
import {
  type RuleModule,
  type Token,
  matchTokens,
  membersOfKey,
  type TokenMember,
  type RuleContext,
  type Use,
  groupBy,
  rank,
  type Surface,
  memoised,
  parseColor,
  type TokenSet,
  deltaE,
  type Rgba,
  componentsIn,
} from '../../src/engine/rule-api.js';
import { MAX_NAMED } from '../value-rule/wording.js';

const schema = z.strictObject({ allow: z.array(z.string()).default([]) });

/** Past this distance a colour is another one, even for someone who picked from a palette. */
const MAX_DELTA_E = 15;

const GREYS = /\b(?:slate|gray|zinc|neutral|stone|mauve|olive|mist|taupe)-/;
const GREY_CHROMA = 0.06;
const HUE_STEP = 30;

const colorOf = memoised((css) => parseColor(css) ?? null);

const ownColorsOf = (tokens: TokenSet): Token[] =>
  tokens
    .index('colors')
    .tokens.filter((token) => isOwnColor(token) && !token.private && !token.deprecated);

const isOwnColor = ({ isBuiltIn, references }: Token): boolean =>
  !isBuiltIn && references.tailwind !== undefined;

export const noPalette: RuleModule<z.output<typeof schema>> = {
  name: 'design-token/no-palette',
  meta: {
    description:
      "Disallow classes of Tailwind's default palette where the theme has colours of its own",
    schema,
    needs: {
      name: 'a Tailwind theme with colours of its own',
      isMet: ({ tokens }) => tokens.index('colors').tokens.some(isOwnColor),
    },
  },
  create(context) {
    const isAllowed = matchTokens(context.options.allow);
    return {
      TokenMember(node) {
        const { members, range, spell } = node;
        const token = context.tokens.byMembers(members);
        const [, , key = ''] = members;
        // Black and white are no choice of a hue.
        if (!token?.isBuiltIn || token.category !== 'colors' || !/\d$/.test(key)) return;
        const name = spell(members);
        if ([name, key, key.replace(/-\d+$/, '')].some(isAllowed)) return;

        const near = nearestOwn(token, node, context).flatMap(
          ({ token: { references }, distance }) =>
            references.tailwind
              ? {
                  text: spell(membersOfKey(references.tailwind)),
                  label: `ΔE ${distance.toFixed(1)}`,
                }
              : [],
        );
        const advice =
          near.length > 0
            ? `Nearest: ${near.map(({ text, label }) => `${text} (${label})`).join(', ')}.`
            : 'Use a colour of the theme, or add one for it.';
        context.report({
          range,
          message: `${name} is from Tailwind's default palette. ${advice}`,
          suggestions: near.map(({ text }) => ({ desc: `Use ${text}.`, fix: { range, text } })),
        });
      },
    };
  },
};

/** Of each value, the token that is likeliest to be meant in the place. A class for the dark theme is compared in that. */
function nearestOwn(
  token: Token,
  node: TokenMember,
  context: RuleContext,
): { token: Token; distance: number }[] {
  const { tokens, meaning } = context;
  const { property = 'color', preludes = [] } = node;
  const use: Use = {
    role: 'colors',
    property,
    surface: surfaceOf(property),
    place: context.placeOf({ preludes: () => preludes }),
  };
  const theme =
    /\bdark:/.test(preludes.at(-1) ?? '') && tokens.themes.includes('dark') ? 'dark' : undefined;
  const color = colorOf(token.css ?? '');

  const near = ownColorsOf(tokens).flatMap((other) => {
    const own = colorOf(tokens.get(other.id, theme)?.css ?? '');
    const distance = color && own?.alpha === 1 ? deltaE(color, own) : Infinity;
    const isNear = color && own && distance <= MAX_DELTA_E && hasHueOf(own, color, token);
    return isNear && meaning.serves(other, use) && !meaning.isMiscast(other, use)
      ? { token: other, distance }
      : [];
  });
  const groups = [...groupBy(near, ({ distance }) => distance)].sort(
    ([first], [second]) => first - second,
  );
  return groups.slice(0, MAX_NAMED).flatMap(([, group]) => {
    const [best] = rank(
      group.map((item) => item.token),
      use,
      meaning,
    ).ranked;
    return group.filter((item) => item.token === best);
  });
}

/** A pale red is close to white, and white is no stand-in for it. */
function hasHueOf(own: Rgba, color: Rgba, { id }: Token): boolean {
  const [[, ownChroma = 0, ownHue = 0] = [], [, chroma = 0, hue = 0] = []] = [own, color].map(
    (item) => componentsIn(item, 'oklch').map(Number),
  );
  if (GREYS.test(id)) return ownChroma < GREY_CHROMA;
  return ownChroma > chroma / 2 && Math.abs(((ownHue - hue + 540) % 360) - 180) < HUE_STEP;
}

function surfaceOf(property: string): Surface | undefined {
  if (property === 'color') return 'text';
  return property.startsWith('background')
    ? 'background'
    : /^(?:border|outline)/.test(property)
      ? 'border'
      : undefined;
}
