import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

const SAVED_AS = {
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last newline': (text) => text.trimEnd(),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

const SETTINGS =
  '{\n\t"tokens": ["jetons/é.json", "jetons\\\\*.yaml", "jetons/*.css", "jetons/*.mjs"]\n}';
const CONFIGS = {
  'designlint.config.json': `${SETTINGS}\n`,
  'designlint.config.cjs': `module.exports = ${SETTINGS};\n`,
  'designlint.config.ts': `export default ${SETTINGS} as object;\n`,
};

const FILES = {
  'jetons/é.json': '{\n\t"couleur": { "été": { "$value": "#111111" } }\n}\n',
  'jetons/b.yaml': 'forêt:\n  $value: "#222222"\n',
  'jetons/c.css': ':root {\n\t--señal: #333333;\n}\n',
  'jetons/d.mjs': 'export default { grün: { $value: "#444444" } };\n',
  '.designlintignore': '# généré\nignoré/\n',
  'ignoré/a.css': 'a { color: #111 }\n',
  '源 (1)/é.scss': '// é\na {\n\tcolor: #111;\n\tfill: #222;\n}\n',
  '源 (1)/é.vue': '<template>\n\t<p title="é" style="color: #333; fill: #444" />\n</template>\n',
};

const CASES = Object.keys(SAVED_AS).flatMap((form) =>
  Object.keys(CONFIGS).map((config) => [form, config]),
);

test.each(CASES)('with %s in every file, and %s', async (form, config) => {
  const save = SAVED_AS[form];
  const files = Object.entries({ ...FILES, [config]: CONFIGS[config] });
  const project = createProject(
    Object.fromEntries(files.map(([name, text]) => [name, save(text)])),
  );

  const messages = JSON.parse((await project.run('--format json')).stdout).flatMap(
    (result) => result.messages,
  );
  expect(messages.map(({ line, column, fix }) => `${line}:${column} ${fix?.text}`)).toEqual([
    '3:9 var(--couleur-été)',
    '4:8 var(--forêt)',
    '2:29 var(--señal)',
    '2:41 var(--grün)',
  ]);
  expect(fs.readdirSync(project.root).sort()).toEqual([
    '.designlintignore',
    config,
    'ignoré',
    'jetons',
    '源 (1)',
  ]);
});

test.each([
  ['a.css', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'it is in UTF-32'],
  // In Shift JIS, this letter ends in the byte of a backslash.
  ['a.js', Buffer.from('css = "\x95\x5c";', 'latin1'), 'not in UTF-8 and was read as Windows-1252'],
])('%s in an encoding that is not read gets the cause', async (name, bytes, cause) => {
  expect(await createConfiguredProject({ [name]: bytes }).findings('--fix')).toEqual([
    expect.stringContaining(cause),
  ]);
});

test('a name that the encoding cannot hold is not written', async () => {
  const before = Buffer.from('/* é */ a { color: #111 }', 'latin1');
  const project = createConfiguredProject(
    { 'a.css': before },
    { tokens: { 墨: { $value: '#111' } } },
  );
  expect((await project.run('--fix')).stdout).toContain('its encoding has no "墨"');
  expect(fs.readFileSync(project.path('a.css'))).toEqual(before);
});
