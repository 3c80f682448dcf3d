import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { themed, tree } from '../support/diff.js';
import { createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';

const OLD = tree({
  'grey.2': '#222',
  'grey.3': '#333',
  brand: '#00f',
  link: '{brand}',
  gone: '1px',
});
const NEW = tree({ 'grey.3': '#222', 'grey.4': '#333', brand: '#00a', link: '{brand}' });
const REFERENCES = { scss: true, less: true, js: { from: '@acme/tokens', import: 'tokens' } };
const IMPORT = "import { tokens } from '@acme/tokens';";

function projectWith(files, config = { references: REFERENCES }) {
  return createProject({
    'old.json': OLD,
    'new.json': NEW,
    'designlint.config.json': { tokens: 'new.json', ...config },
    ...files,
  });
}

async function usagesIn(project, flags = '') {
  const { stdout } = await project.run(`diff old.json new.json -f json ${flags} --usage src`);
  const changes = JSON.parse(stdout).changes.flatMap((change) => [change, ...(change.moved ?? [])]);
  return changes.flatMap(({ usages = [] }) => usages);
}

describe('two files', () => {
  test.each([
    ['', 0],
    ['--fail-on-breaking', 1],
    ['--fail-on-breaking --filter-impact non-breaking', 0],
    ['--fail-on-changes --filter-kind removed,added', 1],
  ])('with "%s" and no config, the exit code is %d', async (flags, code) => {
    const project = createProject({ 'old.json': OLD, 'new.json': NEW });
    expect(await project.run(`diff old.json new.json ${flags}`)).toMatchObject({ code });
  });

  test('a glob compares with a stylesheet', async () => {
    const project = createProject({
      'v1/a.json': tree({ 'space.gap': '16px' }),
      'v1/b.yaml': 'ink:\n  $value: "#000"\n',
      'v2.css': ':root { --space-gap: 1rem; --ink: black }',
    });
    expect(await project.run('diff v1/* v2.css --fail-on-changes')).toEqual({
      code: 0,
      stdout: 'v1/* → v2.css\n\nNo changes.\n',
      stderr: '',
    });
  });

  test("the config's private globs apply to both", async () => {
    const { stdout } = await projectWith({}, { private: ['brand', 'grey.*', 'gone'] }).run(
      'diff old.json new.json',
    );
    expect(stdout).toMatch(/~ link .*\n +through: brand\n\n1 changed\./);
  });

  test.each([
    ['diff old.json', 'Give two versions'],
    ['diff old.json new.json --against HEAD', 'Give two versions'],
    ['diff old.json new.json --fix', 'Add --usage'],
    ['diff old.json missing.json', 'No token file matches missing.json'],
    ['diff old.json other.json', 'holds no tokens'],
    ['diff old.json new.json -f markdwn', 'Did you mean'],
    ['diff old.json new.json --filter-kind moved', 'Unknown kind "moved"'],
    ['diff old.json new.json -f template', '--template <file>'],
    ['diff old.json new.json --template bad.hbs', 'The template cannot be filled in'],
    ['diff old.json new.json --rename-strategy ./none.js', 'Cannot load the strategy ./none.js'],
    ['diff old.json new.json --usage nowhere', 'No such file or folder'],
  ])('%s is refused', async (args, message) => {
    const { code, stdout, stderr } = await projectWith({
      'other.json': { name: 'x' },
      'bad.hbs': '{{#each',
    }).run(args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });

  test('templates, partials and strategy modules', () => {
    const project = projectWith({
      'report.hbs': '{{#each removed}}{{> row}}{{/each}}',
      'row.hbs': '{{id}};',
      'never.mjs': 'export default () => ({ detectRenames: () => [] });',
    });
    const flags =
      '--template report.hbs --template-partial row=row.hbs --rename-strategy never.mjs';
    expect(project.spawn(`diff old.json new.json ${flags}`).stdout).toBe('grey.2;gone;');
  });
});

describe('--usage', () => {
  test('lists the places of each change, and of the aliases that it moves', async () => {
    const project = projectWith({
      'src/a.css': 'a {\n  color: var(--link);\n  top: var(--gone);\n}',
    });
    const { stdout } = await project.run('diff old.json new.json --usage src');
    expect(stdout).toContain('- gone  1px\n      used at: src/a.css:3:12\n');
    expect(stdout).toContain('moves: link\n      used at: src/a.css:2:14\n');
    expect(project.read('src/a.css')).toContain('--gone');
  });

  // Each ② has to become a 3, and each ③ a 4. A plain 2 or 3 has to stay.
  test.each([
    [
      'a.css',
      'a { color: var(--grey-②, var(--grey-③)); --grey-③: red; top: var(--grey-20) } /* --grey-2 */ .b--grey-2 {}',
    ],
    [
      'a.scss',
      '@use "t";\na { color: t.$grey-②; #{$grey-③}: 0; &--grey-2 { top: $grey-30 } } // $grey-2',
    ],
    ['a.scss', '@mixin m($c: $grey-②) { color: $c }'],
    ['a.sass', 'a\n  color: $grey-②\n  fill: var(--grey-③)\n'],
    ['a.less', 'a { color: @grey-②; b: ~"@{grey-③}" } @media (width: @grey-②) { a { top: 0 } }'],
    [
      'a.tsx',
      `${IMPORT}\nconst $grey = [tokens.grey[②], tokens.grey[③].length];\nexport default <a className="bg-(--grey-②) text-[var(--grey-③)]" style={{ '--grey-②': 1 }} />; // --grey-2`,
    ],
    [
      'a.js',
      "el.style.setProperty('--grey-②', x); const name = '--grey-③'; css`color: var(--grey-②);`; `${b}--grey-2`",
    ],
    [
      'a.vue',
      `<script setup>${IMPORT}</script><template><a :style="{ color: tokens.grey[②] }" style="top: var(--grey-③)" /><!-- --grey-2 --></template><style lang="scss">a { color: $grey-② }</style>`,
    ],
    [
      'a.svelte',
      `<script>${IMPORT}</script><a style:--grey-②="red">{tokens.grey[②]}</a><!-- tokens.grey[2] --><B --grey-③="red" /><style>a { color: var(--grey-②) }</style>`,
    ],
    [
      'a.html',
      '<a style="color: var(--grey-②)">$grey-2</a><style>a { color: var(--grey-③) }</style>',
    ],
  ])('--fix shifts a scale in %s', async (name, marked) => {
    const fill = (second, third) => marked.replaceAll('②', second).replaceAll('③', third);
    const project = projectWith({ [`src/${name}`]: fill(2, 3) });
    const { code, stderr } = await project.run('diff old.json new.json --fix --usage src');
    expect(project.read(`src/${name}`)).toBe(fill(3, 4));
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining('do not run this fix on the same files again'),
    ]);
  });

  test.each([
    ['a.js', 'const color = `var(--grey-${step})`;', 'computed'],
    ['a.js', "const name = 'card' + '--grey-2';", 'may not be a variable'],
    ['a.js', `${IMPORT} const { 2: dark } = tokens.grey;`, 'whole group'],
    ['a.scss', '@mixin m($grey-2) { color: $grey-2 }', 'a variable of its own'],
    ['a.scss', '$grey-2: red; a { color: $grey-2 }', 'a variable of its own'],
    ['a.less', '.m(@grey-2) { color: @grey-2 }', 'a variable of its own'],
    ['a.scss', '@mixin m($grey-3) { color: $grey-2 }', 'of its own named $grey-3'],
    ['vendor/a.css', 'a { color: var(--grey-2) }', 'the file is vendored'],
  ])('in %s, %s is left to a person', async (name, code, caveat) => {
    const project = projectWith({ [`src/${name}`]: code });
    expect((await usagesIn(project, '--fix'))[0].caveat).toContain(caveat);
    expect(project.read(`src/${name}`)).toBe(code);
  });

  test('a name of one word is not taken from a counter or a flag', async () => {
    const project = projectWith({
      'src/a.js': 'let link = 2; f(--link, x ? --link : 0); run("git --link");',
    });
    expect(await usagesIn(project)).toEqual([]);
  });

  test('entries of Sass maps', async () => {
    const project = createProject({
      'old.scss': '$colors: ("ink": #111, deep: (a: #222));',
      'new.scss': '$palette: ("text": #111, deep: (b: #222));',
      'src/a.scss':
        "a { color: map.get(t.$colors, ink); fill: map-get(map-get($colors, 'deep'), 'a') }",
    });
    await project.run('diff old.scss new.scss --fix --usage .');
    expect(project.read('src/a.scss')).toBe(
      "a { color: map.get(t.$palette, text); fill: map-get(map-get($palette, 'deep'), 'b') }",
    );
    expect(project.read('old.scss')).toContain('$colors');
  });

  test('old names are found when the stylesheet that names are learnt from has lost them', async () => {
    const project = projectWith(
      {
        'built.css': ':root { --ds-grey-3: #222; --ds-grey-4: #333; --ds-brand: #00a }',
        'src/a.css': 'a { color: var(--ds-grey-2) }',
      },
      { references: { css: { from: 'built.css' } } },
    );
    await project.run('diff old.json new.json --fix --usage src');
    expect(project.read('src/a.css')).toBe('a { color: var(--ds-grey-3) }');
  });

  test('a dry run prints a patch, and a broken file stops no other', async () => {
    const files = {
      'src/a.css': 'a { color: var(--grey-2) }\n',
      'src/b.js': 'const = "var(--grey-2)"',
    };
    const project = projectWith(files);
    expect(
      (await project.run('diff old.json new.json --fix-dry-run --usage src')).stdout,
    ).toContain('+a { color: var(--grey-3) }');
    expect(project.read('src/a.css')).toBe(files['src/a.css']);

    const { code, stderr } = await project.run('diff old.json new.json --fix --usage src');
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/b\.js was not searched: it does not parse at 1:/),
    ]);
    expect([project.read('src/a.css'), project.read('src/b.js')]).toEqual([
      'a { color: var(--grey-3) }\n',
      files['src/b.js'],
    ]);
  });
});

