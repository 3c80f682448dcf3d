import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const provider = (library) => `import { ThemeProvider } from '${library}';`;
const THEME = `export const theme = { accent: '#0a66c2', space: { md: 16 }, fontWeightBold: 600 };`;
const STYLED = `import styled, { css, keyframes } from 'styled-components';\n`;

/** Fixes the last file. Gives its last line, and the messages that are left. */
async function fix(files, config = {}) {
  const [[script], [name]] = [Object.entries(files)[0], Object.entries(files).at(-1)];
  const project = createProject({
    'designlint.config.json': { tokens: { script }, ...config },
    ...files,
  });
  const { stdout } = await project.run(`${name} --fix --format json`);
  const text = project.read(name);
  return {
    text,
    line: text.split('\n').at(-1),
    left: JSON.parse(stdout)[0].messages.map(({ message }) => message),
  };
}

describe('a theme that a provider hands down', () => {
  const inStyled = (code, others = {}) =>
    fix({
      'theme.ts': THEME,
      'App.tsx': provider('styled-components'),
      ...others,
      'a.tsx': STYLED + code,
    });

  test.each([
    ['styled.a`color: #0a66c2;`', 'styled.a`color: ${({ theme }) => theme.accent};`'],
    [
      'css`margin: 16px -16px;`',
      'css`margin: ${({ theme }) => theme.space.md}px -${({ theme }) => theme.space.md}px;`',
    ],
    [
      "styled.a`color: ${(p) => (p.on ? '#0a66c2' : 'inherit')};`",
      "styled.a`color: ${(p) => (p.on ? p.theme.accent : 'inherit')};`",
    ],
    [
      "styled.a`gap: ${(p) => p.on && '16px'};`",
      'styled.a`gap: ${(p) => p.on && `${p.theme.space.md}px`};`',
    ],
    [
      'styled.a(({ theme: t }) => ({ padding: 16 }))',
      'styled.a(({ theme: t }) => ({ padding: t.space.md }))',
    ],
    [
      'styled.a`color: ${props => props.theme.accent}; font-weight: 600;`',
      'styled.a`color: ${props => props.theme.accent}; font-weight: ${props => props.theme.fontWeightBold};`',
    ],
    [
      "import { s } from './get'; styled.a`color: ${s('accent')}; fill: #0a66c2;`",
      "import { s } from './get'; styled.a`color: ${s('accent')}; fill: ${s('accent')};`",
    ],
  ])('%s', async (code, fixed) => {
    expect(await inStyled(code)).toMatchObject({ line: fixed, left: [] });
  });

  test.each([
    'keyframes`from { color: #0a66c2; }`',
    "styled.a({ color: '#0a66c2' })",
    "styled.a`color: ${({ on }) => on && '#0a66c2'};`",
    "styled.a`color: ${(p: Own) => p.on && '#0a66c2'};`",
    "const A = ({ theme }) => <a style={{ color: '#0a66c2' }} />;",
  ])('is only named in %s', async (code) => {
    expect(await inStyled(code)).toMatchObject({
      line: code,
      left: [expect.stringMatching(/equals theme\.accent\. Nothing here gives access/)],
    });
  });

  test('is not written where no provider is known', async () => {
    const { left } = await inStyled('styled.a`color: #0a66c2;`', {
      'App.tsx': provider('@emotion/react'),
    });
    expect(left).toEqual([expect.stringContaining('No provider')]);
  });

  test.each([
    ['', false],
    ['interface Theme { text: string }', false],
    ['interface Theme { accent: string }', true],
    ['interface Theme extends Own {}', true],
  ])('in Emotion with the types "%s" is written: %s', async (types, isWritten) => {
    const { left } = await fix({
      'theme.ts': `${THEME}\nexport type Own = typeof theme;`,
      'App.tsx': provider('@emotion/react'),
      'emotion.d.ts': `import type { Own } from './theme'; declare module '@emotion/react' { ${types} }`,
      'a.tsx': "import styled from '@emotion/styled'; styled.a`color: #0a66c2;`",
    });
    expect(left).toEqual(isWritten ? [] : [expect.stringContaining("theme's type may lack")]);
  });

  test('is out of reach of a stylesheet, which gets no var()', async () => {
    const { line, left } = await fix({
      'theme.ts': THEME,
      'a.css': 'a { color: #0a66c2; fill: #0a66c3; }',
    });
    expect(line).not.toContain('var(');
    expect(left).toEqual([]);
  });

  test('is only suggested in an e-mail', async () => {
    const { left } = await fix({
      'theme.ts': THEME,
      'emails/a.tsx': `import { theme } from '../theme';\n<a style={{ color: '#0a66c2' }} />;`,
    });
    expect(left).toEqual([expect.stringContaining('rendered apart')]);
  });
});

