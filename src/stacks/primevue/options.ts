import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

export const THEME_MODULES = /^@prime(?:uix|vue)\/themes(?=\/|$)/;

/** Calls that change the theme while the application runs. */
const CHANGES = /\b(?:(?:update|use)Preset|update(?:Primary|Surface)Palette|\$t)\((?!\s*["'`])/;

export function setsTheme(file: ThemeFile): boolean {
  return /primevue\/config|\bprimevue\s*:\s*\{/.test(file.text) || changesTheme(file);
}

export function changesTheme({ text }: ThemeFile): boolean {
  return /@prime(?:uix|vue)\/themes/.test(text) && CHANGES.test(text);
}

/** The `{ preset, options }` that `app.use(PrimeVue, …)` is given, or Nuxt's module. */
export async function themeOptionOf(project: ThemeProject): Promise<Setting | undefined> {
  for (const file of project.files) {
    const script = await project.script(file);
    const used = script
      .calls(/^use$/)
      .find(({ args: [plugin] }) => plugin?.origin?.source === 'primevue/config');
    const nuxt = script.exports.get('default', 'primevue');

    const from = nuxt.get('importTheme', 'from').value;
    const imported = typeof from === 'string' ? await nuxtModule(from, file, project) : undefined;
    const found = [
      used?.args[1]?.get('theme'),
      imported && (await project.script(imported)).exports.get('default'),
      nuxt.get('options', 'theme'),
    ].find((theme) => theme?.state === 'known');
    if (found) return found;
  }
  return undefined;
}

/** Nuxt's aliases are in a file that only a build writes. */
async function nuxtModule(
  specifier: string,
  config: ThemeFile,
  project: ThemeProject,
): Promise<ThemeFile | undefined> {
  const inFolder = (folder: string): Promise<ThemeFile | undefined> =>
    project.imported(specifier.replace(/^[@~]{1,2}\//, folder), config);
  return (await inFolder('./app/')) ?? (await inFolder('./'));
}

/** A preset, and each that `definePreset` lays over it. */
export function layersOf(preset: Setting): Setting[] {
  const { source = '', path = [], args } = preset.origin ?? {};
  const isLayered = THEME_MODULES.test(source) && path.at(-1) === 'definePreset';
  return isLayered && args ? args.flatMap(layersOf) : [preset];
}
