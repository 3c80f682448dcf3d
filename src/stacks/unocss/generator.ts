import { isRecord, memberOf, type DataRecord } from '../../data/records.js';
import type { InstalledPackage } from '../../tokens/read/libraries/theme-reader.js';
import { exportOf, followRecipe, type Recipe } from '../shared/recipe.js';

/** A value of the theme, with the classes that UnoCSS makes of it. */
export interface Entry {
  /** Its scale, and the keys below that. */
  readonly path: readonly string[];
  readonly value: string;
  readonly classes: readonly string[];
}

/** As much of a config as decides the classes of its theme. */
export interface Setup {
  /** The export of `unocss` that is its preset. */
  readonly preset: string;
  readonly prefix: string;
  readonly theme?: Recipe;
}

interface Generator {
  readonly config: { readonly theme: DataRecord };
  generate(name: string, options: { preflights: false }): Promise<{ css: string }>;
}

const COLOR_UTILITIES = {
  bg: 'background-color',
  text: 'color',
  c: 'color',
  border: 'border-color',
  outline: 'outline-color',
  fill: 'fill',
  stroke: 'stroke',
};

/** For each scale, the utilities with the property that they set. Wind4 has `radius`. */
const UTILITIES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  colors: COLOR_UTILITIES,
  borderRadius: { rounded: 'border-radius' },
  radius: { rounded: 'border-radius' },
};

/** Has UnoCSS merge the theme, and tell which classes apply each value. */
export function entriesOf(uno: InstalledPackage, setup: Setup): Promise<Entry[]> {
  return uno.run(setup, async (load) => {
    const unocss = await load('unocss');
    const call = (name: string, options: DataRecord): unknown =>
      (exportOf(unocss, [name]) as (options: DataRecord) => unknown)(options);
    const generator = (await call('createGenerator', {
      presets: [call(setup.preset, { prefix: setup.prefix })],
      theme: setup.theme && (await followRecipe(setup.theme, load)),
    })) as Generator;

    const entries: Entry[] = [];
    for (const [scale, utilities] of Object.entries(UTILITIES)) {
      for (const [keys, value] of leavesOf(memberOf(generator.config.theme, scale), [])) {
        const classes: string[] = [];
        for (const [utility, property] of Object.entries(utilities)) {
          const name =
            setup.prefix + [utility, ...keys.filter((key) => key !== 'DEFAULT')].join('-');
          // `text-center` is no colour, whatever the theme has.
          const { css } = await generator.generate(name, { preflights: false });
          if (new RegExp(`[{;]${property}:`).test(css)) classes.push(name);
        }
        entries.push({ path: [scale, ...keys], value, classes });
      }
    }
    return entries;
  });
}

function leavesOf(value: unknown, keys: readonly string[]): [readonly string[], string][] {
  if (typeof value === 'string') return [[keys, value]];
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, member]) =>
    leavesOf(member, [...keys, key]),
  );
}