describe('MUI', () => {
  const inMui = (code, main = "'#0a66c2'") =>
    fix({
      'theme.ts': `import { createTheme } from '@mui/material';
        export default createTheme({ palette: { primary: { main: ${main} }, chart: '#123456' } });`,
      'main.tsx': provider('@mui/material/styles'),
      'a.tsx': `import { Box, useTheme } from '@mui/material';\n${code}`,
    });

  test.each([
    [
      "<Box sx={{ bgcolor: '#0a66c2', color: '#123456' }} />",
      "<Box sx={{ bgcolor: 'primary.main', color: 'chart' }} />",
    ],
    [
      "<Box sx={(t) => ({ border: '1px solid #0a66c2' })} />",
      '<Box sx={(t) => ({ border: `1px solid ${t.palette.primary.main}` })} />',
    ],
    [
      "() => { const theme = useTheme(); return <a style={{ color: '#0a66c2' }} />; }",
      '() => { const theme = useTheme(); return <a style={{ color: theme.palette.primary.main }} />; }',
    ],
  ])('%s', async (code, fixed) => {
    expect(await inMui(code)).toMatchObject({ line: fixed, left: [] });
  });

  test("writes no member that the library's types lack", async () => {
    const { left } = await inMui("<Box sx={(t) => ({ fill: '#123456' })} />");
    expect(left).toEqual([expect.stringContaining("theme's type may lack")]);
  });

  test('writes no member whose value is only a default', async () => {
    const { left } = await inMui("<Box sx={{ color: '#0a66c2' }} />", "window.brand ?? '#0a66c2'");
    expect(left).toEqual([expect.stringContaining('only its default value')]);
  });
});

describe("MUI's spacing", () => {
  const withSpacing = (spacing, styles, library = '@mui/material/styles') =>
    fix({
      'theme.ts': `import { createTheme } from '${library}';
        export default createTheme({ spacing: ${spacing}, palette: { primary: { main: '#06c' } } });`,
      'main.tsx': provider(library),
      'a.tsx': `import { styled } from '${library}';\nstyled('p')${styles}`,
    });
  const inFunction = (value) => `(({ theme }) => ({ margin: ${value} }))`;

  test.each([
    ['[0, 4, 8]', '8', 'theme.spacing(2)'],
    ['[0, 4, 8]', '-8', 'theme.spacing(-2)'],
    ['[0, 4, 8]', "'4px 8px'", '`${theme.spacing(1)} ${theme.spacing(2)}`'],
    ["['0', '0.5rem']", "'8px'", 'theme.spacing(1)'],
    ['8', '8', 'theme.spacing(1)'],
    ["'0.5rem'", '-8', 'theme.spacing(-1)'],
    ['(factor) => `${factor / 2}rem`', '8', 'theme.spacing(1)'],
    ['(step) => [0, 8, 12][step]', '-8', '`calc(-1 * ${theme.spacing(1)})`'],
    ['{ small: 8 }', '8', '8'],
  ])('of %s turns %s into %s', async (spacing, value, fixed) => {
    expect(await withSpacing(spacing, inFunction(value))).toMatchObject({
      line: `styled('p')${inFunction(fixed)}`,
      left: [],
    });
  });

  test.each([
    ['@mui/material/styles', ''],
    ['@material-ui/core', 'px'],
  ])('of %s is followed by "%s" in a template', async (library, unit) => {
    const { line } = await withSpacing('[0, 4, 8]', '`margin: 8px;`', library);
    expect(line).toBe(`styled('p')\`margin: \${({ theme }) => theme.spacing(2)}${unit};\``);
  });

  test('is named as a call where it is out of scope', async () => {
    const { left } = await withSpacing('[0, 4, 8]', '({ margin: 8 })');
    expect(left).toEqual([expect.stringContaining('equals theme.spacing(2). Nothing here')]);
  });

  test('is not read as a value where only the options are known', async () => {
    const code = `styled('p')${inFunction('8')}`;
    const { line } = await fix({
      'theme.js': `export const themeOptions = { spacing: 8, palette: { primary: { main: '#06c' } } };`,
      'main.js': provider('@mui/material'),
      'a.js': `import { styled } from '@mui/material';\n${code}`,
    });
    expect(line).toBe(code);
  });

  test('counts a call as a use of its step', async () => {
    const project = createProject({
      'designlint.config.json': {
        tokens: { script: 'theme.js' },
        private: ['spacing.2'],
        rules: { 'design-token/no-private': 'error' },
      },
      'theme.js': `import { createTheme } from '@mui/material';
        export default createTheme({ spacing: [0, 4, 8] });`,
      'a.js': 'const a = (theme) => [theme.spacing(1),\ntheme.spacing(-2)];',
    });
    expect(await project.findings('a.js')).toEqual([expect.stringMatching(/^a.js:2 .*private/)]);
  });
});

