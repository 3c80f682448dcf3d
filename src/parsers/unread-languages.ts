import path from 'node:path';

/** Kinds of file that can hold styles, and that no parser here reads. */
const UNREAD = new Set(
  'astro mdx marko riot postcss sss php erb haml slim twig liquid hbs njk ejs pug jinja cshtml razor'
    .split(' ')
    .map((extension) => `.${extension}`),
);

export function isUnreadStyleFile(filename: string): boolean {
  return UNREAD.has(path.extname(filename).toLowerCase());
}
