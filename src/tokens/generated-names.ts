import { groupBy } from '../values/group-by.js';
import { naming, type TokenHost } from './carriers/open.js';
import { parseStylesheet } from './dialects/stylesheet.js';
import { wordsOf } from './paths.js';
import { soleVariable } from './stylesheet-values.js';

export type Sigil = '--' | '$' | '@';

/** No prefix that a build adds has more words than this. */
const MAX_PREFIX_WORDS = 3;

/** The variables that a build has written, and which token each one stands for. */
export class GeneratedNames {
  private constructor(
    private readonly valuesByName: ReadonlyMap<string, readonly string[]>,
    private readonly fileByName: ReadonlyMap<string, string>,
  ) {}

  static async read(
    files: readonly string[],
    sigil: Sigil,
    host: TokenHost,
  ): Promise<GeneratedNames> {
    const valuesByName = new Map<string, string[]>();
    const fileByName = new Map<string, string>();

    for (const file of files) {
      const { root } = await naming(file, host, async () =>
        parseStylesheet(file, await host.readText(file)),
      );
      root.walk((node) => {
        if (node.type !== 'decl' && node.type !== 'atrule') return;
        const statement = node.type === 'decl' ? `${node.prop}:${node.value}` : node.toString();
        const [, name, value = ''] =
          /^([^\s:]+)\s*:\s*(.*?)(?:\s*!default)?;?\s*$/s.exec(statement) ?? [];
        if (!name?.startsWith(sigil)) return;

        const values = valuesByName.get(name) ?? [];
        if (!values.includes(value)) valuesByName.set(name, [...values, value]);
        fileByName.set(name, file);
      });
    }
    return new GeneratedNames(valuesByName, fileByName);
  }

  has(name: string): boolean {
    return this.valuesByName.has(name);
  }

  names(): IterableIterator<string> {
    return this.valuesByName.keys();
  }

  fileOf(name: string): string | undefined {
    return this.fileByName.get(name);
  }

  /** Every value that a variable has in any block, with references to others followed. */
  valuesOf(name: string, seen = new Set<string>()): string[] {
    if (seen.has(name)) return [];
    seen.add(name);
    return (this.valuesByName.get(name) ?? []).flatMap((value) => {
      const target = soleVariable(value);
      return target !== undefined && this.has(target) ? this.valuesOf(target, seen) : [value];
    });
  }

  /**
   * Pairs tokens with variables by their words, whatever the case and the separators. With no
   * `prefix` given, the one that pairs the most tokens is taken.
   */
  match(paths: ReadonlyMap<string, readonly string[]>, prefix?: string): Map<string, string> {
    const variables = [...this.names()].map((name) => ({ name, words: wordsOf([name]) }));
    const tokens = [...paths].map(([id, path]) => ({ id, path, words: wordsOf(path) }));
    const start = prefix === undefined ? commonestPrefix(variables, tokens) : wordsOf([prefix]);

    const matches = new Map<string, string>();
    const free = new Set(variables);
    const spellings: ((item: { words: string[] }, text: string) => string)[] = [
      (_, text) => text,
      ({ words }) => words.join('-'),
      ({ words }) => words.join(''),
      ({ words }) => words.filter((word) => word !== 'default').join(''),
    ];

    // From the most exact spelling to the loosest, each time only where it is unambiguous.
    for (const spell of spellings) {
      const byKey = groupBy(free, (variable) =>
        spell(variable, variable.name.replace(/^(?:--|[$@])/, '')),
      );
      const unmatched = tokens.filter(({ id }) => !matches.has(id));
      const tokensByKey = groupBy(unmatched, ({ path, words }) =>
        spell({ words: [...start, ...words] }, [...start, ...path].join('-')),
      );
      for (const [key, [token, ...rivals]] of tokensByKey) {
        const [variable, ...others] = byKey.get(key) ?? [];
        if (!token || !variable || rivals.length > 0 || others.length > 0) continue;
        matches.set(token.id, variable.name);
        free.delete(variable);
      }
    }
    return matches;
  }
}

function commonestPrefix(
  variables: readonly { words: string[] }[],
  tokens: readonly { words: string[] }[],
): string[] {
  const tokenKeys = new Set(tokens.map(({ words }) => words.join('')));
  const prefixes = variables.flatMap(({ words }) =>
    Array.from({ length: MAX_PREFIX_WORDS + 1 }, (_, count) => count)
      .filter((count) => tokenKeys.has(words.slice(count).join('')))
      .map((count) => words.slice(0, count)),
  );
  const groups = [...groupBy(prefixes, (words) => words.join('-')).values()];
  return groups.sort((first, second) => second.length - first.length)[0]?.[0] ?? [];
}
