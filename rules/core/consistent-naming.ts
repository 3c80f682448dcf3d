import * as z from 'zod';
import { joinPath, type Fix, type TokenRule, type TokenSet } from '../../src/engine/rule-api.js';
import { ignoring, mainEntries, type LiveEntry } from '../token-rule/selection.js';

const FORMATS = {
  'kebab-case': { nameCase: 'kebab', pattern: /^[^\p{Lu}\s_]+$/u },
  camelCase: { nameCase: 'camel', pattern: /^(?!\p{Lu})[^\s_-]+$/u },
  PascalCase: { nameCase: 'pascal', pattern: /^(?!\p{Ll})[^\s_-]+$/u },
  snake_case: { nameCase: 'snake', pattern: /^[^\p{Lu}\s-]+$/u },
  SCREAMING_SNAKE_CASE: { nameCase: 'constant', pattern: /^[^\p{Ll}\s-]+$/u },
} as const;

type Format = keyof typeof FORMATS;

/** Gives `false`, or what is wrong, for an id that it rejects. */
type Validator = (id: string) => unknown;

const names = Object.keys(FORMATS);
const schema = z.lazy(() =>
  ignoring.extend({
    format: z
      .custom<Format | Validator>(
        (value) => typeof value === 'function' || names.includes(value as string),
        {
          error: `must be a function, or one of ${names.join(', ')}`,
        },
      )
      .default('kebab-case'),
  }),
);

export const consistentNaming: TokenRule<z.output<typeof schema>> = {
  name: 'core/consistent-naming',
  meta: { description: 'Name tokens and groups in one style', schema },
  audit(context) {
    const { format, ignore } = context.options;
    for (const entry of mainEntries(context.tokens, ignore)) {
      if (typeof format === 'function') {
        const verdict = format(entry.id);
        const reason = verdict === false ? `${entry.id} does not have a valid name.` : verdict;
        if (typeof reason === 'string' && reason) context.report({ at: entry, message: reason });
        continue;
      }

      const { nameCase, pattern } = FORMATS[format];
      const { path } = entry.token;
      const wanted = path.map((key) =>
        pattern.test(key) || key === '$root' ? key : joinPath([key], nameCase),
      );
      if (wanted.join('.') === entry.id) continue;

      const fix = rename(entry, wanted.at(-1) ?? '', context.tokens);
      context.report({
        at: entry,
        message: `${entry.id} is not in ${format}. Name it ${wanted.join('.')}.`,
        suggestions: fix && [{ desc: `Rename it to ${wanted.at(-1) ?? ''}.`, fix }],
      });
    }
  },
};

/** Renames the token's own key and the aliases to it; nothing if another file would have to change. */
function rename(entry: LiveEntry, name: string, tokens: TokenSet): Fix[] | undefined {
  const { id, token, source } = entry;
  const path = token.path.with(-1, name);
  const key =
    name === token.path.at(-1) || tokens.get(path.join('.')) ? undefined : entry.rename(name);
  if (!key) return undefined;

  const related = tokens
    .entries()
    .filter((other) => other.id === id || other.token?.dependencies.includes(id));
  if (related.some((other) => other.source.file !== source.file)) return undefined;
  return [key, ...related.flatMap((other) => other.retarget(id, { path, source }) ?? [])];
}
