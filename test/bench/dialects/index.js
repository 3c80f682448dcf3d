// Holds each reader to the tool whose files it reads, value by value, with Chromium as the judge.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../../src/data/group-by.js';
import { resolveConfig } from '../../../src/config/resolve-config.js';
import { launchChromium } from '../../browser/chromium.js';
import { install } from '../workspace.js';
import { reasonFor } from './differences.js';
import { agree, compute, propertyOf } from './judge.js';
import { compareWithSchemas } from './schemas.js';
import { listSets } from './sets.js';

const peers = install('dialects', [
  'node@22.23.3',
  'style-dictionary@5.8.0',
  'sd4@npm:style-dictionary@4.4.0',
  'sd3@npm:style-dictionary@3.9.2',
  '@tokens-studio/sd-transforms@2.0.3',
  'theo@8.1.5',
]);
fs.copyFileSync(path.join(import.meta.dirname, 'peer.js'), path.join(peers, 'peer.mjs'));

function buildWithPeer(set) {
  const node = path.join(peers, 'node_modules/node/bin/node');
  const options = { cwd: peers, encoding: 'utf8', input: JSON.stringify(set), maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(node, ['peer.mjs'], options));
}

/** One entry for each token that either side has. */
async function pairUp(set, page) {
  const { tokens } = await resolveConfig({ tokens: set.files }, peers);
  const ours = new Map(
    tokens.all(set.themes?.join('+') || undefined).map((token) => [token.id, token]),
  );
  const theirs = new Map(buildWithPeer(set).map((token) => [token.id, token]));
  const pairs = [...new Set([...ours.keys(), ...theirs.keys()])].map((id) => ({
    id,
    ours: ours.get(id),
    theirs: theirs.get(id),
    property: propertyOf(ours.get(id) ?? theirs.get(id)),
  }));

  const judge = (valueOf) =>
    page.evaluate(
      compute,
      pairs.map((pair) => ({ property: pair.property, value: valueOf(pair) })),
    );
  const ourValues = await judge((pair) => pair.ours?.css);
  const theirValues = await judge((pair) => pair.theirs?.value);
  return pairs.map((pair, index) => ({
    ...pair,
    ourValue: ourValues[index],
    theirValue: theirValues[index],
  }));
}

function verdictOf(pair, ourTokens) {
  const { ours, theirs, ourValue, theirValue } = pair;
  const isSameValue = ourValue !== null && theirValue !== null && agree(ourValue, theirValue);
  if (isSameValue && ours.variable === theirs.variable) return 'same';
  return reasonFor({ ...pair, isSameValue }, ourTokens) ?? 'UNEXPLAINED';
}

function print(title, results) {
  const byVerdict = groupBy(results, ({ verdict }) => verdict);
  console.log(`${title}, ${results.length}`);
  for (const [verdict, { length }] of byVerdict)
    console.log(`${String(length).padStart(8)}  ${verdict}`);
  for (const { detail } of byVerdict.get('UNEXPLAINED') ?? []) {
    console.log(`          ${detail}`);
    process.exitCode = 1;
  }
}

const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent('<!doctype html><body>');

for (const set of listSets(peers)) {
  const pairs = await pairUp(set, page);
  const ourTokens = new Map(pairs.map(({ id, ours }) => [id, ours]));
  const show = (variable, value) => `${variable}: ${JSON.stringify(value)}`;
  print(
    `${set.tool}: ${set.name}`,
    pairs.map((pair) => ({
      verdict: verdictOf(pair, ourTokens),
      detail: `${show(pair.ours?.variable, pair.ours?.css)} against ${show(pair.theirs?.variable, pair.theirs?.value)}`,
    })),
  );
}
await browser.close();
print('the schemas of DTCG 2025.10: edited documents', await compareWithSchemas());
