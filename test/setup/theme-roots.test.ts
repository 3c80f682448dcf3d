import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const colors = (count, blue) =>
  Array.from({ length: count }, (_, step) => `--color-text-${step}: rgb(9 ${step} ${blue});`).join(
    '\n',
  );

async function tokensAfterInit(files, theme) {
  const project = createProject({
    'src/card.css': '.card { color: var(--color-text-1) }',
    ...files,
  });
  await project.run('init --yes');
  const { stdout } = await project.run(`tokens --format json --theme ${theme}`);
  return JSON.parse(stdout).map(({ css }) => css);
}

test('init finds mixins that only the blocks of themes include', async () => {
  const files = {
    'src/_parts.scss': `@mixin day { ${colors(6, 0)} } @mixin night { ${colors(6, 200)} }`,
    'src/base.scss': `@use 'parts';
      [data-color-scheme='dark'] { @include parts.night; }
      [data-color-scheme='light'] { @include parts.day; }`,
  };
  expect(await tokensAfterInit(files, 'default')).toContain('rgb(9 5 0)');
  expect(await tokensAfterInit(files, 'dark')).toContain('rgb(9 5 200)');
});

test('a root class may share its theme with its dialogs', async () => {
  const files = {
    'src/root.css': `.editor, .editor-dialog, [data-popper] { ${colors(24, 0)} }
      body.editor-dark .editor, body.editor-dark .editor-dialog { ${colors(24, 200)} }`,
  };
  expect(await tokensAfterInit(files, 'default')).toContain('rgb(9 5 0)');
  expect(await tokensAfterInit(files, 'editor-dark')).toContain('rgb(9 5 200)');
});
