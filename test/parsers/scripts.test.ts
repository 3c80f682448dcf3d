import { describe, expect, test } from 'vitest';
import { parseSource } from '../../src/parsers/parse-source.js';
import {
  BRAND,
  BRAND_UNFIXED,
  expectMarked,
  linterWith,
  messagesOf,
  SPACE,
  SPACE_NUMBER,
  SPACE_UNFIXED,
} from '../support/marked.js';

const tsx = (marked) => expectMarked('a.tsx', marked);
const STYLED = "import styled, { css } from 'styled-components';\n";

describe('style props', () => {
  test.each([
    `<p style={{ 'background-color': '${BRAND}', WebkitTextFillColor: \`${BRAND}\`, '--ink': '${BRAND}' }} />`,
    `<p style={on ? { gap: ${SPACE_NUMBER} } : undefined} />`,
    `<p style={{ ...(on && { gap: ${SPACE_NUMBER} }), color: given ?? '${BRAND}' } as object} />`,
    `<p style={{ color: tone === 'red' ? a : b, zIndex: 1, flex: 8, opacity: isDisabled ? ⟦opacity|.4|'var(--opacity-disabled)'⟧ : .4 }} />`,
    `<p style={{ border: \`\${width}px solid ${BRAND}\`, padding: \`\${on ? '${SPACE}' : 0} 0\` }} />`,
    `<p style={{ border: '⟦border-width|1px|var(--border-width-thin)⟧ solid ' + ink, gap: size * 8 }} />`,
    '<p style={{ fontFamily: "⟦font-family|\\"Inter\\", sans-serif|var(--font-family-sans)⟧" }} />',
    'import a from "a"; <p id=\'x\' style={{ gap: ⟦spacing|8|"var(--space-2)"⟧ }} />',
    `<style>{\`a { color: ${BRAND} }\`}</style>`,
    "<Chart color='red' margin={{ top: 8 }} options={{ style: { color: 'red' } }} />",
  ])('%s', tsx);
});

describe('templates', () => {
  test.each([
    `styled(A).attrs({ color: 'red' })\`color: ${BRAND};\``,
    `styled.a.withConfig({})<{ a: 1 }>\`\${B}:hover & { color: ${BRAND} } \${C}, \${D} { gap: ${SPACE} }\``,
    `styled.a\`\${one} \${two}\n color: ${BRAND}; \${name}: 8px; margin-\${side}: 8px;\``,
    `styled.a\`// it's red\n color: ${BRAND}; /* \${x} */ gap: ${SPACE}\``,
    `styled.a\`color: \${(p) => (p.on ? '${BRAND}' : p.theme.red)};\``,
    `styled.a\`\${(p) => p.on && css\`color: ${BRAND};\`} \${(p) => p.on && 'gap: ${SPACE};'}\``,
    'styled.a`padding: ${8}px ${x}8px 8${unit}; color: #${hex}; color: rgba(${rgb}, 0.5);`',
    `styled.a\`color: \${ink}\n padding: 0; } } gap: ${SPACE};\``,
    `styled.a\`content: '\\u{1F600}\\\`'; color: ${BRAND};\``,
  ])('%s', (marked) => tsx(STYLED + marked));

  test.each([
    "import { css } from './mine'; css`color: #0a66c2;`",
    'const css = String.raw; css`color: #0a66c2;`',
    `${STYLED}function f(css) { return css\`color: #0a66c2;\` }`,
    'gql`color: #0a66c2;`; const text = `color: #0a66c2;`',
  ])('is quiet on %s', tsx);
});

