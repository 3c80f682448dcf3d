import { test } from 'vitest';
import { expectMarked } from '../support/marked.js';

const RED = '⟦colors|red⟧';
const GAP = '⟦spacing|5px⟧';

test.each([
  [
    'a.css',
    `/* design-lint-disable design-token/colors, design-token/blur */ a { color: red; gap: ${GAP} }`,
  ],
  [
    'a.css',
    `/* design-lint-disable */ /* design-lint-enable design-token/spacing */ a { color: red; gap: ${GAP} }`,
  ],
  [
    'a.css',
    `a { color: ${RED}; /* design-lint-disable -- design-token/spacing */ fill: red; gap: 5px }`,
  ],
  ['a.css', `a { margin: 5px /* design-lint-disable-line */\n ${GAP} }`],
  ['a.css', `/*\n * design-lint-disable-next-line\n */\na { color: red }\nb { color: ${RED} }`],
  [
    'a.css',
    `/* see design-lint-disable */ /* design-lint-disabled */ a { content: "/* design-lint-disable */"; color: ${RED} }`,
  ],
  ['a.scss', `a { // design-lint-disable-next-line\n color: #0a66c2;\n fill: ${RED} }`],
  ['a.less', `a { color: red; // design-lint-disable-line\n fill: ${RED} }`],
  ['a.sass', `a\n  // design-lint-disable-next-line\n  color: red\n  fill: ${RED}\n`],
  [
    'a.tsx',
    `<p>\n{/* design-lint-disable-next-line */}\n<b style={{ color: 'red' }} />\n<b style={{ color: '${RED}' }} /></p>`,
  ],
  ['a.ts', `css\`\n/* design-lint-disable-next-line */\ncolor: red;\nfill: ${RED};\``],
  [
    'a.svelte',
    `<!-- design-lint-disable-next-line -- logo -->\n<b style:color="red"></b>\n<b style:color="${RED}"></b>`,
  ],
  ['a.html', `<b style="color: red"> <!-- design-lint-disable-line -->\n<b style="color: ${RED}">`],
])('%s: %j', (filename, marked) => expectMarked(filename, marked));
