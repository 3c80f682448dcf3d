// Checks the diff of two releases of @primer/primitives against the stylesheets that they ship.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { formatHex8, parse as parseColor } from 'culori';
import fastGlob from 'fast-glob';
import postcss from 'postcss';
import { install, WORKSPACE } from './workspace.js';

const [OLD = '11.0.0', NEW = '11.10.0'] = process.argv.slice(2);
const BIN = path.resolve(import.meta.dirname, '../../dist/src/cli/bin.js');

const CONFIG = {
  tokens: [
    'base/color/light/{display-light,light}.json5',
    '{base/{motion,size,typography},component,functional}/**/*.json5',
    '!**/size-{coarse,fine}.json5',
  ],
  private: ['base.color.*', 'base.display.*'],
};
const STYLESHEETS = [
  'dist/css/{base/*,functional/!(themes)}/*.css',
  'dist/css/functional/themes/light.css',
];

const packages = install(`primer-${OLD}-${NEW}`, [
  `old@npm:@primer/primitives@${OLD}`,
  `new@npm:@primer/primitives@${NEW}`,
]);
const folderOf = (name) => path.join(packages, 'node_modules', name);

/** The variables of a release, worked out without any of design-lint's code. */
function readVariables(folder) {
  const written = new Map();
  for (const file of fastGlob.sync(STYLESHEETS, {
    cwd: folder,
    ignore: ['**/size-{coarse,fine}.css'],
    absolute: true,
  })) {
    postcss.parse(fs.readFileSync(file)).walkDecls(/^--/, ({ prop, value }) => {
      if (!written.has(prop)) written.set(prop, value);
    });
  }
  const resolve = (value) =>
    value.replace(/var\((--[\w-]+)\)/g, (call, name) =>
      written.has(name) ? resolve(written.get(name)) : call,
    );
  const normalise = (value) =>
    value
      .replace(/#[\da-f]+|rgba?\([^)]*\)/gi, (color) => formatHex8(parseColor(color)))
      .replace(/([\d.]+)rem/g, (_, amount) => `${amount * 16}px`)
      .replace(/([\d.]+)s\b/g, (_, amount) => `${amount * 1000}ms`)
      .replace(/\b0px/g, '0')
      .replace(/[\s'"]/g, '');
  return new Map(
    Array.from(written, ([name, value]) => [name.slice(2), normalise(resolve(value))]),
  );
}

function diffTokens() {
  const cwd = path.join(WORKSPACE, 'primer-repository');
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd,
    });
  const place = (name) => {
    fs.cpSync(path.join(folderOf(name), 'src/tokens'), cwd, { recursive: true });
    fs.writeFileSync(path.join(cwd, 'designlint.config.json'), JSON.stringify(CONFIG));
  };
  fs.rmSync(cwd, { recursive: true, force: true });
  place('old');
  git('init', '--quiet');
  git('add', '.');
  git('commit', '-m', OLD);
  git('rm', '-rq', '.');
  place('new');
  return JSON.parse(
    execFileSync(process.execPath, [BIN, 'diff', '--against', 'HEAD', '-f', 'json'], {
      cwd,
      maxBuffer: 1e9,
    }),
  );
}

const [before, after] = [readVariables(folderOf('old')), readVariables(folderOf('new'))];
const nameOf = ({ id }) => id.replace(/\.@$/, '').replaceAll('.', '-');
const ours = new Map();
for (const { kind, previous, next, values } of diffTokens().changes.flatMap((change) => [
  change,
  ...(change.moved ?? []),
])) {
  if (kind === 'changed' && values.length > 0) ours.set(nameOf(next), 'changed');
  if (kind === 'removed' || kind === 'renamed') ours.set(nameOf(previous), 'removed');
  if (kind === 'added' || kind === 'renamed') ours.set(nameOf(next), 'added');
}

const tally = {};
for (const name of new Set([...before.keys(), ...after.keys()])) {
  const isSame = before.get(name) === after.get(name);
  const theirs = !before.has(name)
    ? 'added'
    : !after.has(name)
      ? 'removed'
      : isSame
        ? 'same'
        : 'changed';
  const verdict = `stylesheets: ${theirs}, diff: ${ours.get(name) ?? 'same'}`;
  tally[verdict] = (tally[verdict] ?? 0) + 1;
  if (theirs !== (ours.get(name) ?? 'same'))
    console.log(`${verdict}  --${name}  ${before.get(name)}  ${after.get(name)}`);
}
console.table(tally);
console.log(
  'With no variable:',
  [...ours.keys()].filter((name) => !before.has(name) && !after.has(name)).join(', '),
);
