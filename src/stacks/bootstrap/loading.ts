import type { ThemeFile } from '../../tokens/read/libraries/theme-reader.js';
import { overridesVariables } from '../shared/page-overrides.js';

const SASS_LOAD = /(?<=@(?:import|use|forward)\s+)(?:["'][^"'\n]*["']\s*,?\s*)+/g;
const OF_BOOTSTRAP = /boots(?:trap|watch)(?!-icons)/;
/** A component takes in these for their names, and they write no CSS. */
const TOOLS = /bootstrap\/scss\/_?(?:functions|variables|maps|mixins|vendor)/;
const SETTING =
  /^\$(?:primary|secondary|theme-colors|body-(?:bg|color)|border-radius|font-family-(?:base|sans-serif))\s*:/m;

const ANY_CSS = /(?<=["'(])[^\s"'(]*\bbootstrap(?:-reboot)?(?:\.rtl)?(?:\.min)?\.css/g;
const PACKAGE_CSS = /(?:^|[~/])bootstrap\/dist\/css\/bootstrap/;

export function setsTheme(file: ThemeFile): boolean {
  const { text } = file;
  const loads = (text.match(SASS_LOAD) ?? []).flatMap((list) => list.split(','));
  return (
    loads.some((load) => OF_BOOTSTRAP.test(load) && !TOOLS.test(load)) ||
    (file.file.endsWith('.scss') && SETTING.test(text)) ||
    stylesheetsIn(file).length > 0 ||
    overridesVariables(file, '--bs-')
  );
}

/** The ready-made stylesheets that a file loads: the installed package's, or some other build. */
export function stylesheetsIn({ text }: ThemeFile): { source: string; isPackaged: boolean }[] {
  if (!text.includes('bootstrap')) return [];
  const bare = text.match(/bootstrap\/dist\/css\/bootstrap(?:\.min)?(?=["'])/g) ?? [];
  return [...(text.match(ANY_CSS) ?? []), ...bare]
    .filter((source) => source.includes('/'))
    .map((source) => ({ source, isPackaged: PACKAGE_CSS.test(source) && !source.includes('//') }));
}
