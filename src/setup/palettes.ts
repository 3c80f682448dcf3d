import { wordsOf } from '../tokens/names/paths.js';
import { isScript } from '../tokens/read/carriers/open.js';
import type { CodeFile } from './code.js';

const THEME_WORD = /^(?:tokens?|themes?|theming|colou?rs|palettes?|tailwind)$/;
const NAMED_COLOR =
  /[\w'"\]](?:\s*:|\s+=)\s*['"`](?:#[\da-f]{3,8}['"`]|(?:rgb|hsl|oklch)a?\(\s*\d)/gi;

/** Many themes are sorted into folders, as `themes/light/pastel.js`. */
const SKIN_PATH = /(?:^|\/)themes?\/[^/]+\/[^/]+$/;

/** Fewer named colours are those of one chart or badge. */
export const PALETTE_SIZE = 6;

export const wordsAround = ({ name }: CodeFile): string[] => wordsOf(name.split('/').slice(-2));
export const colorsIn = ({ text }: CodeFile): number => text.match(NAMED_COLOR)?.length ?? 0;
export const isNamedForTheme = (file: CodeFile): boolean =>
  wordsAround(file).some((word) => THEME_WORD.test(word)) ||
  (SKIN_PATH.test(file.name) && colorsIn(file) >= PALETTE_SIZE);

/** The scripts that are named for a theme and give names to many colours, the richest first. */
export function findPalettes(code: readonly CodeFile[]): string[] {
  return code
    .filter(
      (file) =>
        isScript(file.file) &&
        !/\.(?:d|test|spec|stories)\.\w+$/.test(file.name) &&
        isNamedForTheme(file),
    )
    .map((file) => ({ name: file.name, size: colorsIn(file) }))
    .filter(({ size }) => size >= PALETTE_SIZE)
    .sort((first, second) => second.size - first.size)
    .map(({ name }) => name);
}
