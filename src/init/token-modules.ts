import { textOrNothing } from '../config/text-file.js';
import { wordsOf } from '../tokens/names/paths.js';
import type { ProjectFile } from './inventory.js';

const SCRIPT = /(?<!\.(?:d|test|spec|stories))\.[cm]?[jt]sx?$/;
const THEME_WORD = /^(?:tokens?|themes?|theming|colou?rs|palettes?|tailwind)$/;
const NAMED_COLOR = /[\w'"\]]\s*[:=]\s*['"`](?:#[\da-f]{3,8}['"`]|(?:rgb|hsl|oklch)a?\(\s*\d)/gi;

/** Fewer named colours are those of one chart or badge. */
const PALETTE_SIZE = 6;

/** The scripts that are named for a theme and give names to many colours, the richest first. */
export function findTokenModules(files: readonly ProjectFile[]): string[] {
  return files
    .filter(({ name, standing }) => standing === 'source' && SCRIPT.test(name))
    .filter(({ name }) => wordsOf(name.split('/').slice(-2)).some((word) => THEME_WORD.test(word)))
    .map(({ name, file }) => ({ name, size: textOrNothing(file).match(NAMED_COLOR)?.length ?? 0 }))
    .filter(({ size }) => size >= PALETTE_SIZE)
    .sort((first, second) => second.size - first.size)
    .map(({ name }) => name);
}
