// Times loading, comparing and printing tokens of which a tenth are renamed, at two sizes.
import assert from 'node:assert/strict';
import { createJsonPayload, defaultTokenSetFactory, diffTokenSets } from '../../dist/src/diff.js';
import { median } from './workspace.js';

const RUNS = 7;

/** Every other token is an alias of the one before it, and every tenth one has the given name. */
function createDocument(count, name) {
  const document = {};
  const pathOf = (index) => [
    `group-${Math.floor(index / 100)}`,
    `${index % 10 ? 'token' : name}-${index}`,
  ];
  for (let index = 0; index < count; index++) {
    const [group, key] = pathOf(index);
    const $value =
      index % 2 ? `{${pathOf(index - 1).join('.')}}` : `#${index.toString(16).padStart(6, '0')}`;
    (document[group] ??= { $type: 'color' })[key] = { $value };
  }
  return document;
}

async function time(count) {
  const [older, newer] = [createDocument(count, 'old'), createDocument(count, 'new')];
  const start = performance.now();
  const diff = diffTokenSets(
    await defaultTokenSetFactory.createFromInput(older),
    await defaultTokenSetFactory.createFromInput(newer),
  );
  const { changes } = createJsonPayload(diff);
  const elapsed = performance.now() - start;
  assert.deepEqual([diff.renamed.length, changes.length], [count / 10, count / 10]);
  return elapsed;
}

const samples = new Map([1000, 10_000].map((count) => [count, []]));
for (let run = 0; run < RUNS; run++) {
  for (const [count, times] of samples) times.push(await time(count));
}
const [small, large] = Array.from(samples.values(), median);
console.log(`1,000 tokens, 100 renames: ${small.toFixed(0)} ms`);
console.log(
  `10,000 tokens, 1,000 renames: ${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long`,
);
