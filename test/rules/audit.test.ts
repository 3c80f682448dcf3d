import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { loadAuditConfiguration, resolveAuditConfigPath, runAudit } from '../../src/entry/audit.js';
import { initLinter } from '../../src/entry/index.js';
import { createProject } from '../support/project.js';
import { color, dimension } from '../support/tokens.js';

const rule = (name, options = {}) => ({ rules: { [name]: ['error', options] } });
const policy = (name, options) => ({
  audit: { policies: [{ name: `governance.${name}`, options }] },
});

async function audit(document, config, { name = 't.json', files = {}, fix } = {}) {
  const project = createProject({ [name]: document, ...files });
  const results = await runAudit({ config: { tokens: name, ...config }, cwd: project.root, fix });
  const messages = results.flatMap((result) => result.messages);
  return {
    results,
    messages,
    texts: messages.map(({ message }) => message),
    saved: project.read(name),
    project,
  };
}

const applied = (text, { fix: { range, text: replacement } }) =>
  text.slice(0, range[0]) + replacement + text.slice(range[1]);

describe('contrast', () => {
  const pair = { foreground: 'ink', background: 'page' };
  const contrast = (pairs, level) => rule('a11y/min-contrast', { pairs, level });

  test('gives the ratio, the theme, and what would pass', async () => {
    const { texts } = await audit(
      { page: color('#fff'), ink: color('#777'), dark: color('#555') },
      contrast([pair]),
    );
    expect(texts).toEqual([
      'ink on page has a contrast of 4.47:1 in the theme default, and needs 4.5:1. The nearest colour that passes is #767676, and the nearest token dark.',
    ]);
  });

  test('is judged in every theme, at the key that the theme has', async () => {
    const { results, texts, project } = await audit(
      { page: color('#fff'), ink: color('#000') },
      { ...contrast([pair]), themes: { dark: 'dark.json', wide: {} } },
      { files: { 'dark.json': { page: color('#000'), ink: color('#444') } } },
    );
    expect(texts).toEqual([expect.stringContaining('2.15:1 in the theme dark')]);
    expect(results).toMatchObject([
      { filePath: project.path('dark.json'), messages: [{ line: 6, column: 3, endColumn: 8 }] },
    ]);
  });

  test.each([
    [{ ink: color('#00000080'), page: color('#fff') }, {}, 'AA', '4.00:1'],
    [{ ink: color('#fff'), page: color('#00000080') }, {}, 'AA', '4.00:1'],
    [
      { ink: color('#fff'), page: color('#00000080'), under: color('#000') },
      { backdrop: 'under' },
      'AAA',
      undefined,
    ],
    [{ ink: color('#767676'), page: color('#fff') }, {}, 'AAA', 'needs 7:1'],
    [{ ink: color('#767676'), page: color('#fff') }, { largeText: true }, 'AAA', undefined],
    [{ ink: color('#777'), page: color('#777') }, {}, 'AAA', 'No colour passes'],
    [
      { inc: color('#777'), page: color('#fff') },
      {},
      'AA',
      'cannot be judged: it is no token with a plain colour. Did you mean "inc"?',
    ],
  ])('%j %j %s', async (document, more, level, text) => {
    const { texts } = await audit(document, contrast([{ ...pair, ...more }], level));
    expect(texts).toEqual(text ? [expect.stringContaining(text)] : []);
  });

  test('the policy takes three forms of pointer, also into a file that is no source', async () => {
    const project = createProject({
      't.json': { a: { ink: color('#999') } },
      'p.json': { page: color('#fff') },
    });
    const pairs = [
      { label: 'One', foreground: '/a/ink', background: './p.json#/page' },
      {
        foreground: '#/a/ink',
        background: `${pathToFileURL(project.path('p.json'))}#/page`,
        minimum: 2,
      },
      { foreground: './t.json#/a/ink', background: 'p.json' },
    ];
    const [{ messages }] = await runAudit({
      cwd: project.root,
      config: { tokens: 't.json', ...policy('wcagContrast', { pairs }) },
    });
    expect(messages.map(({ message }) => message.split(' in the theme')[0])).toEqual([
      'One: a.ink on page has a contrast of 2.84:1',
      'a.ink on page has a contrast of 2.84:1',
    ]);
  });
});

