import * as z from 'zod';
import {
  groupBy,
  matchTokens,
  type AuditContext,
  type TokenRule,
} from '../../src/engine/rule-api.js';
import { matchedEntries } from '../token-rule/matches.js';
import { globs, listAll, type LiveEntry } from '../token-rule/selection.js';

const match = z
  .strictObject({
    match: globs.min(1),
    requiredTokens: globs.default([]),
    requiredGroups: globs.default([]),
  })
  .refine(
    ({ requiredTokens, requiredGroups }) => requiredTokens.length + requiredGroups.length > 0,
    {
      error: 'needs requiredTokens or requiredGroups',
    },
  );

const schema = z.lazy(() => z.strictObject({ matches: z.array(match) }));

export const requiredChildren: TokenRule<z.output<typeof schema>> = {
  name: 'core/required-children',
  meta: { description: 'Require certain tokens and groups in a group', schema },
  audit(context) {
    for (const { match: patterns, requiredTokens, requiredGroups } of context.options.matches) {
      const entries = matchedEntries(patterns, context);

      for (const siblings of groupBy(entries, ({ token }) =>
        token.path.slice(0, -1).join('.'),
      ).values()) {
        const depth = (siblings[0]?.token.path.length ?? 1) - 1;
        check(siblings, depth, { kind: 'token', names: requiredTokens }, context);
      }

      for (const glob of patterns) {
        const matches = matchTokens([glob]);
        // The groups have to be below what the glob names before its last wildcard.
        const depth = glob.replace(/^#?\//, '').split(/[./]/).length - 1;
        const inGlob = entries.filter(({ id }) => matches(id));
        for (const members of groupBy(inGlob, ({ token }) =>
          token.path.slice(0, depth).join('.'),
        ).values()) {
          check(members, depth, { kind: 'group', names: requiredGroups }, context);
        }
      }
    }
  },
};

/** Checks the group at `depth` above these tokens. */
function check(
  members: readonly LiveEntry[],
  depth: number,
  { kind, names }: { kind: 'token' | 'group'; names: readonly string[] },
  context: AuditContext,
): void {
  const present = new Set(
    members.flatMap(({ token: { path } }) =>
      kind === 'token' ? path.slice(-1) : path.slice(depth, -1),
    ),
  );
  const missing = names.filter((name) => !present.has(name));
  const [first] = members;
  if (!first || missing.length === 0) return;

  const { path } = first.token;
  const group = path.slice(0, depth).join('.') || 'The top level';
  context.report({
    at: { source: first.sourceOfGroup(path.length - depth) },
    message: `${group} lacks the ${kind}${missing.length > 1 ? 's' : ''} ${listAll(missing)}.`,
  });
}