describe('libraries', () => {
  test.each([
    `import * as e from '@emotion/react'; e.css({ gap: ${SPACE_NUMBER} }, [{ color: '${BRAND}' }])`,
    `import { Global as G } from '@emotion/react'; <G styles={{ body: { gap: ${SPACE_NUMBER} } }} />`,
    `const { css: c } = require('@emotion/css'); c\`gap: ${SPACE}\``,
    `import { styled as s } from '@mui/material/styles'; s('p', { name: 'red' })(({ theme }) => { return { gap: ${SPACE_NUMBER}, variants: [{ props: { color: 'red' }, style: { color: '${BRAND}' } }] } })`,
    `import { styled } from '@linaria/react'; styled.p\`gap: ${SPACE}\``,
    `import { globalStyle, createTheme } from '@vanilla-extract/css'; globalStyle('a:hover', { gap: ${SPACE_NUMBER} }); createTheme({ color: 'red' })`,
    `import { recipe } from '@vanilla-extract/recipes'; recipe({ variants: { color: { red: { color: '${BRAND}' } } }, defaultVariants: { color: 'red' }, compoundVariants: [{ variants: { color: 'red' }, style: { gap: ${SPACE_NUMBER} } }] })`,
    `import * as sx from '@stylexjs/stylex'; sx.create({ color: { color: { default: '${BRAND}', ':hover': '⟦colors|red⟧' } }, b: (x) => ({ gap: ${SPACE_NUMBER} }) }); sx.defineVars({ color: 'red' })`,
    `import { html as h } from 'lit'; import { styleMap } from 'lit/directives/style-map.js'; h\`<style>a { gap: ${SPACE} }</style><p title="color: red" style="top: \${y}px; color: ${BRAND}"><b style=\${styleMap({ gap: '${SPACE}', top: 8 })}>\``,
    `import Box from '@mui/material/Box'; <Box sx={[{ px: '${SPACE}', m: { xs: 2, md: '${SPACE}' }, gap: [1, '${SPACE}'], top: ${SPACE_NUMBER}, border: 1, fontWeight: 'bold', '& b': { pt: 8 } }]} />`,
    `<Menu slotProps={{ paper: { sx: { bgcolor: '${BRAND}' } } }} />`,
    `React.createElement('p', { style: { gap: ${SPACE_NUMBER} } }); h('p', { style: { gap: '${SPACE}', top: 8 } }); map({ style: { color: 'red' } })`,
    `<p css="color: ${BRAND}" />`,
    `const a: React.CSSProperties = { gap: ${SPACE_NUMBER} }; const b = { gap: ${SPACE_NUMBER} } satisfies CSSProperties`,
    `const all: Record<string, CSSProperties> = { a: { gap: ${SPACE_NUMBER} } }; const c: CSSProperties['color'] = 'red'`,
    `el.style.cssText = 'gap: ${SPACE}'; el.style['color'] = '${BRAND}'; el.style.gap = 8; Object.assign(el.style, { gap: '${SPACE}' })`,
    `ctx.fillStyle = '#0a66c2'; map.setProperty('color', 'red'); style.color = 'red'`,
  ])('%s', tsx);

  test.each([
    `import { View } from 'react-native'; <View style={{ paddingHorizontal: ⟦spacing|8⟧, lineHeight: 1.5, shadowOffset: { top: 8 } }} />`,
    `import styled from 'styled-components/native'; styled.View\`gap: ${SPACE_UNFIXED}\``,
    `<Card style={[base, { color: '${BRAND_UNFIXED}' }]} />`,
    `import { Text } from '@react-pdf/renderer'; <Text style={{ color: '${BRAND_UNFIXED}' }} />`,
  ])('has no var() in %s', tsx);

  test("a team's wrappers count once they are named", () => {
    const linter = linterWith({ wrappers: [{ from: 'ui/styled', name: 'make', like: 'styled' }] });
    return expectMarked(
      'a.ts',
      `import { make as m } from '../../ui/styled.js'; m.p\`gap: ${SPACE}\``,
      linter,
    );
  });

  test('SVG paint counts on request', () =>
    expectMarked(
      'a.jsx',
      `<path fill="${BRAND}" stopColor={'${BRAND}'} id="red" />`,
      linterWith({ svgPaint: true }),
    ));
});

