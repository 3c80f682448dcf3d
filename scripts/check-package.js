// Packs the built package, installs it as users would, and runs it on this Node, on Node 22 and in test runners.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { NPM_INSTALL } from './package-checks/folder.js';
import {
  checkAgentHook,
  checkLinters,
  checkMcp,
  checkNeovim,
  HOSTS,
} from './package-checks/hosts.js';
import { checkPnpm, checkYarn } from './package-checks/installers.js';
import { checkJest, checkVitest } from './package-checks/test-runners.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports).flatMap((name) =>
  name.endsWith('.json') ? [] : `design-lint${name.slice(1)}`,
);
const scratch = fs.mkdtempSync(path.join(tmpdir(), 'design-lint-'));
const folder = path.join(scratch, 'npm');
fs.mkdirSync(folder);

function run(command, args, { cwd = folder, exitCode = 0 } = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, exitCode, `${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** Between them, these load every package that is not in the bundle. */
function smoke(node, name) {
  const project = path.join(folder, name);
  const bin = path.join(folder, 'node_modules/design-lint', manifest.bin['design-lint']);
  const cli = (line, exitCode) => run(node, [bin, ...line.split(' ')], { cwd: project, exitCode });
  const write = (file, text) => fs.writeFileSync(path.join(project, file), text);
  fs.cpSync(path.join(ROOT, 'fixtures/demo'), project, { recursive: true });
  write(
    'dtif.json',
    '{ "$version": "1.0.0", "a": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0, 0, 0] } } }',
  );
  write('names.ts', "export const tokens: string = 'tokens/base.tokens.json';");
  write(
    'designlint.config.ts',
    "import { defineConfig } from 'design-lint'; import { tokens } from './names.js'; export default defineConfig({ tokens });",
  );
  write('count.hbs', '{{summary.added}}');

  assert.match(cli('build'), /Wrote dist/);
  const fixable = () =>
    JSON.parse(cli('src --format json', 1)).filter((result) => result.fixableErrorCount > 0);
  assert.equal(fixable().length, 4);
  cli('src --fix', 1);
  assert.deepEqual(fixable(), []);
  assert.match(
    cli('report --output report.html') + fs.readFileSync(path.join(project, 'report.html')),
    /<h1>/,
  );
  assert.doesNotMatch(cli('validate dtif.json'), /error/);
  assert.equal(cli('diff tokens/base.tokens.json dtif.json --template count.hbs'), '1');
  run(node, [
    '--input-type=module',
    '--eval',
    entries.map((entry) => `import '${entry}';`).join(''),
  ]);
  run(node, ['--eval', "require('design-lint').defineConfig({})"]);
  console.log(`The installed package runs on Node ${run(node, ['--version']).trim()}.`);
}

try {
  const tarball = path.join(
    folder,
    run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder], {
      cwd: ROOT,
    })
      .trim()
      .split('\n')
      .at(-1),
  );
  console.log(run('npx', ['publint', 'run', tarball, '--strict'], { cwd: ROOT }).trim());
  run('npx', ['attw', tarball, '--quiet'], { cwd: ROOT });

  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', [
    ...NPM_INSTALL,
    tarball,
    'node@22',
    '@types/node@20',
    'pnpm@12',
    '@yarnpkg/cli-dist@4',
    ...HOSTS,
  ]);
  fs.writeFileSync(
    path.join(folder, 'types.ts'),
    entries.map((entry) => `import '${entry}';\n`).join(''),
  );
  const tsc = path.join(folder, 'node_modules/typescript/bin/tsc');
  run(process.execPath, [
    tsc,
    'types.ts',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
  ]);

  smoke(process.execPath, 'current');
  smoke(path.join(folder, 'node_modules/node/bin/node'), 'later');

  checkAgentHook(folder);

  // The checks below install more in the same folder.
  await Promise.all([checkNeovim(folder), checkLinters(folder), checkMcp(folder)]);

  // These mostly wait for downloads. All have to end before the folder is removed.
  const tools = path.join(folder, 'node_modules/.bin');
  const outcomes = await Promise.allSettled([
    checkJest(folder, 29),
    checkJest(folder, 30),
    checkVitest(folder),
    checkPnpm(path.join(scratch, 'pnpm'), tools, tarball),
    checkYarn(path.join(scratch, 'yarn'), tools, tarball),
  ]);
  const failures = outcomes.flatMap(({ reason }) => reason?.message ?? []);
  assert.equal(failures.length, 0, failures.join('\n\n'));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
