import { describe, expect, test } from 'vitest';
import { readMarks, toFindings } from '../support/marked.js';
import { createProject } from '../support/project.js';
import { THEMED, THEMED_TAILWIND } from '../support/themed.js';

/** `⟦text⟧` marks a finding. */
async function expectClashes(name, marked, files = THEMED) {
  const { source, findings } = readMarks(marked.replaceAll('⟦', '⟦theme-contrast|'));
  const { stdout } = await createProject({ ...files, [name]: source }).run(`${name} --format json`);
  const messages = JSON.parse(stdout).flatMap((result) => result.messages);
  expect(toFindings(source, messages)).toEqual(findings);
  return messages;
}

const ON_SURFACE = 'background: var(--color-surface)';

describe('a block', () => {
  test('has the theme, the ratio and the token in its message', async () => {
    const [found] = await expectClashes('a.css', `.a { ${ON_SURFACE}; color: ⟦#222⟧ }`);
    expect(found).toMatchObject({
      grade: 'broken',
      message:
        'In the theme dark, #222 on --color-surface has a contrast of 1.08:1. Use var(--color-text) instead of #222.',
      suggestions: [{ fix: { text: 'var(--color-text)' } }],
    });
    expect(found.fix).toBeUndefined();
  });

  test('keeps a background that has a hue, and changes the text', async () => {
    const [{ message }] = await expectClashes(
      'a.css',
      '.a { background: ⟦#fde047⟧; color: var(--color-text) }',
    );
    expect(message).toContain('Use --color-text-on-warning instead of --color-text.');
  });

  test('is mended by the token that is named as the text on its background', async () => {
    const tokens = `:root { --primary: #024; --primary-content: #fc0; --text: #fff }
      .dark { --primary: #cef; --primary-content: #520; --text: #000 }`;
    const marked = '.a { background: var(--primary); color: ⟦#fff⟧ }';
    const [{ message }] = await expectClashes('a.css', marked, { ...THEMED, 'tokens.css': tokens });
    expect(message).toContain('Use var(--primary-content) instead of #fff.');
  });

  test('is not broken where the text is only faint in the primary theme', async () => {
    const [{ grade }] = await expectClashes('a.css', `.a { ${ON_SURFACE}; color: ⟦#aaa⟧ }`);
    expect(grade).toBe('choice');
  });

  test.each([
    ['a.css', '.a { background: ⟦white⟧ } .a { color: var(--color-text) }'],
    ['a.css', '.a { background: #fff; color: #222 }'],
    ['a.css', '.a { background: rgb(255 255 255 / 10%); color: var(--color-text) }'],
    ['a.css', '.a { background: #fff url(a.png); color: var(--color-text) }'],
    ['a.css', `.a { ${ON_SURFACE}; color: #222; color: var(--color-text) }`],
    ['a.css', `.a { ${ON_SURFACE}; color: #222 } .dark .a { color: #eee }`],
    ['a.css', `.a { ${ON_SURFACE}; color: ⟦#222⟧ } .dark .b { color: #eee }`],
    ['a.css', `.a { ${ON_SURFACE}; color: #222 } .a.warn { color: red }`],
    ['a.css', `.a { --color-surface: #fff; ${ON_SURFACE}; color: #222 }`],
    ['a.css', `.a:disabled { ${ON_SURFACE}; color: #222 }`],
    ['a.scss', `.a { ${ON_SURFACE}; color: #222; @include dark { color: #eee } }`],
    ['a.tsx', "<p style={{ background: 'var(--color-surface)', color: '⟦#222⟧' }} />"],
    [
      'a.tsx',
      "<p style={{ background: 'var(--color-surface)', color: isDark ? '#eee' : '#222' }} />",
    ],
    ['a.ts', `import styled from 'styled-components'; styled.p\`${ON_SURFACE}; color: ⟦#222⟧;\``],
  ])('in %s: %s', (name, marked) => expectClashes(name, marked));

  test.each([
    { 'b.scss': '.dark { .a { color: #eee } }' },
    { 'dark.css': '.a { color: #eee }' },
    { 'b.css': '.panel { --color-surface: #fff }' },
    { 'index.html': '<html><body></body></html>', 'main.ts': 'start();' },
  ])('is cleared by %j', (files) =>
    expectClashes('a.css', `.a { ${ON_SURFACE}; color: #222 }`, { ...THEMED, ...files }),
  );

  test('is not broken in a theme that may be a variant of one component', async () => {
    const tokens = `:root { --color-surface: #fff; --color-a: #111; --color-b: #222 }
      .dark { --color-a: #eee; --color-b: #ddd } [data-tone=loud] { --color-surface: #000 }`;
    const marked = `.a { ${ON_SURFACE}; color: ⟦#222⟧ }`;
    const [{ grade }] = await expectClashes('a.css', marked, { ...THEMED, 'tokens.css': tokens });
    expect(grade).toBe('choice');
  });

  test('is not cleared by another build of the library that has the tokens', () =>
    expectClashes('a.css', `.a { ${ON_SURFACE}; color: ⟦#222⟧ }`, {
      'designlint.config.json': {
        ...THEMED['designlint.config.json'],
        tokens: 'node_modules/kit/tokens.css',
      },
      'node_modules/kit/tokens.css': THEMED['tokens.css'],
      'node_modules/kit/full.css': THEMED['tokens.css'],
    }));

  test('is reported where a script turns the theme on', () =>
    expectClashes('a.css', `.a { ${ON_SURFACE}; color: ⟦#222⟧ }`, {
      ...THEMED,
      'index.html': '<html><body></body></html>',
      'main.ts': "document.body.classList.toggle('dark');",
    }));
});

