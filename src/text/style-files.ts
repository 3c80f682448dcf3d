import { MARKUP_FILE } from './component-files.js';
import type { Range } from './range.js';

export const STYLESHEET_FILE = /\.(?:p?css|s[ac]ss|less|styl|postcss|sss)$/i;

export const MINIFIED_FILE = /\.min\.\w+$/;

/** A `<style>`, with its content as the group. */
export const STYLE_BLOCK = /<style\b[^>]*>([^]*?)<\/style/dgi;

const PREPROCESSED_BLOCK =
  /<style\b[^>]*\b(?:lang=["']?|type=["']text\/)(s[ac]ss|less)\b[^>]*>([^]*?)<\/style/dgi;

/** All of a Sass or Less file, or each such `<style>` of a component, with its language. */
export function preprocessedParts(
  text: string,
  filename: string,
): { language: string; range: Range }[] {
  const language = /\.(s[ac]ss|less)$/i.exec(filename)?.[1]?.toLowerCase();
  if (language) return [{ language, range: [0, text.length] }];
  if (!MARKUP_FILE.test(filename)) return [];
  return Array.from(text.matchAll(PREPROCESSED_BLOCK), ({ 1: lang = '', indices }) => ({
    language: lang.toLowerCase(),
    range: indices?.[2] ?? [0, 0],
  }));
}
