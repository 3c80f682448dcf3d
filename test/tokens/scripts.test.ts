import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/** The tokens of the first file, which is not run, as `id: css`. */
async function read(files, theme = 'default') {
  const [script] = Object.keys(files);
  const project = createProject({ ...files, 'designlint.config.json': { tokens: { script } } });
  const { stdout, stderr } = await project.run(`tokens --format json --theme ${theme}`);
  expect(stderr).toBe('');
  return Object.fromEntries(JSON.parse(stdout).map(({ id, css }) => [id, css]));
}

describe('a module that is not run', () => {
  test('gives constants, spreads, members, imports and what functions return', async () => {
    const files = {
      'theme.ts': `
        import { darken } from 'polished';
        import base, { unit } from './base.js';
        import * as hues from '@/hues';
        const rem = (pixels: number) => \`\${pixels / 16}rem\`;
        function build({ accent = '#111111', ...rest }: Options) {
          const { white } = base;
          return { ...base, accent, text: white, hover: darken(0.1, accent) };
        }
        export const theme = {
          ...build({ accent: hues.blue }),
          space: [0, unit, unit * 2],
          fontSize: rem(14),
          fontFamily: ['Inter', 'sans-serif'].join(', '),
        } as const;`,
      'base.ts': `export const unit = 4; export default Object.freeze({ white: '#fff' });`,
      'src/hues.ts': `export const blue = '#0a66c2';`,
      'tsconfig.json': {
        extends: 'absent/tsconfig',
        compilerOptions: { paths: { '@/*': ['./src/*'] } },
      },
    };
    expect(await read(files)).toEqual({
      white: '#fff',
      accent: '#0a66c2',
      text: '#fff',
      'space.0': '0px',
      'space.1': '4px',
      'space.2': '8px',
      fontSize: '0.875rem',
      fontFamily: 'Inter, sans-serif',
    });
  });

  test('has no effect, and each token has the position of its key', async () => {
    const project = createProject({
      'designlint.config.json': { tokens: { script: 'theme.cjs' } },
      'theme.cjs': `require('node:fs').writeFileSync(__dirname + '/ran', '');
const shared = require('./shared.cjs');
module.exports = { ...shared,
  text: '#222' };`,
      'shared.cjs': `exports.text = '#000';\nexports.accent = '#0a66c2';`,
    });
    const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
    expect(
      tokens.map(({ id, source, variable }) => [
        id,
        source.file.split('/').at(-1),
        source.line,
        source.column,
        variable,
      ]),
    ).toEqual([
      ['text', 'theme.cjs', 4, 3, null],
      ['accent', 'shared.cjs', 2, 9, null],
    ]);
    expect(fs.existsSync(project.path('ran'))).toBe(false);
  });

  test('has no token in a constant that is no design value', async () => {
    const constants = `
      export const TIMEOUT = 3000, API = '/api', VERSION = '2';
      export const BRAND = '#0a66c2';
      export enum Radius { Small = 4 }
      export const timing = { quick: 300 };
      export const lineHeights = { body: 1.5, title: 32 };`;
    expect(await read({ 'constants.ts': constants })).toEqual({
      BRAND: '#0a66c2',
      'Radius.Small': '4px',
      'timing.quick': '300ms',
      'lineHeights.body': '1.5',
      'lineHeights.title': '32px',
    });
  });

  test.each([
    [
      'an object for each',
      `export const themes = { light: { text: '#111' }, dark: { text: '#eee' } };`,
      'text',
    ],
    [
      'an object for each, of colours',
      `export const colors = { light: { text: '#111' }, dark: { text: '#eee' } };`,
      'colors.text',
    ],
    [
      'an export for each',
      `export const darkTheme = { text: '#eee' }, lightTheme = { text: '#111' };`,
      'text',
    ],
    [
      'an export of colours for each',
      `export const lightColors = { text: '#111' }, darkColors = { text: '#eee' };`,
      'colors.text',
    ],
    [
      'a function for each',
      `export const light = { text: '#111' }; export const buildDarkTheme = (own) => ({ ...own, text: '#eee' });`,
      'text',
    ],
    [
      'a mode',
      `export const getTheme = (mode) => ({ text: mode === 'light' ? '#111' : '#eee' });`,
      'text',
    ],
    [
      'a switch',
      `export function getTheme(name) { switch (name) { case 'dark': return { text: '#eee' }; default: return { text: '#111' }; } }`,
      'text',
    ],
    [
      'a flag',
      `export default function makeTheme({ isDark }) { if (!isDark) return { text: '#111' }; return { text: '#eee' }; }`,
      'text',
    ],
    [
      'the modes of Theme UI',
      `export default { colors: { text: '#111', modes: { dark: { text: '#eee' } } }, space: [] };`,
      'colors.text',
    ],
  ])('has themes through %s', async (_, code, id) => {
    expect(await read({ 'theme.ts': code })).toEqual({ [id]: '#111' });
    expect(await read({ 'theme.ts': code }, 'dark')).toEqual({ [id]: '#eee' });
  });

  test('takes light and dark buttons for no themes', async () => {
    const code = `export const buttons = { primary: { color: '#00f' }, light: { color: '#111' }, dark: { color: '#eee' } };`;
    expect(Object.keys(await read({ 'buttons.ts': code }))).toHaveLength(3);
  });

  test("finds MUI's theme inside a component, over the library's neutral colours", async () => {
    const files = {
      'Theme.tsx': `
        import { createTheme, ThemeProvider } from '@mui/material/styles';
        export function Provider({ mode, children }) {
          let theme = useMemo(() => createTheme({ palette: { mode, primary: { main: mode === 'dark' ? '#9cf' : '#06c' } } }), [mode]);
          theme = createTheme(theme, { shape: { borderRadius: 6 }, components: { MuiCard: { color: '#123' } } });
          return <ThemeProvider theme={theme}>{children}</ThemeProvider>;
        }`,
    };
    const tokens = await read(files);
    expect(tokens).toMatchObject({
      'palette.primary.main': '#06c',
      'palette.grey.300': '#e0e0e0',
      'shape.borderRadius': '6px',
    });
    expect(Object.values(tokens)).not.toContain('#123');
    expect(await read(files, 'dark')).toMatchObject({
      'palette.primary.main': '#9cf',
      'palette.background.paper': '#121212',
    });
  });

  test('does not keep a value that code it cannot follow may change', async () => {
    const code = `
      export const colors = { kept: '#111', looped: '#222', chosen: '#333' };
      for (const step of steps) colors.looped = step;
      if (window.legacy) colors.chosen = '#444';`;
    expect(await read({ 'colors.js': code })).toEqual({ 'colors.kept': '#111' });
  });

  test('ends on code that never would', async () => {
    const code = `
      import { other } from './other';
      const again = (text) => again(text + text) + again(text);
      const twice = (x) => ({ a: x, b: x });
      export const colors = { text: '#111', other };
      colors.self = colors;
      export const endless = again('a');`;
    const other = `import { colors } from './colors'; export const other = colors.text;`;
    expect(await read({ 'colors.js': code, 'other.js': other })).toEqual({ 'colors.text': '#111' });
  });

  test.each([
    [{ script: 'theme.ts' }, /theme\.ts:2:\d+.*Correct the syntax/s],
    [{ script: 'absent.ts' }, /absent\.ts, which matches no file/],
    [{ script: 'designlint.config.json' }, /takes a JavaScript or TypeScript module/],
  ])('refuses %j', async (tokens, message) => {
    const project = createProject({
      'designlint.config.json': { tokens },
      'theme.ts': '\nexport const = 1;',
    });
    expect(await project.run('tokens')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('a module that is named by its path', () => {
  const tokensOf = (code) => {
    const project = createProject({
      'designlint.config.json': { tokens: 'theme.mjs' },
      'theme.mjs': code,
    });
    const { stdout, stderr } = project.spawn('tokens --format json');
    return { stderr, tokens: JSON.parse(stdout).map(({ id, css }) => `${id} ${css}`) };
  };

  test('is run, which works out the rest', () => {
    const code = `export const theme = { text: '#111', accent: '#0A66C2'.toLowerCase(), ...Object.fromEntries([['info', '#0ff']]) };`;
    expect(tokensOf(code)).toEqual({
      stderr: '',
      tokens: ['text #111', 'accent #0a66c2', 'info #0ff'],
    });
  });

  test('is read if it cannot run, with a warning', () => {
    const { stderr, tokens } = tokensOf(
      `import 'react-native'; export const colors = { text: '#111' };`,
    );
    expect(tokens).toEqual(['colors.text #111']);
    expect(stderr).toMatch(/failed to run.*react-native/);
  });
});
