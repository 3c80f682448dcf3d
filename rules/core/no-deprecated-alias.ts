import type * as z from 'zod';
import {
  findReachable,
  type Token,
  type TokenRule,
  type TokenSet,
} from '../../src/engine/rule-api.js';
import { ignoring, inTheme, liveEntries } from '../token-rule/selection.js';

export const noDeprecatedAlias: TokenRule<z.output<typeof ignoring>> = {
  name: 'core/no-deprecated-alias',
  meta: {
    description: 'Disallow a live token that refers to a deprecated one',
    fixable: true,
    schema: ignoring,
  },
  audit(context) {
    const { tokens } = context;
    for (const entry of liveEntries(tokens, context.options.ignore)) {
      const { id, theme, token } = entry;
      const targets = token.deprecated
        ? []
        : token.dependencies.flatMap((other) => tokens.get(other, theme) ?? []);

      for (const target of targets.filter(({ deprecated }) => deprecated)) {
        const start = `${id} refers to ${target.id}${inTheme(entry)}, which is deprecated.`;
        const successor = successorOf(target, tokens, theme);
        if (!successor || findReachable([successor.id], tokens).has(id)) {
          context.report({
            at: entry,
            message: `${start} Give it a value, or refer to another token.`,
          });
          continue;
        }
        const fix = entry.retarget(target.id, successor);
        const isEqual = tokens.agreeInEveryTheme(target, successor);
        context.report({
          at: entry,
          message: `${start} Refer to ${successor.id}${isEqual ? '' : ', whose value differs'}.`,
          ...(isEqual
            ? { fix }
            : { suggestions: fix && [{ desc: `Refer to ${successor.id}.`, fix }] }),
        });
      }
    }
  },
};

function successorOf(start: Token, tokens: TokenSet, theme: string): Token | undefined {
  const seen = new Set<Token>();
  let token: Token | undefined = start;
  while (token?.deprecated && !seen.has(token)) {
    seen.add(token);
    token = token.replacement === undefined ? undefined : tokens.get(token.replacement, theme);
  }
  return token?.deprecated ? undefined : token;
}