describe('a colour in React Native', () => {
  const withBrand = async (light, dark = light) => {
    const { line, left } = await fix({
      'theme.ts': `export const colors = {
        light: { brand: ${light}, text: '#111' },
        dark: { brand: ${dark}, text: '#eee' },
      };`,
      'package.json': { dependencies: { 'react-native': '0.76.0' } },
      'a.tsx': `import { View } from 'react-native'; import { colors } from './theme';
        const A = ({ mode }) => <View style={{ color: colors[mode].text, borderColor:\n'#f00' }} />`,
    });
    return line.startsWith('colors[mode].brand') || left.join();
  };

  test.each([
    '#F00',
    'red',
    'rgb(255 0 0)',
    'rgba(255, 0, 0, 1)',
    'hsl(0, 100%, 50%)',
    'hwb(0 0% 0%)',
  ])('may be %s', async (color) => expect(await withBrand(`'${color}'`)).toBe(true));

  test.each([
    'oklch(0.62796 0.25768 29.234)',
    'color(srgb 1 0 0)',
    'rgb(100% 0% 0%)',
    'rgb(255 0 0 / 100%)',
    'hsl(0deg 100% 50%)',
    'RGB(255, 0, 0)',
    'Red',
  ])('may not be %s', async (color) => {
    expect(await withBrand(`'${color}'`)).toContain(`React Native cannot read ${color}`);
  });

  test.each(['oklch(0.5 0.1 20)', 'color-mix(in srgb, red, blue)', 'var(--brand)'])(
    'may not be %s in another theme',
    async (color) => {
      expect(await withBrand("'#f00'", `'${color}'`)).toContain(`cannot read ${color}`);
    },
  );

  test('may be worked out at run time in another theme', async () => {
    expect(await withBrand("'#f00'", "color('#f00').darken().hex()")).toBe(true);
  });
});

test('Theme UI gets the keys of its scales', async () => {
  const { line } = await fix({
    'theme.js': `export default { colors: { brand: '#0a66c2' }, space: [0, 4, 16] };`,
    'App.js': `import { ThemeUIProvider } from 'theme-ui';`,
    'a.js': `import { Box } from 'theme-ui';\n<Box sx={{ color: '#0a66c2', p: '16px' }} />`,
  });
  expect(line).toBe("<Box sx={{ color: 'brand', p: 2 }} />");
});

describe('an object for each theme', () => {
  const colors = `export const colors = {
    light: { surface: '#fafafa', text: '#111111' }, dark: { surface: '#101010', text: '#eeeeee' } };`;
  const inNative = (body) =>
    fix({
      'colors.ts': colors,
      'a.tsx': `import { colors as all } from './colors'; import { View } from 'react-native';\n${body}`,
    });
  const literal = "<View style={{ backgroundColor: '#fafafa' }} />";

  test.each([
    ['const { colors } = useTheme(); log(colors.text);', 'colors.surface'],
    ['const own = useColors(); log(own.text);', 'own.surface'],
    ['log(all[mode].text);', 'all[mode].surface'],
  ])('is read as the code does it: %s', async (before, member) => {
    const { line } = await inNative(`function A({ mode }) { ${before} return ${literal}; }`);
    expect(line).toContain(`backgroundColor: ${member} }`);
  });

  test.each([
    `function A() { const { colors } = useTheme(); log(colors.text); } const b = ${literal};`,
    `function A({ mode }) { log(all[mode].text); return list.map((mode) => ${literal}); }`,
    `function A() { const b = ${literal}; const { colors } = useTheme(); log(colors.text); }`,
    `function A() { const { colors } = useTheme(); log(colors.text); return useMemo(() => ${literal}, []); }`,
    `function A({ colors }) { log(colors?.text); return ${literal}; }`,
    `function A() { const colors = { text: 1 }; log(colors.text); return ${literal}; }`,
  ])('is only named in %s', async (code) => {
    expect(await inNative(code)).toMatchObject({
      line: code,
      left: [expect.stringContaining('equals colors.surface.')],
    });
  });

  test('gets no member that does not exist from "references.js"', async () => {
    const project = createProject({
      'designlint.config.json': {
        tokens: 'colors.mjs',
        references: { js: { from: './colors.mjs', import: 'colors' } },
      },
      'colors.mjs': colors,
      'a.jsx': "<a style={{ background: '#fafafa' }} />",
    });
    expect(project.spawn('a.jsx --fix').stdout).toContain('equals colors.surface.');
    expect(project.read('a.jsx')).not.toContain('colors');
  });
});

