import { describe, expect, test } from 'vitest';
import {
  BASE_TOKENS,
  createConfiguredProject,
  createProject,
  DARK_TOKENS,
} from '../support/project.js';
import { color, dimension } from '../support/tokens.js';

describe('tokens', () => {
  const run = (args, terminal) =>
    createConfiguredProject({}, { themes: { dark: DARK_TOKENS } }).run(`tokens ${args}`, terminal);

  test('--format json', async () => {
    expect(JSON.parse((await run('--format json --category zIndex')).stdout)).toEqual([
      {
        id: 'zIndex.modal',
        pointer: '#/zIndex/modal',
        type: 'number',
        category: 'zIndex',
        value: 1000,
        css: '1000',
        variable: '--z-index-modal',
        private: false,
        deprecated: false,
        source: { file: BASE_TOKENS, line: 40, column: 15 },
        owner: null,
        state: null,
        why: { category: 'its type and name', owner: 'its name has none' },
      },
    ]);
  });

  test('a table, by theme and type, with swatches on a terminal', async () => {
    const { stdout } = await run('--theme dark --type color');
    expect(stdout).toMatch(/^color.text.default +#eeeeee +colors +--color-text-default$/m);
    expect(stdout).toContain('10 tokens. Themes: default, dark.');
    expect((await run('', { isTTY: true })).stdout).toContain('\x1b[38;2;10;102;194m██');
  });

  test.each(['--theme night', '--category colour', '--format sarif'])(
    '%s is refused',
    async (args) => {
      expect(await run(args)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('Did you mean'),
      });
    },
  );
});

describe('validate', () => {
  const srgb = { colorSpace: 'srgb', components: [0, 0, 0] };
  const length = (value, unit = 'px') => dimension({ dimensionType: 'length', value, unit });
  const validate = (document, args = '') =>
    createProject({ 't.json': document }).run(`validate t.json ${args}`);

  test('checks the config and its tokens', async () => {
    expect(await createConfiguredProject().run('validate')).toEqual({
      code: 0,
      stdout: '',
      stderr: 'Valid: the config and 27 tokens.\n',
    });
    expect((await createConfiguredProject({}, { prefer: 'a' }).run('validate')).code).toBe(2);
  });

  test.each([
    [{ a: { $value: 'red' } }, 'has no $type'],
    [{ 'a.b': color('red') }, 'has a dot or a brace'],
    [{ a: color({ ...srgb, components: [255, 0, 0] }) }, 'a number from 0 to 1'],
    [{ a: dimension(8) }, 'with the unit px or rem'],
    [{ a: dimension({ value: 8, unit: 'pixels' }) }, 'must be one of'],
    [{ a: color('red', { b: color('red') }) }, 'stands inside a token'],
    [{ a: { $type: 'border', $value: { color: 'red', width: '1px' } } }, 'A border needs style'],
    [
      { a: color('red'), b: { $type: 'fontFamily', $value: '{a}' } },
      'has the type fontFamily, but {a} has the type color',
    ],
    [{ name: 'x' }, 'holds no tokens'],
  ])('DTCG: %j', async (document, message) => {
    expect(await validate(document)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(message),
    });
  });

  test.each([
    [{ a: color('#000') }, 'Schema violation'],
    [{ a: length(1, 'furlong') }, 'is not a unit of length'],
    [{ a: dimension({ fn: 'calc', parameters: ['1px', '+', '1s'] }) }, 'mixes length and time'],
    [{ a: dimension({ fn: 'clamp', parameters: ['9px', '5px', '1px'] }) }, 'above its maximum'],
    [
      { a: color(srgb, { $deprecated: { $replacement: '#/b' } }), b: length(1) },
      'where color is needed',
    ],
    [
      { a: color(srgb), $overrides: [{ $token: '#/b', $when: { mode: 'dark' }, $value: srgb }] },
      'which is no token',
    ],
  ])('DTIF: %j', async (document, message) => {
    const { code, stdout } = await validate(document, '--dialect dtif');
    expect([code, stdout]).toEqual([1, expect.stringContaining(message)]);
    expect(stdout).toContain('(1 error');
  });

  test('DTIF allows hyphens in the key of an extension', async () => {
    expect(
      (
        await validate(
          { a: color(srgb, { $extensions: { 'com.acme-ui.x': {} } }) },
          '--dialect dtif',
        )
      ).code,
    ).toBe(0);
  });
});
