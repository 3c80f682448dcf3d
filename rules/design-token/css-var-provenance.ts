import * as z from 'zod';
import {
  generalRole,
  likelySlip,
  matchTokens,
  type RuleModule,
  type TokenSet,
  type ValueReference,
} from '../../src/engine/rule-api.js';

const schema = z.strictObject({
  allow: z.array(z.string()).default([]),
  strict: z.boolean().default(false),
});

const firstWordsBySet = new WeakMap<TokenSet, ReadonlySet<string>>();

function firstWord(variable: string): string {
  return /^-*([^-_]*)/.exec(variable)?.[1]?.toLowerCase() ?? '';
}

function firstWordsOf(tokens: TokenSet): ReadonlySet<string> {
  let words = firstWordsBySet.get(tokens);
  if (!words) {
    words = new Set(Array.from(tokens.variables(), firstWord));
    firstWordsBySet.set(tokens, words);
  }
  return words;
}

/** The token always wins over its fallback, which often names what an older set called it. */
function isFallbackOfToken(
  { range: [start] }: ValueReference,
  references: readonly ValueReference[],
  tokens: TokenSet,
): boolean {
  return references.some(
    ({ name, fallback }) =>
      fallback &&
      fallback.range[0] <= start &&
      start < fallback.range[1] &&
      tokens.variables().has(name),
  );
}

/** `--space-3`, beside `--space-2` and `--space-4`. */
function isMissingStep(name: string, variables: readonly string[]): boolean {
  const family = (variable: string): string => variable.replace(/\d+/g, '0');
  return variables.some((variable) => family(variable) === family(name));
}

export const cssVarProvenance: RuleModule<z.output<typeof schema>> = {
  name: 'design-token/css-var-provenance',
  meta: {
    description: 'Disallow var() names that look like tokens but are defined nowhere',
    schema,
    needs: {
      name: 'tokens that have custom properties',
      isMet: ({ tokens }) => tokens.variables().size > 0,
    },
  },
  create(context) {
    const { tokens, options } = context;
    const isAllowed = matchTokens(options.allow.map((glob) => glob.replace(/^-*/, '--')));
    const suspects: ValueReference[] = [];

    return {
      Declaration({ references }) {
        for (const reference of references) {
          const { name } = reference;
          if (!name.startsWith('--') || tokens.variables().has(name) || isAllowed(name)) continue;
          if (isFallbackOfToken(reference, references, tokens)) continue;
          // The names of channel tokens have no common first word.
          const isChannels =
            reference.wrapper &&
            !name.startsWith('--tw-') &&
            tokens.index('colors').tokens.some((token) => token.references.channels);
          if (options.strict || isChannels || firstWordsOf(tokens).has(firstWord(name)))
            suspects.push(reference);
        }
      },
      async onEnd() {
        for (const { name, range, accepts, fallback } of suspects) {
          if (await context.isVariableDefined(name)) continue;
          const usable = [...tokens.variables()].filter((variable) => {
            const token = tokens.byVariable(variable);
            const fits =
              accepts.length === 0 ||
              !token?.category ||
              accepts.map(generalRole).includes(generalRole(token.category));
            return fits && !token?.private && !token?.deprecated;
          });
          const text = likelySlip(name, usable);
          // With a fallback, a name that is like no token's is there for a theme to set.
          const isLikeToken = text !== undefined || isMissingStep(name, usable);
          if (fallback && !isLikeToken && !options.strict) continue;
          context.report({
            range,
            grade: fallback ? 'choice' : 'broken',
            message: `${name} is not a token, and nothing in the project defines it.${text ? ` Did you mean ${text}?` : ''}`,
            suggestions: text ? [{ desc: `Use ${text}.`, fix: { range, text } }] : [],
          });
        }
      },
    };
  },
};
