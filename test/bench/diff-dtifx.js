// Compares pairs of DTIF documents with both design-lint and dtifx, one kind of edit at a time.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { collectTokenChanges, diffTokenSets, loadTokenFile } from '../../dist/src/diff.js';
import { install } from './workspace.js';

const peers = install('dtifx', ['@dtifx/cli@4.1.6']);

const color = (...components) => ({ $type: 'color', $value: { colorSpace: 'srgb', components } });
const length = (value, unit = 'px') => ({
  $type: 'dimension',
  $value: { dimensionType: 'length', value, unit },
});
const alias = ($ref) => ({ $type: 'color', $ref });
const inDark = ($value) => [
  { $token: '#/color/red', $when: { 'prefers-color-scheme': 'dark' }, $value },
];

const createDocument = () => ({
  $version: '1.0.0',
  color: {
    blue: color(0, 0, 1),
    green: color(0, 1, 0),
    link: alias('#/color/blue'),
    red: color(1, 0, 0),
  },
  space: { large: length(16), small: length(4) },
});

function move(group, from, to) {
  group[to] = group[from];
  Reflect.deleteProperty(group, from);
}

/** Each edits the next document, and perhaps the previous one. */
const EDITS = {
  nothing: () => undefined,
  addition: (next) => (next.space.tiny = length(2)),
  removal: (next) => delete next.color.green,
  'new colour': (next) => (next.color.red = color(0.8, 0, 0)),
  'new length': (next) => (next.space.small = length(6)),
  'new type': (next) => (next.space.small = color(0, 0, 0)),
  'new primitive of an alias': (next) => (next.color.blue = color(0, 0, 0.5)),
  'new target of an alias': (next) => (next.color.link = alias('#/color/red')),
  rename: (next) => move(next.color, 'green', 'lime'),
  'rename of a group': (next) => move(next, 'space', 'spacing'),
  'rename with a new value': (next) => {
    delete next.color.green;
    next.color.lime = color(0, 0.9, 0);
  },
  description: (next) => (next.color.red.$description = 'For errors'),
  extension: (next) => (next.color.red.$extensions = { 'com.example': { owner: 'web' } }),
  deprecation: (next) => (next.color.red.$deprecated = true),
  'several at once': (next) => {
    for (const name of ['addition', 'new colour', 'rename', 'new length']) EDITS[name](next);
  },
  'another unit': (next) => (next.space.large = length(1, 'rem')),
  'alias written out': (next) => (next.color.link = color(0, 0, 1)),
  tag: (next) => (next.color.red.$tags = ['status']),
  override(next, previous) {
    previous.$overrides = inDark(color(1, 0.5, 0.5).$value);
    next.$overrides = inDark(color(1, 0.6, 0.6).$value);
  },
  'unclear rename'(next) {
    next.color.lime = next.color.green;
    move(next.color, 'green', 'mint');
  },
  replacement(next, previous) {
    previous.color.green.$deprecated = { $replacement: '#/color/red' };
    delete next.color.green;
  },
  swap: (next) => (next.space = { large: length(4), small: length(16) }),
};

/** DTIF asks for the names of a group in order. */
function write(name, document) {
  const sort = (_, value) =>
    value?.constructor === Object &&
    Object.keys(value).some(
      (key) => !key.startsWith('$') && typeof value[key] === 'object' && !Array.isArray(value[key]),
    )
      ? Object.fromEntries(
          Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)),
        )
      : value;
  fs.writeFileSync(path.join(peers, name), JSON.stringify(document, sort));
  return path.join(peers, name);
}

function outline(changes, { recommendedBump }) {
  const lines = changes.map(({ kind, impact, previous, next }) => {
    const names = new Set([previous, next].flatMap((token) => token?.pointer ?? token?.id ?? []));
    return `${kind} ${[...names].join(' to ')}${impact === 'breaking' ? '!' : ''}`;
  });
  return [...lines.sort(), recommendedBump].join('; ');
}

/** dtifx reports every token, because the address of its file is part of its resolution path. */
function outlineOfPeer({ changes, summary }) {
  const isAddress = (field) => ['resolutionPath', 'references', 'appliedAliases'].includes(field);
  const real = changes.filter(
    (change) => change.impact === 'breaking' || !change.changes?.every(isAddress),
  );
  return outline(real, real.length > 0 ? summary : { recommendedBump: 'none' });
}

for (const [name, edit] of Object.entries(EDITS)) {
  const [previous, next] = [createDocument(), createDocument()];
  edit(next, previous);
  const files = [write('previous.json', previous), write('next.json', next)];

  const args = ['dtifx', 'diff', 'compare', ...files, '--format', 'json', '--mode', 'full'];
  const peer = JSON.parse(execFileSync('npx', args, { cwd: peers, stdio: 'pipe' }));
  const diff = diffTokenSets(await loadTokenFile(files[0]), await loadTokenFile(files[1]));
  const withMoved = collectTokenChanges(diff).flatMap((change) => [
    change,
    ...(change.moved ?? []),
  ]);

  const [ours, theirs] = [outline(withMoved, diff.summary), outlineOfPeer(peer)];
  console.log(
    ours === theirs
      ? `agree   ${name}: ${ours}`
      : `differ  ${name}\n  design-lint: ${ours}\n  dtifx: ${theirs}`,
  );
}
