import { isRecord, memberOf, type DataRecord } from '../../data/records.js';
import type { InstalledPackage } from '../../tokens/read/libraries/theme-reader.js';

/** The values of Mantine's variables in each scheme. Version 6 has only the theme that they follow. */
export type Variables = Readonly<Record<'light' | 'dark', Readonly<Record<string, string>>>>;

type Load = (specifier: string) => Promise<unknown>;
type Resolver = (
  theme: DataRecord,
) => Record<'variables' | 'light' | 'dark', Record<string, string>>;

const PROVIDER = './cjs/core/MantineProvider';

/** Has Mantine work out its variables, for each list of overrides. */
export function resolveThemes(
  mantine: InstalledPackage,
  themes: readonly (readonly DataRecord[])[],
  isLikeVersion8: boolean,
): Promise<Variables[]> {
  return mantine.run([themes, isLikeVersion8], (load) =>
    Promise.all(
      themes.map((overrides) =>
        mantine.major < 7
          ? resolveTheme6(load, overrides)
          : resolveTheme(load, overrides, isLikeVersion8),
      ),
    ),
  );
}

async function resolveTheme(
  load: Load,
  overrides: readonly DataRecord[],
  isLikeVersion8: boolean,
): Promise<Variables> {
  // The package's index would load every component.
  const take = async <Export>(file: string): Promise<Export> =>
    Object.values((await load(`${PROVIDER}/${file}.cjs`)) as DataRecord).at(-1) as Export;
  const defaults = await take<DataRecord>('default-theme');
  const resolve = await take<Resolver>(
    `MantineCssVariables/${isLikeVersion8 ? 'v8' : 'default'}-css-variables-resolver`,
  );

  const theme = overrides.reduce(laidOver, defaults);
  const colors = { ...(theme.colors as DataRecord) };
  for (const [name, color] of Object.entries(colors).filter(([, item]) => isRecord(item))) {
    const module = await load(`${PROVIDER}/MantineCssVariables/virtual-color/virtual-color.cjs`);
    colors[name] = (module as { virtualColor(input: unknown): unknown }).virtualColor(color);
  }
  const { variables, light, dark } = resolve({ ...withHeadingFont(theme, overrides), colors });
  return { light: { ...variables, ...light }, dark: { ...variables, ...dark } };
}

async function resolveTheme6(load: Load, overrides: readonly DataRecord[]): Promise<Variables> {
  const defaults = memberOf(await load('@mantine/styles'), 'DEFAULT_THEME') as DataRecord;
  const theme = overrides.reduce(laidOver, defaults);
  const entriesOf = (group: object, prefix: string): [string, string][] =>
    Object.entries(group as Record<string, object | string | number>).flatMap(([key, value]) =>
      typeof value === 'object'
        ? entriesOf(value, `${prefix}-${key}`)
        : [[`${prefix}-${key}`, String(value)]],
    );
  const { white, black, colors, spacing, radius, fontSizes, shadows } = theme;
  const groups = {
    color: { white, black, ...(colors as DataRecord) },
    spacing,
    radius,
    'font-size': fontSizes,
    shadow: shadows,
  };
  const values = Object.fromEntries(entriesOf(groups, '--mantine'));
  return { light: values, dark: values };
}

function laidOver(base: DataRecord, over: DataRecord): DataRecord {
  const members = Object.entries(over).map(([key, value]): [string, unknown] => {
    const beneath = base[key];
    return [
      key,
      isRecord(beneath) && isRecord(value) ? laidOver(beneath, value) : (value ?? beneath),
    ];
  });
  return { ...base, ...Object.fromEntries(members) };
}

/** Headings take the theme's font unless it gives them their own. */
function withHeadingFont(theme: DataRecord, overrides: readonly DataRecord[]): DataRecord {
  const isOwn = overrides.some(({ headings }) => memberOf(headings, 'fontFamily'));
  return isOwn ? theme : laidOver(theme, { headings: { fontFamily: theme.fontFamily } });
}
