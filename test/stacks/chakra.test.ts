import { expect, test } from 'vitest';
import { createSetup } from '../setup/support.js';

const createChakra = (theme, files = {}) =>
  createSetup({
    'package.json': { name: 'shelf', dependencies: { '@chakra-ui/react': '^2.8.0' } },
    'src/theme.ts': `import { extendTheme, theme as base } from '@chakra-ui/react';\n${theme}`,
    'src/app.tsx': `import { Box, ChakraProvider } from '@chakra-ui/react';
      import { theme } from './theme';
      export const App = () => <ChakraProvider theme={theme}><Box bg="#8a2fb8" /></ChakraProvider>;`,
    ...files,
  });

test("without the package, the project's own theme is read, and the loss is named", async () => {
  const project = createChakra(
    "export const theme = extendTheme({ colors: { plum: '#8a2fb8' } });",
  );
  expect((await project.run('init --yes')).stdout).toContain('only the tokens of your own theme');
  expect(await project.fixed('src/app.tsx')).toContain('<Box bg="plum" />');
});

test('a theme that is built from a token file in a loop is followed', async () => {
  const project = createChakra(
    `import data from './colors.json';
    const colors = {};
    Object.entries(data).forEach(([name, token]) => {
      if (typeof token === 'object' && '$value' in token)
        colors[name.replace(/\\s+/g, '-').toLowerCase()] = token.$value;
    });
    export const theme = { ...base, config: {}, colors };`,
    { 'src/colors.json': { 'Brand Plum': { $type: 'color', $value: '#8a2fb8' } } },
  );
  expect((await project.init()).tokens).toEqual([{ library: 'chakra', theme: ['src/app.tsx'] }]);
  const [token] = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(token).toMatchObject({
    variable: '--colors-brand-plum',
    source: { file: project.path('src/colors.json') },
  });
  expect(await project.fixed('src/app.tsx')).toContain('<Box bg="brand-plum" />');
});

test('a colour that may be replaced at run time is only suggested', async () => {
  const project = createChakra(
    "export const theme = extendTheme({ colors: { plum: window.brand ?? '#8a2fb8' } });",
  );
  await project.init();
  expect(await project.findings()).toEqual([
    expect.stringContaining('theme.ts may give it another value at run time'),
  ]);
});
