import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { color, dimension } from '../support/tokens.js';

async function faultsOf(document) {
  const { stdout } = await createProject({ 't.json': document }).run(
    'validate t.json --format json',
  );
  return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ message }) => message));
}

const token = ($type, $value) => ({ $type, $value });
const sources = [{ a: token('number', 1) }];
const resolver = (rest) => ({
  version: '2025.10',
  resolutionOrder: [{ type: 'set', name: 'all', sources }],
  ...rest,
});

describe('DTCG', () => {
  test.each(['dtcg.json', 'dtcg.resolver.json'])('%s is valid', async (name) =>
    expect(await faultsOf(fs.readFileSync(`fixtures/dialects/${name}`, 'utf8'))).toEqual([]),
  );

  test('the strings of the drafts pass', async () =>
    expect(
      await faultsOf({ a: color('#123'), b: dimension('1.5em'), c: token('duration', '1s') }),
    ).toEqual([]));

  test.each([
    [dimension({ value: 1, unit: 'ms' }), '"unit" must be one of "px", "rem".'],
    [dimension('1ms'), '$value must be { value, unit }, with the unit px or rem.'],
    [
      color({ colorSpace: 'oklch', components: [70, 0.1, 20] }),
      'Item 1 of components must be a number from 0 to 1.',
    ],
    [
      color({ colorSpace: 'srgb', components: [0, 0, 0], alhpa: 1 }),
      'A colour has no member "alhpa". Did you mean "alpha"?',
    ],
    [
      token('transition', { duration: '1s', timingFunction: [0, 0, 1, 1] }),
      'A transition needs delay.',
    ],
    [
      token('fontWeight', 'Halbfett'),
      '$value must be a number from 1 to 1000, or a name such as "semi-bold".',
    ],
    [token('colour', '#123'), 'DTCG has no type "colour". Did you mean "color"?'],
    [
      color('#123', { note: 'x' }),
      'note is not a member that DTCG defines for a token. Move it to $extensions.',
    ],
  ])('%j is not', async (a, message) => expect(await faultsOf({ a })).toEqual([message]));
});

describe('a resolver', () => {
  test.each([
    [{ version: '1999' }, '"version" must be "2025.10".'],
    [
      { modifiers: { a: { contexts: { only: [] } } } },
      '"contexts" must be two or more. Make a single one a set.',
    ],
    [{ resolutionOrder: [{ sources }] }, 'A set in resolutionOrder needs name and type.'],
  ])('%j is not valid', async (rest, message) =>
    expect(await faultsOf(resolver(rest))).toEqual([message]),
  );

  test('a token takes the type that an earlier source gives its group', async () => {
    const merged = [
      { weight: { $type: 'fontWeight', a: { $value: 400 } } },
      { weight: { b: { $value: 700 } } },
    ];
    expect(
      await faultsOf(
        resolver({ resolutionOrder: [{ type: 'set', name: 'all', sources: merged }] }),
      ),
    ).toEqual([]);
  });

  test('one that lists itself is refused', async () => {
    const project = createProject({
      't.json': resolver({ resolutionOrder: [{ $ref: 't.json' }] }),
    });
    expect((await project.run('validate t.json')).stderr).toContain('is among its own sources');
  });
});

describe('DTIF', () => {
  const black = { colorSpace: 'srgb', components: [0, 0, 0] };

  test('an unknown key is named', async () =>
    expect(
      await faultsOf({
        $version: '1.0.0',
        a: color({ ...black, foo: 1 }),
        b: color(black, { $descripton: 'x' }),
      }),
    ).toEqual([
      expect.stringContaining('no member "foo"'),
      expect.stringContaining('no member "$descripton"'),
    ]));

  test('a replacement that lacks its ~1 is found, as in a lint run', async () =>
    expect(
      await faultsOf({
        $version: '1.0.0',
        a: color(black, { $deprecated: { $replacement: '#/a/v2' } }),
        'a/v2': color(black),
      }),
    ).toEqual([]));
});
