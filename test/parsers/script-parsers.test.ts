import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { parseSource } from '../../src/parsers/parse-source.js';
import { parseFast } from '../../src/parsers/scripts/syntax-trees.js';
import { BASE_TOKENS, createConfiguredProject, ROOT } from '../support/project.js';

const parser = vi.hoisted(() => ({ isFast: true }));
vi.mock('../../src/parsers/scripts/syntax-trees.js', async (load) => {
  const trees = await load();
  return {
    ...trees,
    parseFast: (...args) => (parser.isFast ? trees.parseFast(...args) : undefined),
  };
});
afterEach(() => (parser.isFast = true));

const linter = initLinter({ tokens: BASE_TOKENS });
const WIDE = '// é 漢字 😀\n';

const SCRIPTS = [
  [
    'a.tsx',
    `const é = '😀'; export const A = <T,>() => <p title="漢&amp;" style={({ color: '#fff', padding: 8 })} sx={{ margin: '-8px' }} />;`,
  ],
  [
    'a.tsx',
    `import styled, { css as c } from 'styled-components';\r\nconst gap = '8px' as const;\r\nstyled.p<{ é: 1 }>\`\r\n content: "😀\\u00e9"; gap: \${gap}; \${(p) => p.é && c\`color: #fff;\`}\`;`,
  ],
  [
    'a.ts',
    `import { css, html } from 'lit';\n@tag('é') class A { static styles = css\`:host { color: #fff }\`; @prop() accessor a = html\`<b style="gap: 8px">😀</b>\`; }`,
  ],
  [
    'a.ts',
    `const s = <CSSProperties>{ color: '#fff' }; enum E { A } el?.style!.setProperty('gap', '8px');`,
  ],
  [
    'a.js',
    `#!/usr/bin/env node\nfunction f() { const { css: x } = require('@emotion/css'); x({ gap: 8, top: 8 /* design-lint-disable-line */ }); x({ margin: 8 }); }\nx({ gap: 8 });\nel.style.color = '#fff';`,
  ],
  ['a.jsx', `import cx from 'clsx'; <p className={cx('😀 p-[8px]', { 'text-[#fff]': a })} />;`],
  [
    'a.vue',
    `<script setup lang="ts">const é = { color: '#fff' }; // 😀</script><template><p :style="[é, { gap: '8px' }]">漢</p></template>`,
  ],
  [
    'a.svelte',
    `<p>😀</p><script>const c = '#fff';</script><b style:color={c} style="gap: {a ? '8px' : 0}" />`,
  ],
];

describe('oxc-parser and typescript-estree', () => {
  test.each(SCRIPTS)('give the same findings and fixes in %s (%#)', async (name, code) => {
    const text = /^#!|^</.test(code) ? code : WIDE + code;
    const lint = async () => [
      await linter.lintText(text, name),
      await linter.lintText(text, name, { fix: true }),
    ];
    const fast = await lint();
    parser.isFast = false;

    expect(fast).toEqual(await lint());
    expect(fast[0].fixableErrorCount).toBeGreaterThan(0);
  });

  test.each(SCRIPTS.filter(([name]) => /\.[jt]sx?$/.test(name)))(
    'the first takes %s (%#) itself',
    (name, code) => {
      expect(parseFast(code, name.includes('.js') ? 'js' : name.slice(2))?.takeProgram().type).toBe(
        'Program',
      );
    },
  );

  test("give plugins the same nodes for the project's own source", async () => {
    const folder = path.join(ROOT, 'src/parsers/scripts');
    for (const name of fs.readdirSync(folder).filter((entry) => entry.endsWith('.ts'))) {
      const text = WIDE + fs.readFileSync(path.join(folder, name), 'utf8');
      const nodesWith = async (isFast) => {
        parser.isFast = isFast;
        const { scripts } = await parseSource(text, name);
        return scripts[0].nodes.slice(1).map(({ type, range }) => `${type} ${range}`);
      };
      expect(await nodesWith(true)).toEqual(await nodesWith(false));
    }
  });
});

