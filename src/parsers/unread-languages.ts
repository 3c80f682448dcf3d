import path from 'node:path';
import { canParse } from './parse-source.js';

/** Kinds of file that can hold styles, and that no parser here reads. */
const UNREAD = new Set(
  'mdx marko riot postcss sss php haml slim ejs pug'.split(' ').map((extension) => `.${extension}`),
);

export function isUnreadStyleFile(filename: string): boolean {
  return UNREAD.has(path.extname(filename).toLowerCase()) && !canParse(filename);
}
