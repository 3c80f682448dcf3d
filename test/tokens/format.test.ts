import { expect, test } from 'vitest';
import { parseDtifTokenObject } from '../../src/entry/index.js';
import {
  captureAliasPath,
  matchIsAliasValue,
  matchIsGroup,
  matchIsToken,
  matchIsTokenTypeName,
} from '../../src/entry/tokens.js';

test('captureAliasPath', () => {
  expect(captureAliasPath('{a.b}')).toEqual({ status: 'ok', value: ['a', 'b'] });
  expect(captureAliasPath('{a.b}', true).value).toBe('a.b');
  expect([1, 'a.b', '{}'].map((value) => captureAliasPath(value).error.tag)).toEqual([
    'TYPE_ERROR',
    'FORMAT_ERROR',
    'FORMAT_ERROR',
  ]);
});

test('matchers', () => {
  const candidates = [{ $value: 0 }, { a: {} }, '{a}', 'color', null, []];
  expect(candidates.filter(matchIsToken)).toEqual([{ $value: 0 }]);
  expect(candidates.filter(matchIsGroup)).toEqual([{ a: {} }]);
  expect(candidates.filter(matchIsAliasValue)).toEqual(['{a}']);
  expect(candidates.filter(matchIsTokenTypeName)).toEqual(['color']);
});

test('parseDtifTokenObject gives a document only for valid tokens', async () => {
  const primary = { $type: 'color', $value: { colorSpace: 'srgb', components: [0, 0, 1] } };
  const data = { $version: '1.0.0', primary, accent: { $type: 'color', $ref: '#/primary' } };
  const { document, tokens } = await parseDtifTokenObject(data, {
    uri: 'figma://project/tokens.json',
  });
  expect(document).toEqual({ uri: 'figma://project/tokens.json', data });
  expect(tokens.map(({ css }) => css)).toEqual(['#0000ff', '#0000ff']);

  const broken = await parseDtifTokenObject({ accent: data.accent });
  expect(broken).toMatchObject({ document: undefined, diagnostics: [{ severity: 'error' }] });
});
