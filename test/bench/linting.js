// Times whole processes beside the peers. docs/performance.md explains the method.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXCALIDRAW, HOME_ASSISTANT, setUpApplication } from './application.js';
import { ROOT, setUp } from './setup.js';
import { median } from './workspace.js';

const { folder, node, corpora, scss } = setUp();
const REPORT = path.join(folder, 'report.json');
const MEMORY = path.join(folder, 'memory.txt');
const OURS = path.join(ROOT, 'dist/src/cli/bin.js');

/** Each tool gives its arguments, and says from its report how many files and findings it had. */
const inMessages = (results) => [
  results.length,
  results.flatMap(({ messages }) => messages).length,
];
const ours = (...args) => ({ args: [OURS, ...args, '--format', 'json'], count: inMessages });
const lapidist = (target) => ({
  args: [
    'node_modules/@lapidist/design-lint/dist/cli/index.js',
    target,
    '--config',
    'peer.config.json',
    '--format',
    'json',
  ],
  count: inMessages,
});
const stylelint = (target) => ({
  args: ['node_modules/stylelint/bin/stylelint.mjs', target, '--formatter', 'json'],
  stream: 'stderr',
  count: (results) => [results.length, results.flatMap(({ warnings }) => warnings).length],
});
const parseOnly = (target) => ({
  args: [path.join(import.meta.dirname, 'parse-only.js'), target],
  count: (files) => [files, Infinity],
});

function runOnce({ args, stream = 'stdout', cwd = folder, env, input }, preload = []) {
  const report = fs.openSync(REPORT, 'w');
  const stdin = input ? 'pipe' : 'ignore';
  const stdio = stream === 'stdout' ? [stdin, report, 'ignore'] : [stdin, 'ignore', report];
  const start = performance.now();
  spawnSync(node, [...preload, ...args], {
    cwd,
    stdio,
    input,
    env: { ...process.env, ...env, PEAK_MEMORY_FILE: MEMORY },
  });
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(report);
  return seconds;
}

/** Once the caches that count are full, a run that is not timed gives the memory and shows that the files are linted. */
function warmUp(tool, files) {
  if (files <= 2 || tool.args.includes('--cache')) runOnce(tool);
  runOnce(tool, ['--import', pathToFileURL(path.join(import.meta.dirname, 'peak-memory.js')).href]);
  if (tool.count) {
    const [linted, findings] = tool.count(JSON.parse(fs.readFileSync(REPORT, 'utf8')));
    assert.equal(linted, files, `${tool.args.join(' ')} linted ${linted} files`);
    assert.ok(findings > 0, `${tool.args.join(' ')} found nothing`);
  }
  return Number(fs.readFileSync(MEMORY, 'utf8')) / 1024;
}

/** The tools take turns, so that a slow moment of the machine falls on all of them. */
function compare(title, files, runs, tools) {
  const rows = Object.entries(tools).map(([name, tool]) => ({
    name,
    tool,
    megabytes: warmUp(tool, files),
    times: [],
  }));
  for (let run = 0; run < runs; run++)
    for (const { tool, times } of rows) times.push(runOnce(tool));

  console.log(`\n${title}: ${files} files, median of ${runs}`);
  const own = median(rows[0].times);
  for (const { name, times, megabytes } of rows) {
    const seconds = median(times);
    console.log(
      `  ${name.padEnd(28)}${seconds.toFixed(2).padStart(6)} s${(seconds / own).toFixed(2).padStart(7)}×${megabytes.toFixed(0).padStart(6)} MB`,
    );
  }
  return own;
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout.trim()}`,
);
compare('One SCSS file', 1, 11, { 'design-lint': ours(scss), stylelint: stylelint(scss) });
compare('A hook with 1,473 tokens', 2, 11, {
  'design-lint': ours('hook/a.css', 'hook/a.tsx'),
  'node -e 0': { args: ['-e', '0'] },
  'with no caches': {
    ...ours('hook/a.css', 'hook/a.tsx'),
    env: { DESIGN_LINT_CACHE: 'off' },
  },
  'design-lint --version': { args: [OURS, '--version'] },
});
compare('One edit of an agent', 1, 11, {
  'design-lint --agent-hook': {
    args: [OURS, '--agent-hook'],
    input: JSON.stringify({
      hook_event_name: 'PostToolUse',
      tool_input: { file_path: 'hook/a.css', content: '' },
    }),
    count: ({ hookSpecificOutput }) => [1, hookSpecificOutput.additionalContext.length],
  },
  'a plain run': ours('hook/a.css'),
});
compare('Styles', corpora.styles.length, 5, {
  'design-lint': ours('styles'),
  stylelint: stylelint('styles/**/*.{css,scss,less}'),
  'parsing only': parseOnly('styles'),
});
const mixed = compare('Mixed', corpora.mixed.length, 3, {
  'design-lint': ours('mixed'),
  '@lapidist/design-lint': lapidist('mixed'),
  'parsing only': parseOnly('mixed'),
  'design-lint --cache': ours('mixed', '--cache'),
});
for (const repository of [EXCALIDRAW, HOME_ASSISTANT]) {
  const application = setUpApplication(OURS, repository);
  compare(repository[0], application.fileCount, 3, {
    'design-lint': { ...ours('.'), cwd: application.folder },
    'parsing only': parseOnly(application.list),
  });
}
const tenfold = compare('Mixed, ten times', corpora.tenfold.length, 1, {
  'design-lint': ours('tenfold'),
  'design-lint --concurrency 1': ours('tenfold', '--concurrency', '1'),
});
console.log(`  That is ${(tenfold / mixed).toFixed(1)} times the time of one copy.`);
