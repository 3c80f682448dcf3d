import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.js';

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The fenced blocks of a text. A label is the word after the language, such as a file's name. */
export function blocksOf(markdown) {
  const blocks = markdown.matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```/gm);
  return Array.from(blocks, ([, language, label, text]) => ({ language, label, text }));
}

/** The labelled blocks below one heading of a page, as files. */
export function filesUnder(page, heading) {
  const section = readPage(page)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const labelled = blocksOf(section).filter(({ label }) => label);
  return Object.fromEntries(labelled.map(({ label, text }) => [label, text]));
}