describe('rules', () => {
  test('of duplicates, the later in the file is reported, unless a theme tells them apart', async () => {
    const document =
      '{"$type": "color", "20": {"$value": "red"}, "10": {"$value": "#f00"}, "30": {"$value": "red", "$extensions": {"mode": {"dark": "tan"}}}}';
    const { texts, messages } = await audit(document, rule('core/duplicate-values'));
    expect(texts).toEqual(['10 has the same value as 20. Make it an alias of that.']);
    expect(applied(document, messages[0].suggestions[0])).toContain('"10": {"$value": "{20}"}');
  });

  test('typography that differs only outside the font shorthand is no duplicate', async () => {
    const text = (letterSpacing) => ({
      $type: 'typography',
      $value: { fontFamily: 'A', fontSize: '1rem', letterSpacing },
    });
    expect(
      (
        await audit(
          { a: text('0px'), b: text('1px'), c: text('1px') },
          rule('core/duplicate-value'),
        )
      ).texts,
    ).toHaveLength(1);
  });

  test('a rename takes its aliases along', async () => {
    const document = '{"brandInk": {"$value": "red"}, "line": {"$value": "1px solid {brandInk}"}}';
    const { messages } = await audit(document, rule('core/consistent-naming'));
    expect(applied(document, messages[0].suggestions[0])).toBe(
      document.replaceAll('brandInk', 'brand-ink'),
    );
  });

  test.each([
    ['camelCase', ['Two', 'th-ree.x']],
    ['PascalCase', ['one', 'th-ree.x']],
    ['snake_case', ['Two', 'th-ree.x']],
    ['SCREAMING_SNAKE_CASE', ['one', 'Two', 'th-ree.x']],
    [(id) => id !== 'one', ['one']],
  ])('naming in %s', async (format, ids) => {
    const document = {
      4: color('red'),
      one: color('red'),
      Two: color('red'),
      'th-ree': { x: color('red') },
    };
    expect(
      (await audit(document, rule('core/consistent-naming', { format }))).texts.map(
        (text) => text.split(' ')[0],
      ),
    ).toEqual(ids);
  });

  test('clamping is a suggestion, and brings the colour into the gamut', async () => {
    const config = rule('core/max-gamut', { format: 'srgb' });
    const { messages, saved } = await audit({ a: color('oklch(0.7 0.35 150)') }, config, {
      fix: true,
    });
    expect(saved).toContain('oklch');
    expect((await audit(applied(saved, messages[0].suggestions[0]), config)).texts).toEqual([]);
  });

  test('required groups are looked for below each glob', async () => {
    const { texts } = await audit(
      {
        text: { error: { a: color('red') }, warn: { a: color('red') } },
        bg: { error: { a: color('red') } },
      },
      rule('core/required-children', {
        matches: [
          { match: ['text.*', 'bg.*'], requiredGroups: ['error', 'warn'] },
          { match: ['none.*'], requiredTokens: ['a'] },
        ],
      }),
    );
    expect(texts).toEqual(['bg lacks the group warn.', 'No token matches none.*. Check the glob.']);
  });

  test("a resolver's default context is a mode of every token", async () => {
    const document = {
      resolutionOrder: [
        { sources: [{ a: color('red'), b: color('red') }] },
        { name: 'theme', contexts: { light: [], dark: [{ a: color('tan') }] } },
      ],
    };
    const { texts } = await audit(
      document,
      rule('core/required-modes', { matches: [{ match: ['*'], modes: ['light', 'dark'] }] }),
    );
    expect(texts).toEqual(['b has no value for dark.']);
  });

  test('other dialects are audited too', async () => {
    const { messages } = await audit(
      ':root {\n  --font-size-xs: .5rem;\n}',
      rule('a11y/min-font-size', { minSizeRem: 1 }),
      { name: 't.css' },
    );
    expect(messages).toMatchObject([
      { line: 2, column: 3, endColumn: 17, message: expect.stringContaining('at least 1rem') },
    ]);
  });

  test('approvals count only for overrides, in the given context', async () => {
    const approved = (...approvedBy) =>
      color('tan', { $extensions: { 'net.lapidist.governance': { approvedBy } } });
    const source = (id, layer, tokens, context) => ({
      kind: 'virtual',
      id,
      layer,
      context,
      document: () => tokens,
    });
    const config = {
      layers: [{ name: 'base' }, { name: 'brand' }],
      sources: [
        source('a', 'base', {
          a: approved('x', 'y'),
          b: color('red'),
          c: color('red'),
          d: color('red'),
        }),
        source(
          'b',
          'brand',
          { a: color('tan'), b: approved('x', 'x'), c: approved('x', 'y'), fresh: color('tan') },
          { brand: 'north' },
        ),
        source('c', 'brand', { d: color('tan') }, { brand: 'south' }),
      ],
      ...policy('requireOverrideApproval', {
        layers: ['brand'],
        minimumApprovals: 2,
        context: { brand: 'north' },
      }),
    };
    const [{ messages }] = await runAudit({ config });
    expect(messages.map(({ message }) => message.split('. ')[0])).toEqual([
      'a overrides the layer base with 0 of 2 approvals',
      'b overrides the layer base with 1 of 2 approvals',
    ]);
  });
});

