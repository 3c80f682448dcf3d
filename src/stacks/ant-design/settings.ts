import path from 'node:path';
import type { DataRecord } from '../../data/records.js';
import type {
  Setting,
  ThemeFile,
  ThemeProject,
  ThemeScript,
} from '../../tokens/read/libraries/theme-reader.js';

/** What `getDesignToken` is given, with the algorithms by their names. */
export interface ThemeConfig {
  readonly token: DataRecord;
  readonly algorithms: readonly string[];
}

/** The `theme` that one provider is given, in each scheme. */
export interface Provided {
  readonly light: Setting;
  readonly dark: Setting;
  /** Whether it is for the whole application. */
  readonly isMain: boolean;
}

export interface ProjectTheme {
  readonly provided: readonly Provided[];
  /** A package whose provider sets a theme of its own over Ant Design's. */
  readonly wrapper: string | undefined;
}

const PROVIDER = /^(?:Ant\w*)?(?:Config|Theme|X)Provider$/;
const OWN_MODULES = /^(?:antd(?:-style)?(?:\/|$)|@ant-design\/)/;
/** Their providers are for other themes, or are the project's own. */
const OTHER_MODULES = /^(?:[.~#]|@\/|styled-components|@emotion|@mui|next-themes)/;
const APPLICATION = /^_?(?:app|main|root|layout|src)|provider|theme|config|registry/i;

const ODD_COLOR = '#010203';
const ODD_SIZE = 23;

export function isSetIn({ text }: ThemeFile): boolean {
  return (
    /['"]antd(?:-style)?['"/]/.test(text) &&
    /<\w*(?:ConfigProvider\b[^>]*\btheme=|ThemeProvider\b)/.test(text)
  );
}

export async function readSettings(project: ThemeProject): Promise<ProjectTheme> {
  const provided: Provided[] = [];
  let wrapper: string | undefined;
  for (const file of project.files) {
    const [light, dark] = [await project.script(file), await project.script(file, 'dark')];
    const { name, dir } = path.parse(file.file);
    const isMain = APPLICATION.test(name === 'index' ? path.basename(dir) : name);
    const darkThemes = themesIn(dark);
    themesIn(light).forEach((theme, index) =>
      provided.push({ light: theme, dark: darkThemes[index] ?? theme, isMain }),
    );

    const { source } = light.constant('ThemeProvider').origin ?? {};
    if (source !== undefined && !OWN_MODULES.test(source) && !OTHER_MODULES.test(source))
      wrapper ??= source;
  }
  return { provided, wrapper };
}

function themesIn(script: ThemeScript): Setting[] {
  const isForeign = !OWN_MODULES.test(script.constant('ThemeProvider').origin?.source ?? '');
  return script
    .elements(isForeign ? /^(?:Ant\w*)?(?:Config|X)Provider$/ : PROVIDER)
    .map((props) => props.get('theme'))
    .filter(({ state }) => state !== 'absent');
}

/** With `isProbe`, whatever is not certain has an odd value. */
export function toConfig(theme: Setting | undefined, isProbe: boolean): ThemeConfig {
  const algorithm = theme?.get('algorithm');
  const listed = algorithm?.entries().map(([, item]) => item) ?? [];
  const entries = (theme?.get('token').entries() ?? []).flatMap(([name, { value, isCertain }]) => {
    const odd = /color/i.test(name)
      ? ODD_COLOR
      : /^(?:font(?:Family)|boxShadow|motion)/.test(name)
        ? 'odd'
        : ODD_SIZE;
    const given = isProbe && !isCertain ? odd : value;
    return given === undefined ? [] : [[name, given] as const];
  });
  return {
    token: Object.fromEntries(entries),
    algorithms: [algorithm, ...listed].flatMap(
      (item) => item?.origin?.path.filter((name) => name.endsWith('Algorithm')) ?? [],
    ),
  };
}

/** Whether a theme may set tokens, or derive them, in a way that is not seen. */
export function isHidden(theme: Setting): boolean {
  const token = theme.get('token');
  return token.state === 'unknown' || token.spreads.length > 0;
}