describe('constants', () => {
  test.each([
    `const A = '${BRAND}'; const B = A; <p style={{ color: B, borderColor: A }} />`,
    `const S = { a: { gap: ${SPACE_NUMBER} }, b: { gap: 8 } } as const; <p style={{ ...S.a }} />; use(S.b)`,
    `const T = { ok: '${BRAND}', bad: '⟦colors|red⟧' }; <p style={{ color: T[kind] }} />`,
    `const color = '${BRAND}'; <p style={{ color }} />; function other(color) { return color }`,
    `const s = useMemo(() => ({ gap: ${SPACE_NUMBER} }), []); <p style={s} />`,
    `function tone(on) { if (on) return '${BRAND}'; return 'inherit' } <p style={{ color: tone(1) }} />`,
    `${STYLED}const INK = '${BRAND}'; styled.p\`border: 0 solid \${INK}; color: \${INK};\``,
    "const INK = 'red'; const f = (INK) => <p style={{ color: INK }} />",
    "let ink = 'red'; const a = b, b = a; <p style={{ color: ink, fill: a }} />",
  ])('%s', tsx);

  test.each([
    ['exported', `export const A = '${BRAND_UNFIXED}'; <p style={{ color: A }} />`],
    ['exported later', `const A = '${BRAND_UNFIXED}'; <p style={{ color: A }} />; export { A }`],
    ['computed with', 'const G = ⟦spacing|8⟧; <p style={{ gap: G, width: G * 2 }} />'],
    [
      'given a unit',
      `${STYLED}const G = ⟦spacing|8⟧; <p style={{ gap: G }} />; css\`top: \${G}px\``,
    ],
    ['used in two roles', 'const G = ⟦spacing|8⟧; <p style={{ gap: G, borderRadius: G }} />'],
    [
      'used on two surfaces',
      "const W = '⟦colors|#fff⟧'; <p style={{ color: W, background: W }} />",
    ],
    ['read as a member', 'const box = { gap: ⟦spacing|8⟧ }; <p style={box} />; draw(box.gap)'],
    ['handed on whole', 'const box = { gap: ⟦spacing|8⟧ }; <p style={box} />; draw(box)'],
    [
      'a typed style read as a member',
      'const box: CSSProperties = { gap: ⟦spacing|8⟧ }; draw(box.gap)',
    ],
    ['typed as a number', 'const G: number = ⟦spacing|8⟧; <p style={{ gap: G }} />'],
    ['cast to a number', '<p style={{ gap: ⟦spacing|8⟧ as number }} />'],
  ])('one that is %s has no fix', (_, marked) => tsx(marked));
});

describe('Tailwind', () => {
  test.each([
    `md:hover:!-mt-[${SPACE}] mt-[⟦spacing|-8px|calc(-1_*_var(--space-2))⟧] p-[0_${SPACE}]`,
    `text-[${BRAND}] border-t-[⟦border-width|1px|length:var(--border-width-thin)⟧] border-[${BRAND}]`,
    'font-[⟦font-weight|700|number:var(--font-weight-bold)⟧] text-[length:⟦font-size|14px|var(--font-size-body)⟧]',
    'shadow-[⟦box-shadow|0_1px_2px_rgba(0,0,0,0.2)|shadow:var(--shadow-card)⟧] blur-[⟦blur|4px|var(--blur-sm)⟧]',
    `[color:${BRAND}] [&>b]:gap-[${SPACE}] ps-[calc(var(--own)+${SPACE})] top-[calc(100%-${SPACE})]`,
    `bg-[${BRAND_UNFIXED}]/50`,
    `bg-[${BRAND_UNFIXED}] bg-opacity-50`,
    'bg-(⟦css-var-provenance|--color-brnad⟧) w-[var(⟦no-private|--palette-teal⟧)]',
    'min-[8px]:p-2 data-[color=red]:p-2 supports-[color:red]:p-2 w-[8px] grid-cols-[8px_1fr] bg-[url(#fff)]',
  ])('%s', (classes) => tsx(`<p className="${classes}" />`));

  test.each([
    `import { cva } from 'class-variance-authority'; cva('p-[${SPACE}]', { variants: { a: { b: ['gap-[${SPACE}]'] } } })`,
    `import { cn } from '@/lib'; <p className={cn({ 'p-[${SPACE}]': on }, \`a \${on ? 'gap-[${SPACE}]' : ''}\`)} />`,
    "const text = 'p-[8px]'; log('p-[8px]')",
  ])('%s', tsx);

  test('@apply', () => expectMarked('a.css', `a { @apply flex p-[${SPACE}]; }`));
});

test('each extension gets its own syntax', async () => {
  expect(await messagesOf('const style = <number>b;', 'a.mts')).toEqual([]);
  expect(await messagesOf('const style = <b />;', 'a.cjs')).toEqual([]);
  expect(await messagesOf('const style = 1;\nconst = ;', 'a.ts')).toMatchObject([
    { ruleId: 'parse-error', line: 2 },
  ]);
});

test("a script with Flow's types is read", async () => {
  const code = `// @flow
    import type { A } from './a';
    type Props = {| size: ?number, render: (string) => void |};
    const B = styled.div\`color: \${(p: Props) => p.c}; fill: #0055ff;\`;
    const c = <a style={({ color: '#0055ff' }: any)} />;`;
  const { nodes } = await parseSource(code, 'a.js');
  const parts = nodes.flatMap((node) => node.parts ?? []);
  expect(parts.map(({ range }) => code.slice(...range))).toEqual(['#0055ff', '#0055ff']);
});
