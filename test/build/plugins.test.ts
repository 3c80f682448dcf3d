import { describe, expect, it, vi } from 'vitest';
import * as presets from '../../src/entry/build.js';
import { build, color, EVERY_TYPE, length } from '../support/build.js';
import { createProject } from '../support/project.js';

const TOKENS = { ink: color('#000000', { $tags: ['core'] }), gap: length('8px') };

const registering = (body, name = 'default') =>
  `export ${name === 'default' ? 'default ' : ''}function ${name === 'default' ? '' : name}({ registry, options }) {
    registry.register({ name: 'own', create: (entry) => (${body}) });
  }`;

const withFormatter = (body) =>
  build(
    { tokens: TOKENS, formatters: { entries: [{ name: 'own' }], plugins: ['./p.mjs'] } },
    { 'p.mjs': registering(body) },
  );

describe('transforms', () => {
  it('prints what the last one gives as css', async () => {
    const transforms = { entries: [{ name: 'dimension.toPx' }, { name: 'dimension.toRem' }] };
    const { files, warnings } = await build({ tokens: TOKENS, transforms });
    expect(files['tokens.css']).toContain('--gap: 0.5rem;');
    expect(warnings).toEqual([]);
  });

  it('keeps apart the outputs of one that is in two groups', async () => {
    const entries = [8, 4].map((size) => ({
      name: 'dimension.toRem',
      group: `g${size}`,
      options: { rootFontSize: size },
    }));
    const { files } = await build({
      tokens: TOKENS,
      transforms: { entries },
      formatters: [{ name: 'json.snapshot' }],
    });
    expect(JSON.parse(files['tokens.json'])['#/gap'].transforms).toMatchObject({
      'g8:dimension.toRem': { rem: 1 },
      'g4:dimension.toRem': { rem: 2 },
    });
  });

  it("runs a plugin's after the earlier ones, and warns if it changes a value", async () => {
    const plugin = registering(
      `{ selector: { types: 'dimension' }, run: (token) => ({ css: token.transforms.get('dimension.toPx').px * options.by * entry.options.by + 'px' }) }`,
      'registerTransforms',
    );
    const transforms = {
      entries: [{ name: 'dimension.toPx' }, { name: 'own', options: { by: 3 } }],
      plugins: [{ module: './p.mjs', options: { by: 2 } }],
    };
    const { files, warnings } = await build({ tokens: TOKENS, transforms }, { 'p.mjs': plugin });
    expect(files['tokens.css']).toContain('--ink: #000000;\n  --gap: 48px;');
    expect(warnings).toEqual([expect.stringMatching(/turns gap from 8px into 48px/)]);
  });

  it('names the transform and the token when one throws', async () => {
    const config = {
      tokens: TOKENS,
      transforms: { entries: [{ name: 'own' }], plugins: ['./p.mjs'] },
    };
    await expect(
      build(config, { 'p.mjs': registering('{ run() { throw new Error("no") } }') }),
    ).rejects.toThrow('The transform own, given ink, failed: no');
  });
});

describe('formatter plugins', () => {
  it('get the public tokens of each theme, with the context of their layer', async () => {
    const { files } = await build(
      {
        layers: [{ name: 'base', context: { brand: 'north' } }],
        sources: [
          {
            kind: 'file',
            id: 'all',
            layer: 'base',
            rootDir: `${EVERY_TYPE}/..`,
            patterns: ['every-type*'],
            pointerTemplate: presets.pointerTemplate('t'),
          },
        ],
        formatters: {
          entries: [{ name: 'own', output: { directory: 'dist/own' } }],
          plugins: [{ module: './p.mjs', register: 'add' }],
        },
      },
      {
        'p.mjs': registering(
          `{ selector: { pointers: [/palette|text/] }, run: async ({ tokensIn }) => [{ path: 'a.txt',
            contents: (await tokensIn('dark')).map((token) => [token.pointer, token.css, token.context.brand]).join() }] }`,
          'add',
        ),
      },
    );
    expect(files).toEqual({ 'own/a.txt': '#/t/color/text,#e7eaf0,north' });
  });

  it.each([
    ['{}', /create\(\) has to return an object with run/],
    ['{ run() { throw new Error("no") } }', /The formatter own failed: no/],
    ['{ run: () => "text" }', /has to return an array of \{ path, contents \}/],
    ['{ run: () => [{ path: "../a", contents: "" }] }', /\.\.\/a, which is outside its folder/],
    ['{ run: () => ["a", "A"].map((path) => ({ path, contents: "" })) }', /would both write A/],
  ])('cannot be %s', async (body, message) => {
    await expect(withFormatter(body)).rejects.toThrow(message);
  });
});

