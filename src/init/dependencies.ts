import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../config/modules.js';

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