describe('--against', () => {
  const changesIn = ({ stdout }) =>
    JSON.parse(stdout).changes.map(({ kind, id }) => `${kind} ${id}`);

  test("takes the ref's own files, and leaves the repository as it is", async () => {
    const repository = createRepository(
      {
        'tokens/a.json': tree({ a: themed('#111', { dark: '#eee' }) }),
        'tokens/deep/b.json': tree({ b: '1px' }),
        'src/a.css': 'a { top: var(--b) }',
      },
      { tokens: 'tokens/**/*.json' },
    );
    fs.rmSync(repository.path('tokens/deep'), { recursive: true });
    repository.write('tokens/a.json', tree({ a: themed('#111', { dark: '#ddd' }) }));
    repository.write('tokens/c.json', tree({ c: '1px' }));
    const status = repository.git('status', '--porcelain').stdout;

    const result = await repository.run('diff --against main -f json', { cwd: 'src' });
    expect(changesIn(result)).toEqual(['renamed c', 'changed a']);
    expect(JSON.parse(result.stdout).changes[0].previous.source.file).toBe(
      repository.path('tokens/deep/b.json'),
    );
    expect(repository.git('status', '--porcelain').stdout).toBe(status);

    await repository.run('diff --against main --fix --usage src');
    expect(repository.read('src/a.css')).toBe('a { top: var(--c) }');
  });

  test("takes the ref's own config, with what it imports", () => {
    const config =
      "import { defineConfig } from 'design-lint'; import gap from './gap.js'; export default defineConfig({ tokens: { gap: { $value: gap } } });";
    const repository = createRepository({
      'designlint.config.mjs': config,
      'gap.js': "module.exports = '4px';",
      '.gitignore': 'node_modules',
    });
    repository.installSelf();
    repository.write('gap.js', "module.exports = '8px';");
    expect(changesIn(repository.spawn('diff --against HEAD -f json'))).toEqual(['changed gap']);
  });

  test('a package of the same repository is read from the ref, and an ignored file is named', async () => {
    const repository = createRepository(
      {
        'packages/tokens/t.json': tree({ a: '1px' }),
        '.gitignore': 'node_modules\nmade.json',
        'made.json': tree({ b: '9px' }),
      },
      { tokens: ['tokens/t.json', 'made.json'] },
    );
    fs.mkdirSync(repository.path('node_modules'));
    fs.symlinkSync(
      repository.path('packages/tokens'),
      repository.path('node_modules/tokens'),
      'junction',
    );
    repository.write('packages/tokens/t.json', tree({ a: '2px' }));

    const result = await repository.run('diff --against HEAD -f json');
    expect(changesIn(result)).toEqual(['changed a']);
    expect(result.stderr).toBe(
      'warning: made.json is not in git, so changes to it are not seen.\n',
    );
  });

  test('an unknown ref is refused', async () => {
    const { code, stderr } = await createRepository().run('diff --against=--nope');
    expect([code, stderr]).toEqual([2, expect.stringContaining('"--nope" is no commit')]);
  });
});
