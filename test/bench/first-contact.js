// Repeats a round of first contact: `init` and a lint run on applications that the linter was not made for.
//
//   npm run bench:first-contact -- ROUND [NAME...]
//
// It prints what a reader needs to judge each one. The findings are also left in the workspace.
// Only the styling libraries of an application are installed, and none of its code is run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut } from './repositories.js';
import { install, WORKSPACE } from './workspace.js';

const BIN = path.resolve(import.meta.dirname, '../../dist/src/cli/bin.js');
const ROUNDS = JSON.parse(fs.readFileSync(new URL('first-contact.json', import.meta.url), 'utf8'));
const SAMPLE = Number(process.env.SAMPLE ?? 12);

function prepare({ repo, commit, libraries = {} }) {
  const root = checkOut(repo, commit);
  const isOurs = (name) => /^designlint[.-]/.test(path.basename(name));
  const listed = spawnSync('git', ['ls-files', '--others', '--exclude=node_modules'], {
    cwd: root,
    encoding: 'utf8',
  });
  for (const name of listed.stdout.split('\n').filter(isOurs)) fs.rmSync(path.join(root, name));

  for (const [folder, packages] of Object.entries(libraries)) {
    const link = path.join(root, folder, 'node_modules');
    const name = `libraries/${repo}/${folder}`.replace(/\/\.$/, '');
    const installed = install(name, ['--ignore-scripts', '--legacy-peer-deps', ...packages]);
    fs.rmSync(link, { force: true });
    fs.symlinkSync(path.join(installed, 'node_modules'), link, 'dir');
  }
  return root;
}

function lint(root) {
  const run = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
  const init = run('init', '--yes');
  const results = init.status === 0 ? JSON.parse(run('.', '--format', 'json').stdout || '[]') : [];

  const findings = results.flatMap(({ filePath, messages }) => {
    const lines = messages.length > 0 ? fs.readFileSync(filePath, 'utf8').split('\n') : [];
    return messages.map(({ line, column, message, fix }) => ({
      place: `${path.relative(root, filePath)}:${line}`,
      code: lines[line - 1]?.slice(Math.max(0, column - 40), column + 40).trim(),
      message,
      isFix: fix !== undefined,
    }));
  });
  return {
    said: init.stdout.split('\nNext:')[0] + init.stderr,
    fileCount: results.length,
    findings,
  };
}

/** Evenly spread, so that a run can be repeated. */
function sampleOf(items) {
  const step = Math.ceil(items.length / SAMPLE);
  return items.filter((_, index) => index % step === 0);
}

function busiestFiles(findings) {
  const counts = new Map();
  for (const { place } of findings) {
    const file = place.replace(/:\d+$/, '');
    counts.set(file, (counts.get(file) ?? 0) + 1);
  }
  return [...counts].sort(([, first], [, second]) => second - first).slice(0, 4);
}

const [round, ...names] = process.argv.slice(2);
if (!ROUNDS[round]) throw new Error(`Name a round: ${Object.keys(ROUNDS).join(', ')}.`);

for (const application of ROUNDS[round]) {
  const { repo } = application;
  if (names.length > 0 && !names.some((name) => repo.includes(name))) continue;

  const { said, fileCount, findings } = lint(prepare(application));
  const fixes = findings.filter(({ isFix }) => isFix);
  fs.writeFileSync(
    path.join(WORKSPACE, `findings-${path.basename(repo)}.json`),
    JSON.stringify(findings),
  );

  console.log(
    `\n## ${repo}: ${fileCount} files, ${findings.length} findings, ${fixes.length} fixes`,
  );
  console.log(said.trim());
  console.log(
    `Most in: ${busiestFiles(findings)
      .map(([file, count]) => `${file} (${count})`)
      .join(', ')}`,
  );
  for (const { place, code, message } of sampleOf(fixes))
    console.log(`  ${place} | ${code} | ${message}`);
}
