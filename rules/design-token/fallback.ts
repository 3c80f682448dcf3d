import * as z from 'zod';
import {
  isComposite,
  type Declaration,
  type Finding,
  type Fix,
  type Range,
  type RuleModule,
  type Token,
  type TokenSet,
  type ValueReference,
} from '../../src/engine/rule-api.js';
import { declaresToken } from '../value-rule/token-uses.js';
import { showValue } from '../value-rule/wording.js';

const schema = z.strictObject({ mode: z.enum(['match', 'require', 'forbid']).default('match') });

/** A token that changes in so many themes has no one value for a fallback to copy. */
const MANY_THEMES = 3;

type Mode = z.output<typeof schema>['mode'];

/** One `var()` of a token. */
interface Call {
  readonly declaration: Declaration;
  readonly reference: ValueReference;
  readonly range: Range;
  readonly token: Token;
}

export const fallback: RuleModule<z.output<typeof schema>> = {
  name: 'design-token/fallback',
  meta: {
    description: "Keep the fallback of a token's var() equal to the token",
    fixable: true,
    schema,
  },
  create: (context) => ({
    Declaration(declaration) {
      const { tokens, options } = context;
      if (declaresToken(declaration, tokens)) return;
      for (const reference of declaration.references) {
        const token = tokens.byVariable(reference.name);
        const range = reference.call;
        const finding =
          token && range && check({ declaration, reference, range, token }, options.mode, tokens);
        if (finding) context.report(finding);
      }
    },
  }),
};

function check(call: Call, mode: Mode, tokens: TokenSet): Finding | undefined {
  const { name, range, fallback: given } = call.reference;
  const { css } = call.token;

  if (given && mode === 'forbid') {
    return {
      range: given.range,
      message: `Remove the fallback of var(${name}).`,
      fix: withFallback(call, undefined),
    };
  }
  if (css === null) return undefined;
  if (!given) {
    if (mode !== 'require') return undefined;
    return {
      range,
      message: `Give var(${name}) the fallback ${showValue(css)}.`,
      fix: withFallback(call, css),
    };
  }
  // The fallback of a hook is the look with no theme, and no copy of one theme's value.
  if (tokens.isThemingHook(call.token) || !differs(given.text, call.token, tokens))
    return undefined;
  // A library may leave its variable unset, and then the fallback is what shows.
  if (call.token.references.library && mode === 'match') return undefined;
  const inThemes = [...tokens.changesOf(call.token).values()];
  if (
    inThemes.length >= MANY_THEMES ||
    inThemes.some((other) => !differs(given.text, { ...call.token, css: other ?? css }, tokens))
  )
    return undefined;

  const fix = withFallback(call, css);
  return {
    range: given.range,
    message: `The fallback ${showValue(given.text)} differs from ${name}, which is ${showValue(css)}.`,
    suggestions: fix ? [{ desc: `Use ${showValue(css)} as the fallback.`, fix }] : [],
  };
}

/** A keyword, zero or another variable is a fallback on purpose, not a copy that went stale. */
function differs(text: string, { category, type, css }: Token, tokens: TokenSet): boolean {
  const index = tokens.index(category ?? (type && isComposite(type) ? type : 'spacing'));
  const [given, own] = [index.measure(text), index.measure(css ?? '')];
  const isKeyword = given?.components.length === 1 && typeof given.components[0] === 'string';
  return (
    given !== undefined &&
    own !== undefined &&
    !isKeyword &&
    text !== 'transparent' &&
    given.key !== '0' &&
    given.key !== own.key
  );
}

/** The declaration writes the new call, since it knows what its language lets a value contain. */
function withFallback(
  { declaration, reference, range }: Call,
  value: string | undefined,
): Fix | undefined {
  const part = { role: 'spacing', text: '', range, substitution: 'any', fallbackOf: [] } as const;
  return declaration.write(part, { references: { css: reference.name }, fallback: value })?.fix;
}
