import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const create = (files) =>
  createProject({
    'designlint.config.json': {
      tokens: 'app.css',
      extends: ['recommended'],
      rules: { 'design-token/no-palette': 'warn' },
    },
    'app.css': `@import 'tailwindcss';
      @theme { --color-brand: #0a66c2; --color-danger: #c81e1e; --color-text-muted: #71717a; }
      @utility text-muted { color: var(--color-text-muted); }`,
    ...files,
  });
const messagesOf = async (name, text) =>
  JSON.parse((await create({ [name]: text }).run(`${name} --format json`)).stdout)[0].messages;

test.each([
  ['a.ts', "export const TONE = { bad: 'text-red-600 font-bold' };", 1],
  ['a.ts', "export const tone = (bad) => (bad ? 'flex text-red-600' : 'text-brand');", 1],
  ['a.ts', 'export function tone(size) { return `text-red-600 p-${size}`; }', 1],
  ['a.ts', "export const badge = variants({ tone: { bad: ['bg-red-600'] } });", 1],
  ['a.tsx', '<Icon wrapperClass="text-red-600" iconClasses={on && "bg-red-600"} />', 2],
  [
    'a.vue',
    '<template><Icon icon-class="text-red-600" :ringClass="\'ring-red-600\'" /></template>',
    2,
  ],
  ['a.svelte', '<Icon iconClass="text-red-600" />', 1],
  ['a.tsx', "const bad = 'text-red-600'; <a className={bad} />", 1],
  ['a.tsx', '<Icon label="text-red-600" />', 0],
  ['a.ts', "export const help = 'Use text-red-600 for errors';", 0],
  [
    'a.ts',
    "export const NAMES = { 'text-red-600': 1 }; if (name === 'text-red-600') log('text-red-600');",
    0,
  ],
])('%s: %s', async (name, text, count) => expect(await messagesOf(name, text)).toHaveLength(count));

test("a utility of the project's own is offered, written, and counted as a use", async () => {
  const [{ suggestions }] = await messagesOf('a.html', '<p class="text-zinc-500">');
  expect(suggestions[0].fix.text).toBe('text-muted');

  const project = create({
    'a.html': '<p class="hover:text-[#71717a]"><b class="text-[#71717a]/50">',
  });
  await project.run('--fix');
  expect(project.read('a.html')).toBe('<p class="hover:text-muted"><b class="text-text-muted/50">');

  const user = create({ 'a.html': '<p class="text-muted">' });
  await user.run('--learn');
  expect(Object.keys(JSON.parse(user.read('designlint-habits.json')).tokens)).toEqual([
    'color-text-muted',
  ]);
});

test('a finding whose fix replaces a class spans it, and the baseline knows it by its literal', async () => {
  const project = create({ 'a.html': '<p class="bg-[#0a66c2]">' });
  expect(await messagesOf('a.html', project.read('a.html'))).toMatchObject([
    { column: 11, endColumn: 23 },
  ]);
  await project.run('--update-baseline');
  expect(project.read('designlint-baseline.json')).toContain('"#0a66c2"');
});
