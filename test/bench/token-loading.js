// Times loading DTCG tokens, from text to resolved values, beside @terrazzo/parser.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readSources } from '../../src/tokens/read/read-sources.ts';
import { LoadedTokens } from '../../src/tokens/loaded-tokens.ts';
import { install, median } from './workspace.js';

const ALIAS_DEPTH = 5;
const RUNS = 5;

const peers = install('terrazzo', ['@terrazzo/parser@2.7.1']);
const terrazzo = await import(
  pathToFileURL(createRequire(`${peers}/`).resolve('@terrazzo/parser'))
);

/** Chains of one colour and five aliases, each of the one before, in groups of a hundred. */
function createDocument(count) {
  const document = {};
  const idOf = (index) => [`group-${Math.floor(index / 100)}`, `token-${index}`];
  for (let index = 0; index < count; index++) {
    const [group, name] = idOf(index);
    const components = [index % 256, (index >> 8) % 256, 128].map((byte) => byte / 255);
    const $value =
      index % (ALIAS_DEPTH + 1)
        ? `{${idOf(index - 1).join('.')}}`
        : { colorSpace: 'srgb', components };
    (document[group] ??= { $type: 'color' })[name] = { $value };
  }
  return JSON.stringify(document, null, 2);
}

async function loadOurs(text) {
  const host = { readText: async () => text, showPath: String };
  const tokens = new LoadedTokens(
    await readSources([{ documents: ['/t.json'], layer: 'base' }], host),
    {},
    String,
  );
  assert.deepEqual(tokens.problems(), []);
  return tokens.all().filter(({ css }) => css).length;
}

async function loadTheirs(src) {
  const config = terrazzo.defineConfig({}, { cwd: pathToFileURL('/') });
  const { tokens } = await terrazzo.parse([{ filename: pathToFileURL('/t.json'), src }], {
    config,
    skipLint: true,
  });
  return Object.keys(tokens).length;
}

async function time(load, count, runs) {
  const text = createDocument(count);
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    assert.equal(await load(text), count);
    times.push(performance.now() - start);
  }
  return median(times);
}

const ours = {};
for (const count of [10_000, 20_000, 40_000]) ours[count] = await time(loadOurs, count, RUNS);
const theirs = await time(loadTheirs, 10_000, 3);

for (const [count, ms] of Object.entries(ours)) {
  console.log(
    `design-lint       ${count} tokens  ${ms.toFixed(0)} ms  (${((ms * 1000) / count).toFixed(1)} µs each)`,
  );
}
console.log(`@terrazzo/parser  10000 tokens  ${theirs.toFixed(0)} ms`);
console.log(`ratio at 10000    ${(ours[10_000] / theirs).toFixed(3)}`);
