import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

async function valuesIn(stylesheet, args = '') {
  const project = createProject({
    'designlint.config.json': { tokens: 'vars.css' },
    'vars.css': stylesheet,
  });
  const tokens = JSON.parse((await project.run(`tokens ${args} --format json`)).stdout);
  return Object.fromEntries(tokens.map(({ id, css }) => [id, css]));
}

const inks = (color, count) =>
  Array.from({ length: count }, (_, step) => `--ink-${step}: ${color};`).join(' ');

test('a class that its themes are named after is the root, and the light one the default', async () => {
  const stylesheet = `.app { --gap: 4px }
    .app_theme_light { ${inks('#111', 30)} }
    .app_theme_dark { ${inks('#eee', 30)} }`;
  expect(await valuesIn(stylesheet)).toMatchObject({ gap: '4px', 'ink-0': '#111' });
  expect(await valuesIn(stylesheet, '--theme app-dark')).toMatchObject({ 'ink-0': '#eee' });
});

test('a component with a dark variant is no root', async () => {
  const stylesheet = `:root { --a: 1px; --b: 2px }
    .button { --gap: 4px }
    .button--dark { ${inks('#eee', 2)} }`;
  expect(await valuesIn(stylesheet)).toEqual({ a: '1px', b: '2px' });
});