describe('constants', () => {
  const constants = `export const BRAND = '#0a66c2'; export const spacing = { md: 16 };`;
  const inApp = (code, others = {}) =>
    fix({ 'src/design.ts': constants, ...others, 'src/ui/a.tsx': code });

  test.each([
    [
      "<a style={{ color: '#0a66c2' }} />",
      "import { BRAND } from '../design';\n<a style={{ color: BRAND }} />",
    ],
    [
      "import { BRAND } from '../design';\n<a style={{ margin: -16, padding: '0 16px' }} />",
      "import { BRAND, spacing } from '../design';\n<a style={{ margin: -spacing.md, padding: `0 ${spacing.md}px` }} />",
    ],
    [
      "import b from './b.js';\n<a sx={{ p: '16px' }} />",
      "import b from './b.js';\nimport { spacing } from '../design.js';\n<a sx={{ p: `${spacing.md}px` }} />",
    ],
    [
      "import * as design from '../design';\n<a id={design.BRAND} style={{ gap: 16 }} />",
      "import * as design from '../design';\nimport { spacing } from '../design';\n<a id={design.BRAND} style={{ gap: spacing.md }} />",
    ],
  ])('%s', async (code, fixed) => {
    expect(await inApp(code)).toMatchObject({ text: fixed, left: [] });
  });

  test('are values that a stylesheet may write out', async () => {
    const { left } = await fix({
      'design.ts': constants,
      'a.css': 'a { color: #0a66c2; fill: #0a66c3; }',
    });
    expect(left).toEqual([expect.stringMatching(/^#0a66c3 .* Likely meant: BRAND/)]);
  });

  test('are imported from the index that hands them on', async () => {
    const { text } = await fix({
      'theme/spacing.ts': 'export const spacing = { sm: 8, md: 16 };',
      'theme/index.ts': "export * from './spacing'; export const fonts = {};",
      'a.tsx': "import { fonts } from './theme';\n<a style={{ gap: 16, margin: 8 }} />",
    });
    expect(text).toBe(
      "import { fonts, spacing } from './theme';\n<a style={{ gap: spacing.md, margin: spacing.sm }} />",
    );
  });

  test("are imported by the file's alias", async () => {
    const tsconfig = { compilerOptions: { paths: { '@/*': ['./src/*'] } } };
    const { text } = await inApp("import b from '@/b';\n<a style={{ gap: 16 }} />", {
      'tsconfig.json': tsconfig,
    });
    expect(text).toContain("import { spacing } from '@/design';");
  });

  test('are not imported over a name of the file', async () => {
    const code = '({ spacing }) => <a style={{ gap: 16 }} />';
    expect((await inApp(code)).text).toBe(code);
  });
});

test('reads of members count as uses', async () => {
  const project = createProject({
    'designlint.config.json': {
      tokens: { script: 'theme.js' },
      rules: { 'design-system/no-unused-tokens': 'error' },
    },
    'theme.js': `export default { palette: { a: '#001', b: '#002', c: '#003', d: '#004', e: '#005', unused: '#006' } };`,
    'a.jsx': `${STYLED}import { get } from 'x'; import theme from './theme';
      styled.a\`color: \${(p) => p.theme.palette.a}; fill: \${get('palette.b')};\`;
      <a sx={{ color: 'c' }} id={theme.palette.d} title={this.props.theme.palette.e} lang={other.palette.unused} />;`,
  });
  expect(await project.findings('.')).toEqual([
    expect.stringContaining('palette.unused is not used'),
  ]);
});
