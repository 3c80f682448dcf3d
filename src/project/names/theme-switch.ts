import { isMinified } from '../../text/bundles.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { textsOf } from './repository-files.js';

const PAGE = /<(?:html|Html|body)[\s>]/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const FORCED = /\b(?:forcedTheme|forceColorScheme)=["'](?:light|dark)/;

/** Each sets the theme by a choice or by the system's preference. */
const SWITCH = new RegExp(
  [
    String.raw`(?:classList\.(?:toggle|add|remove|replace)|(?:add|toggle|remove)Class)\([^)\n]*(?:dark|light|night|theme|mode|scheme)`,
    String.raw`\b(?:set|toggle|switch|change|apply|update)_?(?:(?:app|color|user|current|stored|preferred|active|is)?_?(?:theme|dark)|color_?(?:mode|scheme))|toggleMode|ModeWatcher`,
    String.raw`\buse(?:Dark|ColorMode|ColorScheme)|colorMode\.preference|attribute="class"\s*(?:enableSystem\s*)?>|defaultTheme=["']system`,
    String.raw`(?:dataset\.|Attribute\(\s*["']data-)[\w-]*(?:theme|mode|scheme)`,
    String.raw`[:.]data-[\w-]*(?:theme|mode|scheme)\]?=|data-[\w-]*(?:theme|mode|scheme)=["']?[{<%@$]|data-(?:choose|set|toggle)-theme|theme-controller`,
    String.raw`(?:matchMedia|MediaQuery)\([^)]*prefers-color-scheme|\?\s*["'][\w -]*dark[\w -]*["']|:\s*["']dark["']\s*[})]|class[:.]dark|<(?:html|body)\b[^>]*[{<][^>]*theme`,
  ].join('|'),
  'i',
);

/**
 * Many a project has the dark theme of its starter, and never turns it on. That can be told only
 * where its pages and its scripts are at hand.
 */
export function maySwitchTheme(files: readonly string[]): boolean {
  let [hasPage, switches] = [false, false];
  for (const { text } of textsOf(files.filter((file) => !STYLESHEET_FILE.test(file)))) {
    if (FORCED.test(text)) return false;
    switches ||= !isMinified(text) && SWITCH.test(text);
    hasPage ||= !switches && PAGE.test(text);
  }
  return switches || !hasPage || !files.some((file) => SCRIPT.test(file));
}
