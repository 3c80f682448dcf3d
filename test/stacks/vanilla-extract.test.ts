import { expect, test } from 'vitest';
import { createSetup } from '../setup/support.js';

test("a package's contract has that package's values, and the project's as themes", async () => {
  const project = createSetup({
    'package.json': { name: 'shelf', dependencies: { '@vanilla-extract/css': '1', kit: '1' } },
    'node_modules/kit/package.json': { name: 'kit', version: '1.0.0', module: 'dist/index.js' },
    'node_modules/kit/dist/index.js': 'var color = { brand: "var(--x1)" }; export { color };',
    'node_modules/kit/dist/style.css': '.x0 { --x1: #0055ff }',
    'src/theme.css.ts': `import { createTheme } from '@vanilla-extract/css';
      import { color } from 'kit';
      export const darkTheme = createTheme(color, { brand: '#88aaff' });`,
    'src/a.css.ts': `import { style } from '@vanilla-extract/css';
      export const a = style({ color: '#0055ff' });`,
    'src/b.css': 'b { color: #0056ff }',
  });
  await project.init();
  const valueIn = async (theme) =>
    JSON.parse((await project.run(`tokens --format json --theme ${theme}`)).stdout)[0].css;
  expect([await valueIn('default'), await valueIn('dark')]).toEqual(['#0055ff', '#88aaff']);
  expect(await project.findings()).toEqual(['src/a.css.ts:2 Use color.brand instead of #0055ff.']);
  expect(await project.fixed('src/a.css.ts')).toContain("import { color } from 'kit';");
});
