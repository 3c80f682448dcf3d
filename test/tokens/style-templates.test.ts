import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

async function tokensOf(files, theme = 'default') {
  const project = createProject({
    'designlint.config.json': { tokens: [{ script: 'theme.ts' }] },
    ...files,
  });
  const { stdout } = await project.run(`tokens --format json --theme ${theme}`);
  return JSON.parse(stdout).flatMap(({ variable, css, source }) =>
    variable ? `${variable} ${css} ${source.line}:${source.column}` : [],
  );
}

test.each([
  ['Lit', "import { css, unsafeCSS } from 'lit';", 'css', 'unsafeCSS(ink)'],
  [
    'styled-components',
    "import { createGlobalStyle } from 'styled-components';",
    'createGlobalStyle',
    'ink',
  ],
])('a template of %s declares tokens, with its holes filled', async (_, head, tag, hole) => {
  const lines = [
    head,
    "const ink = '#212121';",
    `export const globals = ${tag}\``,
    '  ${reset}',
    '  :root {',
    `    --ink: \${${hole}};`,
    '    --paper: ${(props) => props.paper};',
    '    --space-2: 8px;',
    '  }',
    '  ${Card} { --card-gap: 4px; }',
    '`;',
  ];
  expect(await tokensOf({ 'theme.ts': lines.join('\r\n') })).toEqual([
    '--ink #212121 6:5',
    '--space-2 8px 8:5',
  ]);
});

test('a template that is named for the dark theme gives that', async () => {
  const theme = `export const colors = css\`html { --ink: #000; }\`;
export const darkColors = css\`html { --ink: #fff; }\`;`;
  expect(await tokensOf({ 'theme.ts': theme })).toEqual(['--ink #000 1:34']);
  expect(await tokensOf({ 'theme.ts': theme }, 'dark')).toEqual(['--ink #fff 2:38']);
});