describe('--fix keeps comments, order and layout', () => {
  const config = {
    rules: { 'core/colorspace': 'error', 'core/no-deprecated-alias': 'error' },
    ...policy('deprecationHasReplacement'),
  };

  test.each([
    [
      't.jsonc',
      '\uFEFF{\r\n  // é\r\n  "$type": "color",\r\n  "z": { "$value": { "colorSpace": "hsl", "components": [\r\n    240, // hue\r\n    100, 50] } },\r\n  "old": { "$value": "{z}", "$deprecated": true },\r\n  "a": { "$value": "{old}" }\r\n}',
      '\uFEFF{\r\n  // é\r\n  "$type": "color",\r\n  "z": { "$value": { "colorSpace": "srgb", "components": [\r\n    0, // hue\r\n    0, 1] } },\r\n  "old": { "$value": "{z}", "$deprecated": "Use {z} instead." },\r\n  "a": { "$value": "{z}" }\r\n}',
    ],
    [
      't.json5',
      "{ z: { $value: 'hsl(240 100% 50%)' }, /* x */ old: { $value: '{z}', $deprecated: true } }",
      "{ z: { $value: '#0000ff' }, /* x */ old: { $value: '{z}', $deprecated: 'Use {z} instead.' } }",
    ],
    [
      't.yaml',
      "z: # note\n  $value:\n    colorSpace: hsl\n    components: [240, 100, 50]\nold:\n  $value: '{z}'\n  $deprecated: Too dark # why\n",
      'z: # note\n  $value:\n    colorSpace: srgb\n    components: [0, 0, 1]\nold:\n  $value: \'{z}\'\n  $deprecated: "Too dark. Use {z} instead." # why\n',
    ],
    [
      'dtif.json',
      '{"$version": "1.0.0", "z": {"$type": "color", "$value": {"colorSpace": "srgb", "components": [0, 0, 1]}}, "old": {"$type": "color", "$ref": "#/z", "$deprecated": true}, "a": {"$type": "color", "$ref": "#/old"}}',
      '{"$version": "1.0.0", "z": {"$type": "color", "$value": {"colorSpace": "srgb", "components": [0, 0, 1]}}, "old": {"$type": "color", "$ref": "#/z", "$deprecated": { "$replacement": "#/z" }}, "a": {"$type": "color", "$ref": "#/z"}}',
    ],
  ])('%s', async (name, before, after) => {
    const { saved, texts } = await audit(before, config, { name, fix: true });
    expect([saved, texts]).toEqual([after, []]);
  });

  test.each(['oklch', 'lab', 'display-p3', 'hwb', 'xyz-d65'])(
    'a conversion to %s and back loses nothing',
    async (colorSpace) => {
      const document = { a: color('#0a66c2'), b: color('rgb(255 0 1 / 0.5)'), c: color('#808080') };
      const there = await audit(document, rule('core/colorspace', { colorSpace }), { fix: true });
      const back = await audit(there.saved, rule('core/colorspace', { colorSpace: 'srgb' }), {
        fix: true,
      });
      expect([there.texts, JSON.parse(back.saved)]).toEqual([[], document]);
    },
  );

  test('a replacement with another value is a suggestion', async () => {
    const document = {
      now: color('red'),
      old: color('tan', { $deprecated: 'Use {now}.' }),
      a: color('{old}'),
    };
    const { saved, messages } = await audit(document, config, { fix: true });
    expect([JSON.parse(saved), messages[0].suggestions.length]).toEqual([document, 1]);
  });

  test("a plugin's fix that changes a value is not written", async () => {
    const changer = {
      name: 'own/rule',
      meta: { description: 'A test rule' },
      audit: ({ tokens, report }) =>
        tokens
          .entries()
          .forEach((entry) =>
            report({ at: entry, message: 'No.', fix: entry.setValue([], '9px') }),
          ),
    };
    const { saved, texts } = await audit(
      { a: dimension('1px') },
      { plugins: [{ rules: [changer] }], ...rule('own/rule') },
      { fix: true },
    );
    expect([saved.includes('1px'), texts]).toEqual([true, ['No.']]);
  });

  test('a linter sees the tokens that it has fixed', async () => {
    const { root } = createProject({ 't.json': { a: color('hsl(0 0% 0%)') } });
    const linter = initLinter({ tokens: 't.json', ...config }, { cwd: root });
    await linter.audit({ fix: true });
    expect(await linter.audit()).toEqual([]);
  });
});

