import { expect, test } from 'vitest';
import { createTokenProject, eventually, serve } from './setup.js';

const editsOf = ({ edit }) => edit.documentChanges[0].edits;

test('a safe fix is preferred, and suggestions come in their order', async () => {
  const client = await serve(createTokenProject());
  const titlesAt = async (marked) =>
    (await client.actions('a.css', marked)).map(({ title, isPreferred }) =>
      isPreferred ? `${title}!` : title,
    );

  expect(await titlesAt('a { gap: 4‸px }')).toEqual([
    'Use var(--space-1)!',
    'Disable design-token/spacing for this line',
    'Apply all safe design-lint fixes',
  ]);
  expect(await titlesAt('a { gap: 7‸px }')).toEqual([
    'Use var(--space-2)',
    'Use var(--space-1)',
    'Use var(--space-2) (0.5rem) for every 7px as gap, in the whole project',
    'Use var(--space-1) (4px) for every 7px as gap, in the whole project',
    'Keep every 7px as gap, in the whole project',
    'Disable design-token/spacing for this line',
  ]);
  expect(await titlesAt('a‸ { gap: 7px }')).toEqual([]);
});

test('fix all applies no suggestion and adds no comment, as --fix does not', async () => {
  const text =
    '/* 😀 */\r\na { gap: 7px; margin: 4px 8px }\r\nb { gap: 24px }\r\ni { color: #0a66c2 }\r\n';
  const project = createTokenProject({ 'a.css': text });
  const client = await serve(project);
  const actions = await client.actions('a.css', text, ['source.fixAll.design-lint']);
  await project.run('a.css --fix');
  expect(actions.map((action) => client.applied('a.css', editsOf(action)))).toEqual([
    project.read('a.css'),
  ]);
  expect(project.read('a.css')).toContain('gap: 7px; margin: var(--space-1) var(--space-2)');
});

test('after fast edits, a fix is for the newest text or is withheld', async () => {
  const client = await serve(createTokenProject());
  const texts = Array.from({ length: 8 }, (_, count) => `${'b {}\n'.repeat(count)}a { gap: 4px }`);
  const answers = await Promise.all(
    texts.map((text) => client.actions('a.css', text, ['source.fixAll'])),
  );

  for (const [index, actions] of answers.entries())
    for (const { edit } of actions)
      expect(edit.documentChanges[0].textDocument.version).toBe(index + 1);
  expect(client.applied('a.css', editsOf(answers.at(-1)[0]))).toBe(
    texts.at(-1).replace('4px', 'var(--space-1)'),
  );
});

test('each language is disabled in its own comment', async () => {
  const client = await serve(createTokenProject());
  const note = 'design-lint-disable-next-line design-token/spacing';
  const styled = "import styled from 'styled-components';\nconst A = styled.a`\n";
  for (const [name, before, comment, line] of [
    ['a.css', 'a {\r\n', `  /* ${note} */\r\n`, '  gap: ‸7px }'],
    ['a.scss', 'a {\n', `\t// ${note}\n`, '\tgap: ‸7px }'],
    ['a.tsx', '<a style={{\n', `// ${note}\n`, 'gap: ‸7 }} />'],
    ['b.tsx', '<p>\n', `{/* ${note} */}\n`, '<a style={{ gap: ‸7 }} /></p>'],
    ['c.tsx', styled, `/* ${note} */\n`, 'gap: ‸7px;`'],
    ['a.vue', '<template>\n', `<!-- ${note} -->\n`, '<a style="gap: ‸7px" /></template>'],
    ['a.svelte', '<style>\n', `/* ${note} */\n`, 'a { gap: ‸7px }</style>'],
  ]) {
    const action = (await client.actions(name, before + line)).find(({ title }) =>
      title.startsWith('Disable'),
    );
    expect(client.applied(name, editsOf(action))).toBe(before + comment + line.replace('‸', ''));
  }

  const twice =
    '/* design-lint-disable-next-line design-token/colors */\na { gap: ‸7px; color: red }';
  const action = (await client.actions('b.css', twice)).at(-1);
  expect(client.applied('b.css', editsOf(action))).toContain(
    `${note}, design-token/colors */\na {`,
  );
});

test('a decision is recorded, and rewrites all such cases', async () => {
  const project = createTokenProject({ 'b.css': 'b { gap: 1.5rem; margin: 4px }' });
  const client = await serve(project);
  const actions = await client.actions('a.css', 'a { gap: 24‸px }');
  const { command } = actions.find(({ title }) =>
    title.startsWith('Use var(--gutter-b) for every 24px'),
  );
  await client.request('workspace/executeCommand', command);

  expect(
    client.edits[0].documentChanges.map(({ textDocument, edits }) => [
      textDocument,
      edits.map(({ newText }) => newText),
    ]),
  ).toEqual([
    [{ uri: client.uriOf('b.css'), version: null }, ['var(--gutter-b)']],
    [{ uri: client.uriOf('a.css'), version: 1 }, ['var(--gutter-b)']],
  ]);
  expect(await project.findings('b.css')).toContain(
    'b.css:1 Use var(--gutter-b) instead of 1.5rem.',
  );
  await eventually(() => client.findings('a.css')).toEqual([
    'Use var(--gutter-b) instead of 24px.',
  ]);
});

test('an unequal value can be given a token everywhere, or be kept', async () => {
  const project = createTokenProject({ 'b.css': 'b { gap: 7px; margin: 5px }' });
  const client = await serve(project);
  const choose = async (marked, wanted) => {
    const { command } = (await client.actions('a.css', marked)).find(
      ({ title }) => title === wanted,
    );
    await client.request('workspace/executeCommand', command);
  };

  await choose(
    'a { gap: 7‸px }',
    'Use var(--space-2) (0.5rem) for every 7px as gap, in the whole project',
  );
  expect(client.edits[0].documentChanges.flatMap(({ edits }) => edits)).toMatchObject([
    { newText: 'var(--space-2)' },
    { newText: 'var(--space-2)' },
  ]);

  await choose('a { margin: 5‸px }', 'Keep every 5px as margin, in the whole project');
  await eventually(() => client.findings('a.css')).toEqual([]);
  expect(await project.findings('b.css')).toEqual([
    expect.stringContaining('var(--space-2) instead of 7px'),
  ]);
  expect(client.edits).toHaveLength(1);
});
