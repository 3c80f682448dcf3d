import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../config/modules.js';
import { readText } from '../config/text-file.js';
import { isRecord, memberOf } from '../data/records.js';

const FRAMEWORKS: Readonly<Record<string, RegExp>> = {
  React: /^react$/,
  'React Native': /^react-native$/,
  Vue: /^(?:vue|nuxt)$/,
  Svelte: /^svelte$/,
  Angular: /^@angular\/core$/,
  Lit: /^lit$/,
  Tailwind: /^tailwindcss$/,
  'styled-components': /^styled-components$/,
  Emotion: /^@emotion\//,
  MUI: /^@mui\//,
  'vanilla-extract': /^@vanilla-extract\//,
  Sass: /^(?:node-)?sass(?:-embedded)?$/,
  Less: /^less$/,
};

const TOKEN_PACKAGE = /(?:^|[/-])(?:tokens|primitives|open-props|design-system)(?:$|[/-])/;

/** The names of all that the package.json of a folder depends on. */
export async function readDependencies(folder: string): Promise<string[]> {
  const manifest = await readText(path.join(folder, 'package.json'))
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);
  const lists = ['dependencies', 'devDependencies', 'peerDependencies'].map((key) =>
    memberOf(manifest, key),
  );
  return [...new Set(lists.filter(isRecord).flatMap((list) => Object.keys(list)))];
}

export function frameworksAmong(dependencies: readonly string[]): string[] {
  return Object.entries(FRAMEWORKS)
    .filter(([, pattern]) => dependencies.some((name) => pattern.test(name)))
    .map(([framework]) => framework);
}

/** The dependencies that are named as token packages are, with their folders if they are installed. */
export function tokenPackagesAmong(
  dependencies: readonly string[],
  from: string,
): { name: string; folder: string | undefined }[] {
  return dependencies
    .filter((name) => TOKEN_PACKAGE.test(name))
    .map((name) => ({
      name,
      folder: [...foldersUpFrom(from)]
        .map((folder) => path.join(folder, 'node_modules', name))
        .find((folder) => existsSync(folder)),
    }));
}
