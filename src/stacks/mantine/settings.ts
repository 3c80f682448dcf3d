import { isRecord, type DataRecord } from '../../data/records.js';
import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { isObject, withStandIns } from '../shared/variants.js';

/** The members of a theme that its variables follow from. */
const TOKEN_MEMBERS =
  /^(?:colors|white|black|primary(?:Color|Shade)|scale|fontFamily(?:Monospace)?|headings|spacing|radius|defaultRadius|fontSizes|fontWeights|lineHeights|shadows|autoContrast)$/;

const SHADES = 10;
const ODD_COLOR = '#010203';
const ODD_VALUES: DataRecord = {
  primaryColor: 'grape',
  primaryShade: 1,
  scale: 3,
  autoContrast: true,
};

export interface ProjectTheme {
  /** The first is the application's, and the others are for parts of it. */
  readonly themes: readonly Setting[];
  /** The resolver of variables that the provider is given. */
  readonly resolver: Setting | undefined;
}

export function isSetIn({ text }: ThemeFile): boolean {
  return (
    text.includes('@mantine/core') &&
    /\b(?:createTheme|mergeThemeOverrides)\(|<MantineProvider\b[^>]*\b(?:theme|cssVariablesResolver)=/.test(
      text,
    )
  );
}

export async function readSettings(project: ThemeProject): Promise<ProjectTheme> {
  const scripts = await Promise.all(project.files.map((file) => project.script(file)));
  const providers = scripts.flatMap((script) => script.elements(/^MantineProvider$/));
  const made = scripts.flatMap((script) =>
    script.calls(/^createTheme$/).flatMap(({ args }) => args.slice(0, 1)),
  );
  const given = providers
    .map((props) => props.get('theme'))
    .filter(({ state }) => state !== 'absent');

  // What a provider is given and cannot be followed is taken to be one of those that are made.
  const themes = [...made, ...given.filter((theme) => made.length === 0 || isObject(theme))];
  const distinct = new Map(themes.map((theme) => [JSON.stringify(theme.toData()), theme]));
  return {
    themes: [...distinct.values()],
    resolver: providers
      .map((props) => props.get('cssVariablesResolver'))
      .find(({ state }) => state !== 'absent'),
  };
}

/** A theme as Mantine takes it. With `isProbe`, whatever is not certain has an odd value. */
export function toOverrides(theme: Setting, isProbe: boolean): DataRecord {
  const members = theme
    .entries()
    .filter(([key]) => TOKEN_MEMBERS.test(key))
    .map(([key, setting]): [string, unknown] => {
      if (key === 'colors') return [key, paletteOf(setting, isProbe)];
      const odd = ODD_VALUES[key] ?? (/^(?:white|black)$/.test(key) ? ODD_COLOR : '123px');
      return [key, isProbe ? withStandIns(setting, () => odd) : setting.toData()];
    });
  return Object.fromEntries(members);
}

/** The colours of a theme that have no value that could be worked out. */
export function unknownColorsOf(theme: Setting): string[] {
  return theme
    .get('colors')
    .entries()
    .flatMap(([name, color]) => (shadesOf(color) === undefined ? name : []));
}

function paletteOf(colors: Setting, isProbe: boolean): DataRecord {
  const odd = Array<string>(SHADES).fill(ODD_COLOR);
  return Object.fromEntries(
    colors.entries().map(([name, color]) => {
      const isSure = color.isCertain || color.origin !== undefined;
      return [name, (isProbe && !isSure ? undefined : shadesOf(color)) ?? odd];
    }),
  );
}

/** A list of shades, or what `virtualColor` is given. */
function shadesOf(color: Setting): unknown {
  const { path: [name] = [], args: [argument] = [] } = color.origin ?? {};
  const data = (argument ?? color).toData();
  if (name === 'virtualColor') return isRecord(data) ? data : undefined;
  if (name === 'colorsTuple' && typeof data === 'string') return Array<string>(SHADES).fill(data);
  const isList =
    Array.isArray(data) && data.length > 0 && data.every((item) => typeof item === 'string');
  return isList && (name === undefined || name === 'colorsTuple') ? data : undefined;
}
