import { isScript } from '../../tokens/read/carriers/open.js';
import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

/** The colours that have a custom property. */
export const BRAND = /^(?:primary|secondary|accent|positive|negative|info|warning|dark|dark-page)$/;

const CONFIG = /(?:^|[\\/])(?:quasar\.conf(?:ig)?|nuxt\.config)\.\w+$/;
const SETTER = /\bsetCssVar\(\s*(?:["'`]([\w-]+)["'`])?/g;

export function configuresBrand({ file, text }: ThemeFile): boolean {
  return (
    isScript(file) && /\bbrand\s*[:,]/.test(text) && (CONFIG.test(file) || /\bQuasar\b/.test(text))
  );
}

/** The colours that a file sets while the application runs; an empty name where that is computed. */
export function changesIn({ text }: ThemeFile): string[] {
  return Array.from(text.matchAll(SETTER), ([, name = '']) => name);
}

/** The `brand` of Quasar's config, which it sets on the body as it starts. */
export async function brandOf(project: ThemeProject): Promise<Setting | undefined> {
  for (const file of project.files.filter(configuresBrand)) {
    const script = await project.script(file);
    const exported = script.exports.get('default');
    const used = script.calls(/^use$/).find(({ args }) => args[0]?.origin?.source === 'quasar');
    const holders = CONFIG.test(file.file)
      ? [exported.get('framework'), exported.get('quasar')]
      : (used?.args.slice(1) ?? []);
    const brand = holders
      .map((holder) => holder.get('config', 'brand'))
      .find(({ state }) => state !== 'absent');
    if (brand) return brand;
  }
  return undefined;
}