test('the syntax of a script matters only if it may hold styles', async () => {
  for (const source of ['const a = ;', 'const a = ; // design-lint-disable-line'])
    expect((await linter.lintText(source, 'a.ts')).messages).toEqual([]);

  for (const lookalike of [
    "import './a.css'; import b from './b.jsx';",
    '// The style of this list is set elsewhere.',
    "import clsx from 'clsx'; <p className={clsx('wide')} />; p.classList.add('open');",
    'const styleName = getComputedStyle(p).top;',
  ])
    expect((await linter.lintText(`${lookalike}\nconst a = ;`, 'a.tsx')).messages).toEqual([]);

  const { messages } = await linter.lintText('const a = ; p.style.top = a;', 'a.ts');
  expect(messages).toMatchObject([
    { ruleId: 'parse-error', message: expect.stringContaining('Expression expected'), column: 11 },
  ]);
});

test.each([
  ["import { glob as g } from 'goober'; g`gap: 8px`;", {}],
  ["import { html } from 'lit'; html`<b class='p-[8px]'></b>`;", {}],
  ["import { html } from 'lit'; const wide = 'p-[8px]'; html`<b class=${wide}></b>`;", {}],
  ["import { html } from 'lit'; html`<b STYLE = 'gap: 8px'></b>`;", {}],
  ["import { html } from 'lit'; html`<style>b { gap: 8px }</style>`;", {}],
  ["import { svg } from 'lit'; svg`<stop stop-color='#fff' />`;", { svgPaint: true }],
  ["function f() { const { glob } = require('goober'); glob`gap: 8px`; } css;", {}],
  ["cn('p-[8px]');", {}],
  ["<p className='p-[8px]' />;", {}],
  ["import join from 'clsx'; join('[gap:8px]');", {}],
  ["<p tw='p-[8px]' />;", {}],
  ["<p css={{ gap: '8px' }} />;", {}],
  ["<p style = {{ gap: '8px' }} />;", {}],
  ["const style = { gap: 8 }; createElement('p', { style });", {}],
  ["p.setAttribute('style', 'gap: 8px');", {}],
  ["p['style'].gap = '8px';", {}],
  ['<style jsx>{`p { gap: 8px }`}</style>;', {}],
  ["<p iconSx={{ gap: '8px' }} />;", {}],
  [
    "import { look } from './ui/look.js'; look({ gap: 8 });",
    { wrappers: [{ from: 'ui/look', name: 'look', like: 'css' }] },
  ],
  ["<path fill='#fff' />;", { svgPaint: true }],
])('the test for scripts with no styles lets %s through', async (code, config) => {
  const { messages } = await initLinter({ tokens: BASE_TOKENS, ...config }).lintText(code, 'a.jsx');
  expect(messages).toMatchObject([{ ruleId: expect.stringMatching(/^design-token/) }]);
});

test.each([
  ['brackets', `a = ${'['.repeat(50_000)}${']'.repeat(50_000)};`],
  ['a sum', `a = ${'1 + '.repeat(100_000)}1;`],
  ['a sum between strings', `a = 'b'in c + ${'1 + '.repeat(100_000)}'d';`],
  ['calls', `a${'()'.repeat(100_000)};`],
  ['branches', `${'if (a) b; else '.repeat(50_000)};`],
  ['keywords', `${'typeof '.repeat(100_000)}a;`],
  ['labels', `${'a: '.repeat(100_000)};`],
])('%s too deep for native code do not end the process', (_, code) => {
  const project = createConfiguredProject({ 'deep.js': code, 'a.css': '.a { gap: 8px; }' });
  expect(project.spawn('.')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('instead of 8px'),
  });
});

test.each([
  ['the path of an icon', `<path d="M0 0${'l1.5-2.5 '.repeat(2000)}" />;`],
  ['base64', `load(\`${'QUJD+/'.repeat(5000)}\`);`],
])('%s does not pass for deep code, and so goes to the fast parser', (_, code) =>
  expect(parseFast(code, 'js')).toBeDefined(),
);