describe('dependency strategies', () => {
  const PLUGIN = `import { appendFileSync } from 'node:fs';
    export const registerTransforms = ({ registry, configDirectory }) => registry.register({
      name: 'log', create: () => ({ run: ({ id }) => appendFileSync(configDirectory + '/log.txt', id) }) });
    export const registerDependencyStrategies = ({ registry }) => registry.register({
      name: 'fixed', create: ({ options }) => ({ diffStrategy: { diff: () => options.pointers } }) });`;

  it.each([
    [{ name: 'snapshot' }, 'a'],
    [{ name: 'graph' }, 'abc'],
    [{ name: 'graph', options: { maxDepth: 1 } }, 'ab'],
    [{ name: 'fixed', options: { pointers: ['#/d'] } }, 'd'],
  ])(
    '%j transforms %s anew',
    async (strategy, expected) => {
      const tokens = { a: length('1px'), b: length('{a}'), c: length('{b}'), d: length('2px') };
      const project = createProject({
        'designlint.config.json': {
          tokens: 'tokens.json',
          transforms: { entries: [{ name: 'log' }], plugins: ['./p.mjs'] },
          dependencies: { strategy, plugins: ['./p.mjs'] },
        },
        'tokens.json': tokens,
        'p.mjs': PLUGIN,
      });
      const [stop, output] = [new AbortController(), { stdout: '', stderr: '' }];
      const running = project.run('build --watch', { signal: stop.signal, output });
      const idle = (times) =>
        vi.waitFor(() => expect(output.stderr.match(/Watching/g)).toHaveLength(times), 10_000);

      await idle(1);
      project.write('tokens.json', { ...tokens, a: length('1px', { $description: 'One' }) });
      await idle(2);
      stop.abort();
      await running;
      expect(project.read('log.txt')).toBe(`abcd${expected}`);
      expect(project.read('dist/tokens.css')).toContain('/* One */');
    },
    30_000,
  );
});

describe('presets', () => {
  it.each([
    ['createSassFormatterPreset', 'sass.variables', 'dist/sass'],
    ['createLessFormatterPreset', 'less.variables', 'dist/less'],
    ['createJavascriptModuleFormatterPreset', 'javascript.module', 'dist/js'],
    ['createTypescriptModuleFormatterPreset', 'typescript.module', 'dist/ts'],
  ])('%s', (helper, name, directory) => {
    expect(presets[helper]()).toEqual([{ name, output: { directory } }]);
  });

  it('take overrides, and leave out a part that is false', () => {
    const formatters = {
      baseDirectory: 'web',
      variables: { id: 'main', options: { prefix: 'x' } },
    };
    expect(presets.createCssBuildPreset({ transforms: false, formatters })).toEqual({
      formatters: [
        {
          id: 'main',
          name: 'css.variables',
          options: { prefix: 'x' },
          output: { directory: 'web' },
        },
      ],
    });
    expect(
      presets
        .createCssTransformPreset({ baseGroup: 'a', dimensionToRem: { group: 'b' } })
        .slice(1, 3),
    ).toEqual([
      { name: 'dimension.toCss', group: 'a' },
      { name: 'dimension.toRem', group: 'b' },
    ]);
  });

  it('build all platforms together, and change no value', async () => {
    const { files } = await build({
      tokens: EVERY_TYPE,
      ...presets.createBuildPreset({ css: {}, iosSwiftUi: {}, androidMaterial: {} }),
    });
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['ios/ColorTokens.swift', 'android/values/colors.xml']),
    );
    expect(files['css/tokens.css']).toBe((await build({ tokens: EVERY_TYPE })).files['tokens.css']);
  });
});
