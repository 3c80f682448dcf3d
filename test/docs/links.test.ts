import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SOURCE_RULES, TOKEN_RULES } from '../../rules/index.js';
import { readPage } from '../support/markdown.js';
import { ROOT } from '../support/project.js';

const filesIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .map((name) => path.join(folder, name));
const exists = (file) => fs.existsSync(path.join(ROOT, file));

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...filesIn('docs').filter((name) => name.endsWith('.md')),
];

const proseOf = (page) => readPage(page).replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them of headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Each link of a page that stays in the repository, from its root. */
function linksOf(page) {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return Array.from(links, ([, target, anchor]) => ({
    file: target === '' ? page : path.join(path.dirname(page), target),
    anchor,
  }));
}

const isDead = ({ file, anchor }) =>
  !exists(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(linksOf(page).filter(isDead)).toEqual([]);
});

test('every page is in the table of the README, or in the list of rules', () => {
  const lists = ['README.md', 'docs/rules/README.md', 'docs/audit.md'];
  const listed = lists.flatMap(linksOf).map(({ file }) => file);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
});

test('every rule has the page that editors link to', () => {
  const rules = [...SOURCE_RULES, ...TOKEN_RULES];
  const pages = rules.map(({ name }) => `docs/rules/${name.replace('.', '/')}.md`);
  expect(pages.filter((page) => !exists(page))).toEqual([]);
});

test('the pages that the code names exist', () => {
  const sources = ['src', 'rules', 'formatters', 'scripts', 'test/bench']
    .flatMap(filesIn)
    .filter((name) => /\.[jt]s$/.test(name));
  const named = [...sources, '.dependency-cruiser.js', 'editors/vscode/README.md'].flatMap((name) =>
    Array.from(
      readPage(name).matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g),
      ([, file, anchor]) => ({ file, anchor }),
    ),
  );
  expect(named).not.toEqual([]);
  expect(named.filter(isDead)).toEqual([]);
});
