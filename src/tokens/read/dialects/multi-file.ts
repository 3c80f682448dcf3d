import path from 'node:path';
import { memberOf } from '../../../data/records.js';
import { toId } from '../../names/paths.js';
import type { Reading, TokenDocument } from '../definition.js';
import { themeOfMode } from './figma/collections.js';
import { defaultTheme, readStudioProject } from './studio/project.js';
import { readTree } from './tree.js';

/** Reads a Tokens Studio project that is kept as a folder, a file to each set. */
export function readStudioFolder(
  documents: readonly TokenDocument[],
): { reading: Reading; members: TokenDocument[] } | undefined {
  const named = (name: string): TokenDocument | undefined =>
    documents.find(({ file }) => path.basename(file) === name);
  const [metadata, themes] = [named('$metadata.json'), named('$themes.json')];
  const marker = metadata ?? themes;
  if (!marker) return undefined;

  const folder = path.dirname(marker.file) + path.sep;
  const members = documents.filter(({ file }) => file.startsWith(folder));
  const sets = members
    .filter((member) => member !== metadata && member !== themes)
    .map((set) => {
      const name = set.file.slice(folder.length).replace(/\.\w+$/, '');
      return [name.replaceAll(path.sep, '/'), set] as const;
    });
  const project = { sets: new Map(sets), metadata: metadata?.data, themes: themes?.data };
  return { reading: readStudioProject(project), members };
}

/** Figma exports a file for each mode of a collection. Gives the theme of each but the default. */
export function themesOfFigmaModes(
  documents: readonly TokenDocument[],
): Map<TokenDocument, string> {
  const collections = new Map<string, Map<string, TokenDocument>>();
  for (const document of documents) {
    const mode = memberOf(memberOf(document.data, '$extensions'), 'com.figma.modeName');
    if (typeof mode !== 'string') continue;
    // The files of one collection define the same variables.
    const [firstId = ''] = readTree(document, '$')
      .definitions.map((item) => toId(item.path))
      .sort();
    const modes = collections.get(firstId) ?? new Map<string, TokenDocument>();
    collections.set(firstId, modes.set(themeOfMode(mode), document));
  }

  return new Map(
    [...collections.values()].flatMap((modes) => {
      const base = defaultTheme([...modes.keys()]);
      return [...modes].flatMap(([name, document]) =>
        name === base ? [] : [[document, name] as const],
      );
    }),
  );
}