describe('a template', () => {
  test.each([
    '<p className="bg-background ⟦text-gray-900⟧" />',
    '<p className="bg-[⟦#fff⟧] text-foreground" />',
    '<p className="⟦text-gray-900⟧ hover:bg-background" />',
    '<p className="bg-background text-gray-900 dark:text-white" />',
    '<div className="card ⟦bg-white⟧"><p className="text-foreground">Text</p></div>',
    '<Input className="bg-white text-foreground" />',
    '<div data-theme="light"><p className="bg-white text-foreground" /></div>',
    '<p className="bg-white/10 text-foreground" />',
    '<p className="bg-background placeholder-gray-900" />',
    "<p className={on ? 'bg-white text-black' : 'bg-background text-foreground'} />",
    '<div className="⟦bg-white⟧ p-4"><p><b className="text-foreground">{a}</b></p><i className="text-foreground">b</i></div>',
    '<div className="text-foreground"><p className="⟦bg-white⟧">Text</p></div>',
    '<div className="bg-background">{on && <p className="⟦text-gray-900⟧">Text</p>}</div>',
    '<div className="bg-white"><div className="bg-background"><p className="text-foreground">Text</p></div></div>',
    '<div className="bg-white dark:bg-black"><p className="text-foreground">Text</p></div>',
    '<div className="bg-white"><Card><p className="text-foreground">Text</p></Card></div>',
    '<div className="bg-white"><div className={tone}><p className="text-foreground">Text</p></div></div>',
    '<div className="bg-white"><div className="card"><p className="text-foreground">Text</p></div></div>',
    '<div className="bg-white"><img className="absolute" /><p className="text-foreground">Text</p></div>',
    '<div className="text-foreground"><p className="bg-white">{on && <Logo />}</p></div>',
    '<div className="light"><div className="bg-white"><p className="text-foreground">Text</p></div></div>',
  ])('%s', (marked) => expectClashes('a.tsx', marked, THEMED_TAILWIND));

  test('is mended with a class of the theme', async () => {
    const marked = '<p class="bg-primary ⟦text-white⟧">Text</p>';
    const [{ suggestions }] = await expectClashes('a.html', marked, THEMED_TAILWIND);
    expect(suggestions[0].fix.text).toBe('text-primary-foreground');
  });

  test('has the rules of its own stylesheet', () =>
    expectClashes(
      'a.vue',
      `<template><div class="panel"><p class="note">{{ text }}</p></div></template>
       <style>.panel { background: ⟦#fff⟧ } .note { color: var(--color-text) }</style>`,
    ));
});
