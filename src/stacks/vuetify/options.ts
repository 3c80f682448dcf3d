import path from 'node:path';
import { isStylesheet } from '../../tokens/read/carriers/open.js';
import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

const CREATION = /\b(?:createVuetify|new Vuetify)\s*\(/;
const NUXT_CONFIG = /(?:^|[\\/])nuxt\.config\.\w+$/;
const OPTIONS_FILE = /(?:^|[\\/])vuetify\.(?:config|options)\.\w+$/;
const NUXT_MODULE = /^(?:@nuxtjs\/vuetify|vuetify-nuxt-module)$/;
const SASS_SETTINGS = /@(?:use|forward)\s+["']vuetify[^"']*["']\s+with\b|vuetify\/src\/styles/;

/** The ways to the themes of a running application, in any version. */
const LIVE = String.raw`\b(?:theme\.(?:themes|currentTheme)|themes\.value|current\.value\.colors)\b(?:!?\??\.\w+|!?\[[^\]]*\])*`;
const CHANGE = new RegExp(
  String.raw`(${LIVE})\s*=(?![=>])|(?:Object\.assign|set)\(\s*[\w$.]*?${LIVE}`,
  'g',
);

export function setsTheme(file: ThemeFile): boolean {
  return createsVuetify(file) || changesIn(file).length > 0 || setsSass(file);
}

export function createsVuetify({ file, text }: ThemeFile): boolean {
  return (
    CREATION.test(text) ||
    OPTIONS_FILE.test(file) ||
    (NUXT_CONFIG.test(file) && text.includes('vuetify'))
  );
}

export function setsSass({ file, text }: ThemeFile): boolean {
  return /\.s[ac]ss$/.test(file) && SASS_SETTINGS.test(text);
}

/** The last key of each assignment to the themes; an empty one where that is computed. */
export function changesIn({ text }: ThemeFile): string[] {
  return Array.from(
    text.matchAll(CHANGE),
    ([, target = '']) => /(?:\.|\[["'])([\w-]+)(?:["']\])?$/.exec(target)?.[1] ?? '',
  );
}

/** What each instance of Vuetify is created with, if that may have a theme. */
export async function optionsOf(project: ThemeProject): Promise<Setting[]> {
  const scripts = project.files.filter(({ file }) => !isStylesheet(file));
  const found: Setting[] = [];
  for (const file of scripts) {
    if (NUXT_CONFIG.test(file.file)) found.push(...(await nuxtOptionsIn(file, project)));
    else if (CREATION.test(file.text)) {
      const calls = (await project.script(file)).calls(/^(?:create)?Vuetify$/);
      found.push(...calls.flatMap(({ args }) => args.slice(0, 1)));
    }
  }
  const themed = found.filter(mayHaveTheme);
  if (themed.length > 0) return themed;

  // Both modules for Nuxt take such a file without being told.
  const byName = scripts.find(({ file }) => OPTIONS_FILE.test(file));
  return byName ? [(await project.script(byName)).exports.get('default')] : [];
}

function mayHaveTheme(options: Setting): boolean {
  return ['theme', 'blueprint', 'preset'].some((key) => options.get(key).state !== 'absent');
}

async function nuxtOptionsIn(file: ThemeFile, project: ThemeProject): Promise<Setting[]> {
  const config = (await project.script(file)).exports.get('default');
  const inline = ['modules', 'buildModules']
    .flatMap((list) => config.get(list).entries())
    .find(([, item]) => NUXT_MODULE.test(String(item.get('0').value)))?.[1];
  const given = inline?.get('1') ?? config.get('vuetify');

  const named = [given.get('optionsPath'), given.get('vuetifyOptions')]
    .map(({ value }) => value)
    .find((value) => typeof value === 'string');
  if (named === undefined)
    return [given.get('vuetifyOptions').state === 'known' ? given.get('vuetifyOptions') : given];

  const specifier = `./${path.posix.normalize(named.replace(/^[@~]{1,2}\//, ''))}`;
  const target =
    (await project.imported(specifier, file)) ??
    (await project.imported(specifier.replace('./', './app/'), file));
  return target ? [(await project.script(target)).exports.get('default')] : [];
}
