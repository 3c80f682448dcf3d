import type { InstalledPackage, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import type { Variables } from './resolve.js';

/**
 * The provider sets only the variables that differ from those of the default theme. The others come
 * from the package's stylesheet, which does not always agree with its code.
 */
export async function asOnPage(
  resolved: Variables,
  defaults: Variables,
  { mantine, project }: { mantine: InstalledPackage; project: ThemeProject },
): Promise<Variables> {
  // Version 7 has both files, and its whole stylesheet is made from the second.
  const sheet = await mantine.file(
    `styles/${mantine.major < 8 ? 'global' : 'default-css-variables'}.css`,
  );
  if (!sheet) return resolved;
  const declared = await project.variables(sheet);

  const valuesIn = (scheme: keyof Variables): Record<string, string> => {
    const other = scheme === 'light' ? 'dark' : 'light';
    const inSheet = new Map(
      declared
        .filter(({ within }) => !within.join().includes(other))
        .map(({ name, value }) => [name, value]),
    );
    const entries = Object.entries(resolved[scheme]).flatMap(([name, value]) => {
      const onPage = value === defaults[scheme][name] ? inSheet.get(name) : value;
      return onPage === undefined ? [] : [[name, onPage] as const];
    });
    return Object.fromEntries(entries);
  };
  return { light: valuesIn('light'), dark: valuesIn('dark') };
}
