import fs from 'node:fs';
import path from 'node:path';
import { createCorpora, unpack } from './corpora.js';
import { install } from './workspace.js';

export const ROOT = path.resolve(import.meta.dirname, '../..');

const PEERS = [
  'node@22.23.3',
  'stylelint@17.16.0',
  'stylelint-declaration-strict-value@1.12.1',
  'postcss-scss@4.0.9',
  'postcss-less@6.0.0',
  '@lapidist/design-lint@6.1.0',
];

const lengths = (values) =>
  Object.fromEntries(
    values.map((value) => [
      `s${value}`,
      { $type: 'dimension', $value: { dimensionType: 'length', value, unit: 'px' } },
    ]),
  );
const colors = (greys) =>
  Object.fromEntries(
    greys.map((grey, index) => [
      `grey${index}`,
      { $type: 'color', $value: { colorSpace: 'srgb', components: [grey, grey, grey] } },
    ]),
  );

/** All three tools check colours, spacing, radii and font sizes. */
const FILES = {
  'base.tokens.json': {
    $version: '1.0.0',
    color: colors([0, 0.2, 0.4, 0.6, 0.8, 1]),
    fontSizes: lengths([12, 14, 16, 20]),
    radius: lengths([2, 4, 8]),
    spacing: lengths([4, 8, 16, 24, 32]),
  },
  '.stylelintrc.json': {
    plugins: ['stylelint-declaration-strict-value'],
    rules: {
      'scale-unlimited/declaration-strict-value': [
        ['/color$/', '/^margin/', '/^padding/', 'gap', 'border-radius', 'font-size'],
      ],
    },
    overrides: [
      { files: ['**/*.scss'], customSyntax: 'postcss-scss' },
      { files: ['**/*.less'], customSyntax: 'postcss-less' },
    ],
  },
};
const RULES = Object.fromEntries(
  ['colors', 'spacing', 'border-radius', 'font-size'].map((name) => [
    `design-token/${name}`,
    'error',
  ]),
);

/** A folder with the peers, the corpora and a config for each tool. */
export function setUp() {
  const folder = install('linters', PEERS);
  const write = (name, content) =>
    fs.writeFileSync(
      path.join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  const corpora = createCorpora(folder);

  for (const [name, content] of Object.entries(FILES)) write(name, content);
  write('designlint.config.json', { tokens: 'base.tokens.json', rules: RULES });
  write('peer.config.json', {
    tokens: { default: './base.tokens.json' },
    patterns: ['**/*.{css,scss,less,js,ts,tsx,vue,svelte}'],
    rules: RULES,
  });

  // A commit hook's run: two files, a large set of tokens, and a config in TypeScript.
  const pick = (name) => corpora.mixed.find((file) => file.endsWith(name));
  const tokens = path.join(unpack('dtcg-examples@1.1.3'), 'github-primer.resolver.json');
  fs.cpSync(pick('.module.css'), path.join(folder, 'hook/a.css'));
  fs.cpSync(pick(path.join('layout', 'AppBar.tsx')), path.join(folder, 'hook/a.tsx'));
  write(
    'hook/designlint.config.ts',
    `import { defineConfig } from 'design-lint';\nexport default defineConfig({ tokens: ${JSON.stringify(tokens)} as string });\n`,
  );
  fs.rmSync(path.join(folder, 'node_modules/design-lint'), { force: true });
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/design-lint'), 'junction');

  const node = path.join(folder, 'node_modules/node/bin/node');
  return { folder, node, corpora, scss: pick('_reboot.scss') };
}