describe('config and command', () => {
  const setUp = (config, files = {}) =>
    createProject({
      'designlint.config.json': { tokens: 't.json', ...config },
      't.json': { a: color('red') },
      'src/a.css': '',
      ...files,
    });

  test('a note has its own message, and fails nothing', async () => {
    const { code, stdout } = await setUp(
      policy('requireOwner', { severity: 'info', message: 'Whose?' }),
    ).run('audit --max-warnings 0');
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining('2:3  note  Whose?  governance.requireOwner'),
    ]);
  });

  test('a lint run audits, unless it is given only source files', async () => {
    const project = setUp({ lint: { rules: { 'core/descriptions': 'error' } } });
    const codes = await Promise.all(
      ['src', 'src/a.css t.json', 'src/a.css'].map(async (args) => (await project.run(args)).code),
    );
    expect(codes).toEqual([1, 1, 0]);
  });

  test('overrides apply by token file', async () => {
    const config = {
      tokens: ['t.json', 'old.json'],
      ...rule('core/descriptions'),
      overrides: [{ files: 'old.json', rules: { 'core/descriptions': 'off' } }],
    };
    expect(await setUp(config, { 'old.json': { b: color('tan') } }).lintedFiles('audit')).toEqual([
      't.json',
    ]);
  });

  test.each([
    [{ audit: { policies: {} } }, '"audit.policies" field must be an array when provided.'],
    [
      policy('requireOwnr'),
      'Unknown policy "governance.requireOwnr" in "audit.policies". Did you mean "governance.requireOwner"?',
    ],
    [policy('requireOwner', { feild: 'a' }), 'Did you mean "field"?'],
    [policy('requireOwner', { severity: 'fatal' }), 'must be one of "error", "warning"'],
    [policy('requireTag', {}), 'needs a tag or tags'],
    [policy('requireOverrideApproval', { layer: 'a', minimumApprovals: -1 }), 'must be at least 0'],
    [
      { audit: { policies: [{ name: 'core/descriptions' }, { name: 'core/descriptions' }] } },
      'duplicate name "core/descriptions"',
    ],
    [{ audit: { plugins: [{ module: '' }] } }, '"audit.plugins[0].module" must not be empty'],
  ])('%j is refused', async (config, message) => {
    expect(await setUp(config).run('audit')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('a policy plugin registers rules, and a token from a module points at it', () => {
    const plugin = `export async function add({ registry, options, configDirectory }) {
      registry.register({ name: 'acme.all', meta: { description: 'All' },
        audit: ({ tokens, report }) => tokens.all().forEach((at) => report({ at, message: options.text + configDirectory })) });
    }`;
    const config = {
      tokens: 't.mjs',
      audit: {
        plugins: [{ module: './p.mjs', register: 'add', options: { text: 'In ' } }],
        policies: [{ name: 'acme.all' }],
      },
    };
    const project = setUp(config, {
      'p.mjs': plugin,
      't.mjs': "export default {\n  a: { $value: 'red' } }",
    });
    expect(project.spawn('audit').stdout).toContain(
      `t.mjs\n  2:3  error  In ${project.root}  acme.all`,
    );
  });

  test('the loading functions', async () => {
    const project = setUp(policy('requireOwner'));
    const path = await resolveAuditConfigPath({ cwd: project.path('src') });
    expect(await loadAuditConfiguration({ path })).toMatchObject({
      path: project.path('designlint.config.json'),
      directory: project.root,
      config: { tokens: 't.json' },
    });
    await expect(
      resolveAuditConfigPath({ cwd: project.root, configPath: 'none.js' }),
    ).rejects.toThrow('Config file not found');
  });
});
