import { groupBy } from '../../data/group-by.js';
import { naming, type TokenHost } from '../read/carriers/open.js';
import { parseStylesheet } from '../read/carriers/stylesheet.js';
import type { Definition } from '../read/definition.js';
import { readStylesheet } from '../read/dialects/stylesheet.js';
import { soleVariable } from '../resolve/stylesheet-values.js';
import { wordsOf } from './paths.js';

export type Sigil = '--' | '$' | '@';

interface GeneratedVariable {
  readonly file: string;
  readonly defaults: string[];
  isResponsive: boolean;
  /** What the root and theme blocks say of it. */
  readonly definitions: Definition[];
}

/** No prefix that a build adds has more words than this. */
const MAX_PREFIX_WORDS = 3;

/** The variables that a build has written, and which token each one stands for. */
export class GeneratedNames {
  private constructor(private readonly variables: ReadonlyMap<string, GeneratedVariable>) {}

  static async read(
    files: readonly string[],
    sigil: Sigil,
    host: TokenHost,
  ): Promise<GeneratedNames> {
    const variables = new Map<string, GeneratedVariable>();

    for (const file of files) {
      const sheet = await naming(file, host, async () =>
        parseStylesheet(file, await host.readText(file)),
      );
      sheet.root.walk((node) => {
        const name =
          node.type === 'decl' ? node.prop : node.type === 'atrule' ? `@${node.name}` : '';
        const isVariable =
          node.type === 'decl' || (node.type === 'atrule' && /^@[\w-]+\s*:/.test(node.toString()));
        if (!isVariable || !name.startsWith(sigil)) return;
        const bare = name.replace(/:.*/s, '');
        if (!variables.has(bare))
          variables.set(bare, { file, defaults: [], isResponsive: false, definitions: [] });
      });

      for (const definition of readStylesheet(sheet).definitions) {
        const { references, when, value, responsive } = definition;
        const name = references?.css ?? references?.scss?.variable ?? references?.less;
        const variable = variables.get(name ?? '');
        variable?.definitions.push(definition);
        if (!variable || when) continue;
        variable.defaults.push(String(value));
        variable.isResponsive ||= Boolean(responsive);
      }
    }
    return new GeneratedNames(variables);
  }

  names(): IterableIterator<string> {
    return this.variables.keys();
  }

  fileOf(name: string): string | undefined {
    return this.variables.get(name)?.file;
  }

  isResponsive(name: string): boolean {
    return this.variables.get(name)?.isResponsive ?? false;
  }

  definitionsOf(name: string): readonly Definition[] {
    return this.variables.get(name)?.definitions ?? [];
  }

  /** The values that the files' themes give a variable, or the one that it is an alias of. */
  themeValuesOf(name: string, seen = new Set<string>()): Map<string, string> {
    if (seen.has(name)) return new Map();
    const trail = new Set([...seen, name]);
    const values = new Map<string, string>();
    for (const { when, value } of this.definitionsOf(name)) {
      const target = soleVariable(String(value));
      const inherited = target === undefined ? undefined : this.themeValuesOf(target, trail);
      if (when) {
        const theme = when.all.join('+');
        values.set(theme, inherited?.get(theme) ?? this.valuesOf(target ?? '')[0] ?? String(value));
      } else for (const entry of inherited ?? []) values.set(...entry);
    }
    return values;
  }

  /** The values that the files give a variable in the default theme, with aliases followed. */
  valuesOf(name: string, seen = new Set<string>()): string[] {
    if (seen.has(name)) return [];
    seen.add(name);
    return (this.variables.get(name)?.defaults ?? []).flatMap((value) => {
      const target = soleVariable(value);
      return target === undefined ? [value] : this.valuesOf(target, seen);
    });
  }

  /** The words before the names of these tokens. With none given, those that fit the most tokens. */
  prefixFor(paths: Iterable<readonly string[]>, given?: string): string[] {
    if (given !== undefined) return wordsOf([given]);
    const tokenKeys = new Set(Array.from(paths, (path) => wordsOf(path).join('')));
    const prefixes = [...this.names()].flatMap((name) => {
      const words = wordsOf([name]);
      return Array.from({ length: MAX_PREFIX_WORDS + 1 }, (_, count) => count)
        .filter((count) => tokenKeys.has(words.slice(count).join('')))
        .map((count) => words.slice(0, count));
    });
    const groups = [...groupBy(prefixes, (words) => words.join('-')).values()];
    return groups.sort((first, second) => second.length - first.length)[0]?.[0] ?? [];
  }

  /** Pairs tokens with variables by their words, whatever the case and the separators. */
  match(paths: ReadonlyMap<string, readonly string[]>, prefix?: string): Map<string, string> {
    const variables = [...this.names()].map((name) => ({ name, words: wordsOf([name]) }));
    const tokens = [...paths].map(([id, path]) => ({ id, path, words: wordsOf(path) }));
    const start = this.prefixFor(paths.values(), prefix);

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
