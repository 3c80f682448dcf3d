import * as z from 'zod';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import { cssOf, type Catalogue } from './catalogue.js';
import { defineFormatter, nonEmpty } from './formatter.js';
import type { BuildToken } from './plugin-api.js';

export const jsonSnapshot = defineFormatter({
  schema: z.strictObject({
    filename: nonEmpty.default('tokens.json'),
    indent: z.int().min(0).max(10).default(2),
  }),
  async run({ catalogue }, { filename, indent }) {
    const entries = [];
    for (const id of catalogue.ids) entries.push(...(await entryOf(id, catalogue)));
    return [
      {
        path: filename,
        contents: `${JSON.stringify(Object.fromEntries(entries), null, indent)}\n`,
      },
    ];
  },
});

async function entryOf(
  id: string,
  catalogue: Catalogue,
): Promise<[pointer: string, entry: object][]> {
  const valueOf = (token: BuildToken): object => ({
    value: token.value,
    css: cssOf(token) ?? null,
    aliasOf: catalogue.has(token.aliasOf ?? '') ? token.aliasOf : undefined,
    transforms: token.transforms.size > 0 ? Object.fromEntries(token.transforms) : undefined,
  });

  const base = await catalogue.get(id, []);
  const themed: BuildToken[] = [];
  for (const theme of catalogue.source.themes.filter((name) => name !== DEFAULT_THEME)) {
    const token = await catalogue.get(id, [theme]);
    if (token && JSON.stringify(valueOf(token)) !== JSON.stringify(base && valueOf(base)))
      themed.push(token);
  }

  const token = base ?? themed[0];
  if (!token) return [];
  const { pointer, type, description, tags, extensions, deprecated, replacement } = token;
  const entry = {
    id,
    type,
    ...(base && valueOf(base)),
    description,
    tags: tags.length > 0 ? tags : undefined,
    extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
    deprecated: deprecated ? { message: token.deprecationMessage, replacement } : undefined,
    themes:
      themed.length > 0
        ? Object.fromEntries(themed.map((item) => [item.theme, valueOf(item)]))
        : undefined,
  };
  return [[pointer, entry]];
}
