import * as z from 'zod';
import {
  matchTokens,
  type Declaration,
  type RuleModule,
  type TokenSet,
  type ValueReference,
} from '../../src/engine/rule-api.js';
import { asFault } from '../page-rule/reach.js';
import { resolvesToNothing, usableVariables, withSlip } from '../page-rule/undefined-variables.js';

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
    const suspects: (readonly [ValueReference, Declaration])[] = [];

    return {
      Declaration(declaration) {
        const { references } = declaration;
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
            suspects.push([reference, declaration]);
        }
      },
      async onEnd() {
        for (const [reference, declaration] of suspects) {
          const { name, fallback } = reference;
          if (await context.isVariableDefined(name)) continue;
          const isBroken = await resolvesToNothing(reference, declaration, context);
          if (isBroken && context.optionsOf('design-token/no-undefined')) continue;

          const fault = `${name} is not a token, and nothing in the project defines it.`;
          const finding = withSlip(fault, reference, tokens);
          // With a fallback, a name that is like no token's is there for a theme to set. So is one that a script or a library may set.
          const isLikeToken =
            finding.suggestions?.length !== 0 ||
            isMissingStep(name, usableVariables(reference, tokens));
          if (!isLikeToken && !options.strict) {
            if (fallback ?? (!isBroken && (await context.askProject('may-set', name)))) continue;
          }
          context.report(isBroken ? await asFault(finding, declaration.block, context) : finding);
        }
      },
    };
  },
};
