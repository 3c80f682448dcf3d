import { isRecord, memberOf, type DataRecord } from '../../../data/records.js';
import { inTheme, type Definition, type Reading, type TokenDocument } from '../definition.js';

const BASE_SCHEME = 'light';

export function isMaterialTheme(data: DataRecord): boolean {
  const schemes = isRecord(data.schemes) ? Object.values(data.schemes) : [];
  return schemes.some((scheme) => typeof memberOf(scheme, 'onPrimary') === 'string');
}

/** Reads the JSON export of Material Theme Builder, under the names of its CSS export. */
export function readMaterialTheme(document: TokenDocument): Reading {
  const entriesAt = (...keys: string[]): [string, unknown][] => {
    const node = keys.reduce(memberOf, document.data);
    return isRecord(node) ? Object.entries(node) : [];
  };
  const names = entriesAt('schemes').map(([name]) => name);
  const base = names.includes(BASE_SCHEME) ? BASE_SCHEME : (names[0] ?? '');
  const themes = names.filter((name) => name !== base);

  const roles = [base, ...themes].flatMap((scheme) =>
    entriesAt('schemes', scheme).map(([role, value]): Definition => ({
      document,
      keys: ['schemes', scheme, role],
      path: ['md', 'sys', 'color', role],
      type: 'color',
      value,
      when: scheme === base ? undefined : inTheme(scheme),
    })),
  );
  // The CSS export has no variables for these.
  const tones = entriesAt('palettes').flatMap(([palette]) =>
    entriesAt('palettes', palette).map(([tone, value]): Definition => ({
      document,
      keys: ['palettes', palette, tone],
      path: ['md', 'ref', 'palette', palette + tone],
      type: 'color',
      value,
      private: true,
    })),
  );
  return { definitions: [...roles, ...tones], themeChoices: [themes] };
}
