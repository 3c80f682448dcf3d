import { memberOf } from '../../data/records.js';
import type {
  InstalledPackage,
  LibraryTheme,
  LibraryToken,
  ThemeProject,
  TokenHolder,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { notWorkedOut } from '../shared/variants.js';
import { entriesOfData, entriesOfSetting, type Entry } from './entries.js';
import { LOOSE_SCALES, SCALES } from './scales.js';
import { isHidden, readOverrides, type Overrides } from './settings.js';

const PACKAGE = '@chakra-ui/react';
const THEME: TokenHolder = { name: 'theme' };
/** With this many colours of its own, a team has a palette, and Chakra's is only what it came with. */
const OWN_PALETTE = 6;

const idOf = ({ scale, keys }: Pick<Entry, 'scale' | 'keys'>): string =>
  [scale, ...keys.filter((key) => key !== 'DEFAULT')].join('.');

export async function readTheme(project: ThemeProject): Promise<LibraryTheme> {
  const chakra = project.installed(PACKAGE);
  const isVersion3 = (project.majorOf(PACKAGE) ?? 2) >= 3;
  const overrides = await readOverrides(project);
  const { layers } = overrides;

  const own = layers.flatMap((layer) => {
    const theme = isVersion3 ? layer.get('theme') : layer;
    return [
      ...entriesOfSetting(isVersion3 ? theme.get('tokens') : theme, false),
      ...entriesOfSetting(theme.get('semanticTokens'), true),
    ];
  });
  const defaults = chakra && overrides.hasDefaults ? await defaultsOf(chakra, isVersion3) : [];
  const entries = new Map(
    [...keptOf(defaults, own, overrides), ...own].map((entry) => [idOf(entry), entry]),
  );

  const setting = (...keys: string[]): unknown =>
    layers.map((layer) => layer.get(...keys).value).findLast(Boolean);
  const stated = isVersion3 ? setting('cssVarsPrefix') : setting('config', 'cssVarPrefix');
  // The prefix is a part of the default settings, and goes with them.
  const isLost =
    !overrides.hasDefaults ||
    (overrides.replaces && layers.some((layer) => layer.get('config').state === 'known'));
  const prefix = typeof stated === 'string' ? stated : isLost && !isVersion3 ? '' : 'chakra';
  const isDarkFirst = setting('config', 'initialColorMode') === 'dark';
  const hidden = layers.find(isHidden);
  const hasPalette = own.filter(({ scale }) => scale === 'colors').length >= OWN_PALETTE;

  const valueOf = (entry: Entry | undefined, isDark: boolean, depth = 0): string | undefined => {
    const text = (isDark ? entry?.dark : undefined) ?? entry?.light;
    if (!entry || text === undefined || depth > entries.size) return undefined;
    const named = (id: string): string | undefined => valueOf(entries.get(id), isDark, depth + 1);
    if (!isVersion3)
      return (entry.isSemantic ? named(`${entry.scale}.${text}`) : undefined) ?? text;
    return text.replace(/\{([\w.-]+)(?:\/(\d+))?\}/g, (reference, id: string, alpha?: string) => {
      const value = named(id) ?? (alpha === undefined ? reference : id);
      return alpha === undefined ? value : `color-mix(in srgb, ${value} ${alpha}%, transparent)`;
    });
  };

  const tokens = [...entries].flatMap(([id, entry]): LibraryToken | [] => {
    const value = valueOf(entry, isDarkFirst);
    if (value === undefined || value.includes('{')) return [];
    const { scale, isSemantic } = entry;
    const keys = entry.keys.filter((key) => key !== 'DEFAULT');
    const category = SCALES[scale] ?? null;
    const isDefault = entry.own === undefined;
    return {
      path: [scale, ...keys],
      value,
      themes: isDarkFirst ? { light: valueOf(entry, false) } : { dark: valueOf(entry, true) },
      category,
      variable: variableOf(prefix, [scale, ...keys], isVersion3),
      member: isVersion3 || isSemantic ? undefined : { of: THEME, path: [scale, ...keys] },
      keys: category ? { [category]: [id.slice(scale.length + 1)] } : undefined,
      isExactOnly: isDefault && (LOOSE_SCALES.test(scale) || (scale === 'colors' && hasPalette)),
      isNeverOffered: isDefault && isForComponents(entry),
      place: entry.own?.place,
      doubt:
        entry.own?.isCertain === false
          ? notWorkedOut(entry.own.place)
          : hidden && notWorkedOut(hidden.place),
    };
  });

  const lost = notInstalled(
    'Chakra UI',
    tokens.length > 0 ? 'only the tokens of your own theme are known' : undefined,
  );
  return {
    tokens,
    isSetByScript: true,
    themeSelectors: ['.dark', '.chakra-ui-dark', '[data-theme=dark]'],
    otherVariables: otherVariablesOf(prefix, chakra !== undefined && !hidden),
    unread: [
      ...(chakra ? [] : (lost.unread ?? [])),
      ...(hidden
        ? [
            'Your Chakra theme cannot be worked out in full without running it, so its tokens are only suggested.',
          ]
        : []),
    ],
  };
}

/** Where the whole theme is known, a colour or a step that it lacks is a slip. */
function otherVariablesOf(prefix: string, isWhole: boolean): RegExp {
  const start = prefix === '' ? '' : `${prefix.replace(/[^\w-]/g, '.')}-`;
  const scales =
    'sizes|borders|blurs?|z-?[iI]nd\\w+|transition|durations|easings|shadows|font|line|letter|colors-color-palette';
  return new RegExp(`^--${start}(?:${scales}${isWhole ? '' : '|colors|spac|radii'})`);
}

/** The default entries that the project leaves standing. A group that is not worked out may have any key. */
function keptOf(
  defaults: readonly Entry[],
  own: readonly Entry[],
  { replaces }: Overrides,
): Entry[] {
  const unknown = own.filter(({ light }) => light === undefined).map((entry) => `${idOf(entry)}.`);
  return defaults.filter(
    (entry) =>
      !(replaces && own.some(({ scale }) => scale === entry.scale)) &&
      !unknown.some((start) => idOf(entry).startsWith(start)),
  );
}

/** The shades that a component takes from each palette, the colours of other companies, and keywords. */
function isForComponents({ scale, keys: [first = ''], isSemantic }: Entry): boolean {
  if (scale !== 'colors') return isSemantic && scale === 'radii';
  return isSemantic
    ? !/^(?:bg|fg|border)$/.test(first)
    : /^(?:linkedin|facebook|messenger|whatsapp|twitter|telegram|current|transparent)$/.test(first);
}

/** Version 3 escapes a point in a name, which few would write by hand. */
function variableOf(
  prefix: string,
  path: readonly string[],
  isVersion3: boolean,
): string | undefined {
  const name = [prefix, ...path].filter(Boolean).join('-');
  if (!isVersion3) return /^[\w.-]+$/.test(name) ? `--${name.replaceAll('.', '-')}` : undefined;
  return /^[\w-]+$/.test(name)
    ? `--${name.replace(/[A-Z]/g, (hump) => `-${hump.toLowerCase()}`)}`
    : undefined;
}

function defaultsOf(chakra: InstalledPackage, isVersion3: boolean): Promise<Entry[]> {
  return chakra.run(isVersion3, async (load) => {
    const theme = isVersion3
      ? memberOf(memberOf(await load('./dist/cjs/preset.cjs'), 'defaultConfig'), 'theme')
      : memberOf(await load('@chakra-ui/theme'), 'theme');
    return [
      ...entriesOfData(isVersion3 ? memberOf(theme, 'tokens') : theme, false),
      ...entriesOfData(memberOf(theme, 'semanticTokens'), true),
    ];
  });
}
