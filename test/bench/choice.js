// The round trip: takes the tokens out of published code, and counts those that --fix puts back.
// Names of systems as arguments choose among them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { SYSTEMS } from './choice-systems.js';
import { unpack } from './corpora.js';
import { eraseTokens } from './erase-tokens.js';
import { WORKSPACE } from './workspace.js';

const BIN = path.resolve(import.meta.dirname, '../../dist/src/cli/bin.js');
const PROJECT = path.join(WORKSPACE, 'choice');
const FOLDS = 4;

function designLint(...args) {
  const options = { cwd: PROJECT, encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`design-lint ${args.join(' ')}: ${stderr}`);
  return stdout;
}

const readJson = (...args) => JSON.parse(designLint(...args, '--format', 'json'));

function layOut({ tokens: [spec, ...globs] }, files) {
  fs.rmSync(PROJECT, { recursive: true, force: true });
  const home = unpack(spec);
  for (const name of fastGlob.sync('**/*.css', { cwd: home }))
    fs.cpSync(path.join(home, name), path.join(PROJECT, 'node_modules/tokens', name));

  const tokens = globs.map((glob) => `./node_modules/tokens/${glob}`);
  fs.writeFileSync(path.join(PROJECT, 'designlint.config.json'), JSON.stringify({ tokens }));
  for (const { name, text } of files) {
    const file = path.join(PROJECT, 'src', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** By variable: its value, and its value in the dark theme if that is another. */
function readTokens(system) {
  layOut(system, []);
  const darkTokens = system.darkTheme ? readJson('tokens', '--theme', system.darkTheme) : [];
  const inDark = new Map(darkTokens.map(({ variable, css }) => [variable, css]));
  return new Map(
    readJson('tokens')
      .filter(({ category, css }) => category && css && !/\b(?:var|calc)\(/.test(css))
      .map(({ variable, css }) => {
        const dark = inDark.get(variable);
        return [variable, { value: css, dark: dark === css ? undefined : dark }];
      }),
  );
}

/** Each answer, with the variable that the fix writes and those that are suggested. */
function ask(system, files, { learn }) {
  layOut(system, files);
  if (learn) designLint('--learn');
  const results = new Map(readJson('src').map(({ filePath, messages }) => [filePath, messages]));
  const variableIn = (fix) => fix?.text.match(/--[\w-]+/)?.[0];

  return files.flatMap(({ name, text, answers = [] }) => {
    const messages = results.get(fs.realpathSync(path.join(PROJECT, 'src', name))) ?? [];
    const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    return answers.map((answer) => {
      const finding = messages.find(({ line, column }) => {
        const distance = lineStarts[line - 1] + column - 1 - answer.start;
        return distance >= 0 && distance < answer.value.length;
      });
      return {
        ...answer,
        isReported: finding !== undefined,
        written: variableIn(finding?.fix),
        suggested: (finding?.suggestions ?? []).map(({ fix }) => variableIn(fix)),
      };
    });
  });
}

function score(replies, tokens) {
  const reported = replies.filter(({ isReported }) => isReported);
  const fixed = reported.filter(({ written }) => written);
  const restored = fixed.filter(({ written, variable }) => written === variable);
  const offered = reported.filter(
    ({ written, suggested, variable }) => !written && suggested.slice(0, 3).includes(variable),
  );
  const darkWrong = fixed.filter(
    ({ written, variable }) => tokens.get(written)?.dark !== tokens.get(variable).dark,
  );
  const percent = (part, whole) => (100 * part) / whole.length;
  return {
    restored: percent(restored.length, reported),
    precision: percent(restored.length, fixed),
    top3: percent(restored.length + offered.length, reported),
    darkWrong: percent(darkWrong.length, fixed),
    silent: percent(replies.length - reported.length, replies),
  };
}

function measure(system) {
  const [spec, folder] = system.code;
  const root = path.join(unpack(spec), folder);
  const files = fastGlob
    .sync('**/*.{css,scss,vue,svelte}', { cwd: root, ignore: ['**/*.min.css'] })
    .sort()
    .map((name) => ({ name, text: fs.readFileSync(path.join(root, name), 'utf8') }));
  const tokens = readTokens(system);
  const erased = files.map((file) => eraseTokens(file, (name) => tokens.get(name)?.value));

  const warm = Array.from({ length: FOLDS }, (_, fold) => {
    const mixed = files.map((file, index) => (index % FOLDS === fold ? erased[index] : file));
    return ask(system, mixed, { learn: true });
  }).flat();
  const cold = ask(system, erased, { learn: false });
  return { literals: cold.length, warm: score(warm, tokens), cold: score(cold, tokens) };
}

function mean(scores) {
  const sumOf = (key) => scores.reduce((sum, figures) => sum + figures[key], 0);
  return Object.fromEntries(Object.keys(scores[0]).map((key) => [key, sumOf(key) / scores.length]));
}

const round = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, +value.toFixed(1)]));

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !SYSTEMS.some((system) => system.name === name));
if (unknown) throw new Error(`No system ${unknown}: ${SYSTEMS.map(({ name }) => name).join(', ')}`);

const measured = SYSTEMS.filter(({ name }) => wanted.length === 0 || wanted.includes(name)).map(
  (system) => ({ ...system, ...measure(system) }),
);
for (const mode of ['warm', 'cold']) {
  const table = {};
  for (const [label, fitted] of Object.entries({ fitted: true, 'held out': false })) {
    const group = measured.filter((system) => system.fitted === fitted);
    for (const { name, literals, [mode]: figures } of group)
      table[name] = { literals, ...round(figures) };
    if (group.length > 1)
      table[`mean, ${label}`] = round(mean(group.map((system) => system[mode])));
  }
  console.log(mode);
  console.table(table);
}
