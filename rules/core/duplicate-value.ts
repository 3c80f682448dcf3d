import type * as z from 'zod';
import { groupBy, type TokenRule } from '../../src/engine/rule-api.js';
import { ignoring, liveEntries, type LiveEntry } from '../token-rule/selection.js';

export const duplicateValue: TokenRule<z.output<typeof ignoring>> = {
  name: 'core/duplicate-value',
  meta: {
    description: 'Disallow two tokens that spell out the same value',
    aliases: ['core/duplicate-values'],
    schema: ignoring,
  },
  audit(context) {
    const { tokens } = context;
    const literals = liveEntries(tokens, context.options.ignore).filter(
      ({ theme, token }) =>
        theme === 'default' && token.aliasOf === undefined && token.type !== 'boolean',
    );

    for (const equals of groupBy(
      literals,
      ({ token }) => `${token.type ?? ''} ${tokens.keyOf(token)}`,
    ).values()) {
      if (equals.length === 1) continue;
      const originals: LiveEntry[] = [];

      for (const entry of inWrittenOrder(equals)) {
        // Tokens that a theme tells apart only happen to be equal.
        const original = originals.find(({ token }) =>
          tokens.agreeInEveryTheme(token, entry.token),
        );
        if (!original) {
          originals.push(entry);
          continue;
        }
        const fix = entry.setAlias(original.token);
        context.report({
          at: entry,
          message: `${entry.id} has the same value as ${original.id}. Make it an alias of that.`,
          suggestions: fix && [{ desc: `Make it an alias of ${original.id}.`, fix }],
        });
      }
    }
  },
};

/** An object lists whole-number keys first, so within a file only positions tell the order. */
function inWrittenOrder(entries: readonly LiveEntry[]): LiveEntry[] {
  return [...groupBy(entries, ({ source }) => source.file).values()].flatMap((inFile) =>
    inFile.sort(
      ({ source: first }, { source: second }) =>
        first.line - second.line || first.column - second.column,
    ),
  );
}
