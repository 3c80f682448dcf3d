import type { GeneratedNames } from '../names/generated-names.js';
import type { RootFontSize } from '../../values/quantity.js';
import type { Token } from '../token.js';
import type { DefinitionTable } from './definition-table.js';
import { valueKey } from './value-key.js';

export interface ThemeSources {
  readonly table: DefinitionTable;
  /** The generated stylesheet may have themes that the config does not list. */
  readonly generated: GeneratedNames | undefined;
  readonly themes: readonly string[];
  readonly tokenIn: (id: string, themes: readonly string[]) => Token | undefined;
  readonly rootFontSize: RootFontSize;
}

/** What the themes do to the tokens, and how stylesheets select them. */
export class ThemeValues {
  private readonly values = new Map<string, ReadonlyMap<string, string | null>>();
  private conditionList: readonly (readonly string[])[] | undefined;
  private hookSet: ReadonlySet<string> | undefined;

  constructor(private readonly sources: ThemeSources) {}

  /** A token's CSS in each theme in which it is not as in the default one; `null` if it has none. */
  of({ id }: Token): ReadonlyMap<string, string | null> {
    let values = this.values.get(id);
    if (!values) this.values.set(id, (values = this.differencesOf(id)));
    return values;
  }

  /** The classes and attributes that turn a theme on, and that the default theme does not need. */
  get hooks(): ReadonlySet<string> {
    if (!this.hookSet) {
      const { table, generated } = this.sources;
      const built = [...(generated?.names() ?? [])].flatMap(
        (name) => generated?.definitionsOf(name) ?? [],
      );
      const all = [...table.index.reaches, ...built];
      const roots = new Set(all.filter(({ when }) => !when).map(({ element }) => element));
      const hooks = new Set(all.flatMap(({ when, hooks: own = [] }) => (when ? own : [])));
      this.hookSet = new Set([...hooks].filter((hook) => !roots.has(hook)));
    }
    return this.hookSet;
  }

  switchOf({ id }: Token, theme: string): string | undefined {
    const { table, tokenIn } = this.sources;
    const switches = new Set<string | undefined>();
    const ids = new Set([id]);
    for (const current of ids) {
      for (const { when, switch: own, hooks } of table.all(current))
        if (when?.all.includes(theme)) switches.add(own ?? hooks?.join(' or '));
      for (const other of tokenIn(current, [theme])?.dependencies ?? []) ids.add(other);
    }
    const [only] = switches;
    return switches.size === 1 && only !== '' ? only : undefined;
  }

  private differencesOf(id: string): Map<string, string | null> {
    const { tokenIn, generated, rootFontSize } = this.sources;
    const base = tokenIn(id, []);
    const baseKey = base && valueKey(base, rootFontSize);
    const values = new Map<string, string | null>();

    for (const [theme, css] of generated?.themeValuesOf(base?.variable ?? '') ?? []) {
      if (base && valueKey({ ...base, css }, rootFontSize) !== baseKey) values.set(theme, css);
    }
    for (const themes of this.conditions) {
      const token = tokenIn(id, themes);
      const isSame =
        token?.value === base?.value || (token && valueKey(token, rootFontSize)) === baseKey;
      if (!isSame) values.set(themes.join('+'), token?.css ?? null);
    }
    return values;
  }

  /** Each theme alone, and the combinations that some definition asks for. */
  private get conditions(): readonly (readonly string[])[] {
    this.conditionList ??= [
      ...new Map(
        [
          ...this.sources.themes.slice(1).map((theme) => [theme]),
          ...this.sources.table.index.reaches.flatMap(({ when }) =>
            when?.all.length ? [when.all] : [],
          ),
        ]
          .map((themes) => [...new Set(themes)])
          .map((themes) => [themes.join('+'), themes] as const),
      ).values(),
    ];
    return this.conditionList;
  }
}
