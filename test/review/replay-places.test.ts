import { expect, test } from 'vitest';
import { findPlaces, rewritesOf } from '../bench/replay/places.js';

test.each([
  ['"p-2 hover:text-zinc-400"', '"p-2 hover:text-muted"', ['hover:text-zinc-400 text-muted']],
  ['"bg-white dark:bg-black"', '"bg-card"', ['bg-white bg-card']],
  ['"text-zinc-400"', '"text-zinc-500 text-sm"', []],
  ['a ? "bg-white" : "bg-black"', 'a ? "bg-card" : "bg-page"', []],
  ['border: 1px solid #ccc;', 'border: 1px solid var(--line);', ['#ccc --line']],
  ['border: 1px solid #ccc;', 'border: 2px solid var(--line);', []],
  ['--edge: #ccc;', '--edge: var(--line);', []],
])('the replay reads %s against %s', (before, after, wanted) => {
  const places = findPlaces(before, after);

  expect(places.map(({ range, token }) => `${before.slice(...range)} ${token}`)).toEqual(wanted);
});

test('the replay finds rewritten places where lines have moved', () => {
  const places = [1, 2].map((line) => ({ line, range: [7, 11] }));
  const before = 'color: #111;\ncolor: #222;\n';
  const after = "@use 'tokens';\ncolor: #111;\ncolor: var(--ink);\n";

  expect(rewritesOf(places, before, after)).toEqual([{ ...places[1], rewrite: 'var(--ink)' }]);
});
