// The caps are far above what linear work takes. They catch a blow-up, and measure no speed.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';

const CAPPED = {
  timeout: 50_000,
  env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=1024' },
};

const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const tokensOf = (count, make) =>
  Object.fromEntries(numbered(count, (index) => [`t${index}`, make(index)]));

function lint(files, config) {
  const { stdout, stderr, code } = createConfiguredProject(files, config).spawn(
    '--format json',
    CAPPED,
  );
  const results = code === 2 ? [] : JSON.parse(stdout);
  return {
    stderr,
    messages: results.map(({ messages }) => messages.map(({ message }) => message)),
  };
}

const nestedSources = (depth) => ({
  'a.astro': nested('<b>', '<a style="gap:8px"></a>', '</b>', depth),
  'a.css': nested('a{', 'gap:8px', '}', depth),
  'a.html': nested('<b>', '<a style="gap:8px"></a>', '</b>', depth),
  'a.scss': `a{gap:${nested('calc(', '8px', ')', depth)}}`,
  'a.svelte': nested('<b>', '<a style="gap:8px"></a>', '</b>', depth),
  'a.tsx': nested('<b>', '<a style={{ gap: 8 }} />', '</b>', depth),
  'a.vue': `<template>${nested('<b>', '<a style="gap:8px" />', '</b>', depth)}</template>`,
});

test('code may nest 500 deep', () => {
  expect(lint(nestedSources(500)).messages).toEqual(
    Array(7).fill([expect.stringMatching(/^Use /)]),
  );
});

test('a file that is too deep or too large is refused alone', () => {
  const { messages } = lint({ ...nestedSources(20_000), 'z.css': ' '.repeat(11 * 2 ** 20) });
  expect(
    messages.flat().map((message) => /nests too deeply|^Use|larger than 10 MB/.exec(message)?.[0]),
  ).toEqual([...Array(7).fill('nests too deeply'), 'larger than 10 MB']);
});

test('5 MB on one line, with 20,000 findings', () => {
  const rule = (index) =>
    `.rule-${index}{gap:8px;background:url(${'images/'.repeat(26)}a.png);display:flex;flex-direction:column}`;
  const text = numbered(20_000, rule).join('');
  expect(text.length).toBeGreaterThan(5e6);
  expect(lint({ 'a.css': text }).messages[0]).toHaveLength(20_000);
});

test('10,000 findings outside the class that has the tokens, beside as many reads inside it', () => {
  const rule = (index) => `.app .a${index} { gap: var(--space-4) } .b${index} { gap: 8px }\n`;
  const files = {
    't.css': '.app { --space-2: 8px; --space-4: 16px }',
    'a.css': numbered(10_000, rule).join(''),
  };
  expect(lint(files, { tokens: 't.css' }).messages[0]).toHaveLength(10_000);
});

test('a dry run with too many edits for a short patch still applies', () => {
  const before = numbered(3000, (index) => `.a${index} { gap: 8px }`).join('\n');
  const project = createConfiguredProject({ 'a.css': before });
  spawnSync('git', ['apply'], {
    cwd: project.root,
    input: project.spawn('--fix-dry-run', CAPPED).stdout,
  });
  expect(project.read('a.css')).toBe(before.replaceAll('8px', 'var(--space-2)'));
});

test.each([
  ['t.json', nested('{"a":', '1', '}', 20_000), 'nests more than 100 levels'],
  ['t.yaml', nested('{a: ', '1', '}', 20_000), 'nests more than 100 levels'],
  [
    't.yaml',
    `a0: &a0 {$value: red}\n${numbered(40, (n) => `a${n + 1}: &a${n + 1} {x: *a${n}, y: *a${n}}`).join('\n')}`,
    'aliases expand more than 10000 times',
  ],
  ['t.yaml', 'a: {$value: red}\na: {$value: blue}', 't.yaml:2:1: The key "a" stands twice'],
  [
    't.json',
    tokensOf(40, (n) =>
      n
        ? { a: { $extends: `{t${n - 1}}` }, b: { $extends: `{t${n - 1}}` } }
        : { x: { $value: 'red' } },
    ),
    'copies more than 50000 tokens',
  ],
  [
    't.json',
    {
      resolutionOrder: [{ $ref: '#/sets/t14' }],
      sets: tokensOf(15, (n) => ({
        sources: n ? Array(9).fill({ $ref: `#/sets/t${n - 1}` }) : [],
      })),
    },
    'more than 10000 sources',
  ],
])('the token file %s is refused (%#)', (name, content, reason) => {
  expect(lint({ [name]: content }, { tokens: name }).stderr).toContain(reason);
});

test.each([
  [tokensOf(102, (n) => ({ $value: n ? `{t${n - 1}}` : 'red' })), 'more than 100 deep'],
  [
    tokensOf(60, (n) => ({ $value: n ? `{t${n - 1}} {t${n - 1}}` : 'a' })),
    'longer than 1000000 characters',
  ],
  [
    tokensOf(60, (n) => ({ $type: 'list', $value: n ? [`{t${n - 1}}`, `{t${n - 1}}`] : ['a'] })),
    'longer than 1000000 characters',
  ],
])('a token past a limit is invalid, and the rest are not (%#)', (tokens, reason) => {
  expect(lint({ 't.json': tokens }, { tokens: 't.json' }).messages.flat()).toEqual([
    expect.stringContaining(reason),
  ]);
});
