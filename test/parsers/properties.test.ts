import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linterWith, messagesOf, toFindings } from '../support/marked.js';

const linter = linterWith();

/** Each declaration, with the literals in it that are to be reported. */
const declaration = fc.constantFrom(
  { property: 'color', value: '#0A66C2', literals: ['#0A66C2'] },
  { property: 'color', value: 'rgb(10 102 194)', literals: ['rgb(10 102 194)'] },
  { property: 'fill', value: 'tomato', literals: ['tomato'] },
  { property: 'margin', value: '-8px 0 .25rem 13px', literals: ['-8px', '.25rem', '13px'] },
  { property: 'gap', value: 'calc(100% - 16px)', literals: ['16px'] },
  { property: 'border', value: '1px solid #d1242f', literals: ['1px', '#d1242f'] },
  { property: 'transition', value: 'color .15s ease', literals: ['.15s'] },
  { property: 'width', value: '8px', literals: [] },
  { property: 'background', value: 'url(a.svg#fff)', literals: [] },
);

const noise = fc.constantFrom('', 'é', '😀', '漢字 #fff', 'color: red;', '\t');
const newline = fc.constantFrom('\n', '\r\n');

const css = (list, gap = ' ') =>
  list.map(({ property, value }) => `${property}:${gap}${value};`).join(gap);
const entries = (list) => list.map(({ property, value }) => `'${property}': '${value}'`).join(', ');
const indented = (list, nl) =>
  list.map(({ property, value }) => `  ${property}: ${value}${nl}`).join('');

const LANGUAGES = {
  'a.css': (list, text, nl) => `/* ${text} */${nl}a { ${css(list, ` /* ${text} */${nl}`)} }`,
  'a.scss': (list, text, nl) => `a { b { ${css(list, ` // ${text}'${nl}`)} } }`,
  'a.less': (list, text, nl) => `a { .m(); ${css(list, ` // ${text}"${nl}`)} }`,
  'a.sass': (list, text, nl) => `// ${text}${nl}a${nl}${indented(list, nl)}`,
  'a.styl': (list, text, nl) => `// ${text}${nl}a${nl}${indented(list, nl)}`,
  'a.tsx': (list, text, nl) =>
    `const t = '${text}';${nl}<p title="${text}" style={{ ${entries(list)} }} />;`,
  'a.ts': (list, text, nl) =>
    `import { css } from 'lit';${nl}css\`a { content: '${text}\\\\a'; \${x}; ${css(list, nl)} }\`;`,
  'a.jsx': (list, text) =>
    `<p title="${text}" className="${list.map(({ property, value }) => `[${property}:${value.replaceAll(' ', '_')}]`).join(' ')}" />;`,
  'a.vue': (list, text, nl) =>
    `<template>${nl}<p>${text}</p><p :style="{ ${entries(list)} }" /></template>`,
  'b.vue': (list, text, nl) =>
    `<template>${text}</template>${nl}<style lang="scss">a { ${css(list, nl)} }</style>`,
  'a.svelte': (list, text, nl) =>
    `<p>${text}</p>${nl}{#if a}<p style="top: {y}px; ${css(list, nl)}"></p>{/if}`,
  'a.html': (list, text, nl) => `<p>${text} &amp;${nl}<p style="content: '&lt;'; ${css(list)}">`,
};

test.each(Object.entries(LANGUAGES))('ranges and fixes are exact in %s', (filename, build) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(declaration, { maxLength: 8 }),
      noise,
      newline,
      async (list, text, nl) => {
        const source = build(list, text, nl);
        const messages = await messagesOf(source, filename);
        const slices = toFindings(source, messages).map((finding) =>
          finding.text.replaceAll('_', ' '),
        );
        expect(slices).toEqual(list.flatMap(({ literals }) => literals));

        // Splicing each finding's own range gives the output, so no other byte has changed.
        const expected = toFindings(source, messages).reduceRight(
          (fixed, { start, text: literal }, index) => {
            const { fix } = messages[index];
            return fix
              ? fixed.slice(0, start) + fix.text + fixed.slice(start + literal.length)
              : fixed;
          },
          source,
        );
        const { output = source } = await linter.lintText(source, filename, { fix: true });
        expect(output).toBe(expected);

        const again = await linter.lintText(output, filename, { fix: true });
        expect(again.output).toBeUndefined();
        expect(again.messages).toHaveLength(messages.filter(({ fix }) => !fix).length);
      },
    ),
    { seed: 20261220, numRuns: 30 },
  ),
);
