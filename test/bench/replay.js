// Replays commits in which teams moved their colours to tokens: puts the literals back, runs `init`
// and a lint run, and compares the advice with what the team merged. None of their code is run.
//
//   npm run bench:replay -- SET [NAME...] [--answers N] [--misses N] [--places]
//
// --answers  also answers the N largest groups of the plan that hold such places, and applies it
// --misses   lists N places for each migration where the first advice is not the team's token
// --places   only counts the places, and does not run the linter
//
// BENCH_CLONES may name a folder of clones, to use in place of GitHub.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { judgeAdvice } from './replay/advice.js';
import { answerPlan } from './replay/answers.js';
import { designLint } from './replay/command.js';
import { findChangedLines, layOut } from './replay/migration.js';
import { WORKSPACE } from './workspace.js';

const SETS = JSON.parse(fs.readFileSync(new URL('replay.json', import.meta.url), 'utf8'));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { answers: { type: 'string' }, misses: { type: 'string' }, places: { type: 'boolean' } },
});

function countOf(flag) {
  if (!/^\d+$/.test(flags[flag] ?? '0')) throw new Error(`--${flag} takes a whole number.`);
  return Number(flags[flag] ?? 0);
}

function share(items, isCounted) {
  return items.length > 0 ? (100 * items.filter(isCounted).length) / items.length : undefined;
}

function printMisses(judged, count) {
  const misses = judged.filter(({ rank }) => rank > 1);
  const step = Math.ceil(misses.length / count);
  for (const { file, line, literal, token, finding } of misses.filter((_, at) => at % step === 0))
    console.log(
      `${file}:${line} | ${literal} became ${token} | ${finding?.message ?? 'no finding'}`,
    );
}

async function replay(migration) {
  const lines = findChangedLines(migration);
  const places = lines.flatMap(({ file, line, places: own }) =>
    own.map((place) => ({ file, line, ...place })),
  );
  if (flags.places) return { counts: { places: places.length }, shares: {} };

  const draft = path.join(WORKSPACE, 'replay', migration.repo.replace('/', '-'));
  layOut(migration, lines, draft);
  const folder = fs.realpathSync(draft);
  designLint(folder, 'init', '--yes');
  const judged = judgeAdvice(folder, places);
  if (missCount > 0) printMisses(judged, missCount);

  const isFixed = ({ finding }) => finding?.fix !== undefined;
  const counts = { places: places.length };
  const shares = {
    reported: share(judged, ({ finding }) => finding),
    first: share(judged, ({ rank }) => rank === 1),
    three: share(judged, ({ rank }) => rank <= 3),
    fixed: share(judged, isFixed),
    agree: share(judged.filter(isFixed), ({ rank }) => rank === 1),
  };
  if (answerCount === 0) return { counts, shares };

  const { answered, unanswerable, applied, fixed } = await answerPlan(folder, places, answerCount);
  return {
    counts: { ...counts, answered, 'no token': unanswerable },
    shares: {
      ...shares,
      applied: (100 * applied.length) / places.length,
      'with --fix': (100 * fixed.length) / places.length,
      'as the team': share(fixed, ({ isTeams }) => isTeams),
    },
  };
}

function meansOf(rows) {
  const means = Object.keys(rows[0]).map((column) => {
    const values = rows.flatMap((row) => row[column] ?? []);
    const sum = values.reduce((total, value) => total + value, 0);
    return [column, values.length > 0 ? sum / values.length : undefined];
  });
  return Object.fromEntries(means);
}

function rounded(shares) {
  return Object.fromEntries(
    Object.entries(shares).flatMap(([column, value]) =>
      value === undefined ? [] : [[column, Math.round(value)]],
    ),
  );
}

const [set, ...names] = positionals;
const [answerCount, missCount] = [countOf('answers'), countOf('misses')];
if (!SETS[set]) throw new Error(`Name a set: ${Object.keys(SETS).join(', ')}.`);
const migrations = SETS[set].filter(
  ({ repo }) => names.length === 0 || names.some((name) => repo.includes(name)),
);
if (migrations.length === 0) throw new Error(`"${set}" has no repository of that name.`);

const table = {};
const allShares = [];
for (const migration of migrations) {
  const { counts, shares } = await replay(migration);
  table[migration.repo] = { ...counts, ...rounded(shares) };
  allShares.push(shares);
}
console.table(flags.places ? table : { ...table, mean: rounded(meansOf(allShares)) });
if (!flags.places)
  console.log('Shares are percent of the places; "agree" and "as the team", of those rewritten.');
