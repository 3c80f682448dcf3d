// Each fault is real, and meets the built command in a process of its own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, createConfiguredProject } from '../support/project.js';

const BEFORE = `a { gap: 8px } /* ${'-'.repeat(3000)} */`;
const AFTER = BEFORE.replaceAll('8px', 'var(--space-2)');
const NAMES = Array.from({ length: 150 }, (_, index) => `src/${index}.css`);

const manyFiles = () =>
  createConfiguredProject(Object.fromEntries(NAMES.map((name) => [name, BEFORE])));
const start = (project) =>
  spawn(process.execPath, [BIN, '--fix'], { cwd: project.root, stdio: 'ignore' });

/** Runs a shell line in which "$@" is the command. */
function inShell(project, line) {
  const options = { cwd: project.root, encoding: 'utf8', timeout: 30_000 };
  return spawnSync('sh', ['-c', line, 'sh', process.execPath, BIN], options);
}

/** Permissions do not hold for root, until it gives up its capabilities. */
const UNPRIVILEGED = process.getuid?.() === 0 ? 'setpriv --bounding-set=-all --inh-caps=-all' : '';

describe.skipIf(process.platform === 'win32')('nothing is lost', () => {
  test.each(['SIGKILL', 'SIGINT'])(
    'after %s in the middle of --fix, each file is old or new',
    async (signal) => {
      const project = manyFiles();
      const child = start(project);
      let events = 0;
      const watcher = fs.watch(project.path('src'), () => ++events === 20 && child.kill(signal));
      await once(child, 'exit');
      watcher.close();

      expect(new Set(NAMES.map(project.read))).toEqual(new Set([BEFORE, AFTER]));
      if (signal === 'SIGINT')
        expect(fs.readdirSync(project.path('src'))).toHaveLength(NAMES.length);
      expect((await project.run('--fix')).code).toBe(0);
      expect(new Set(NAMES.map(project.read))).toEqual(new Set([AFTER]));
      expect(fs.readdirSync(project.path('src'))).toHaveLength(NAMES.length);
    },
  );

  test('--fix removes the drafts of runs that have ended, and no other file', async () => {
    const draftOf = (pid) => `.design-lint-${pid}-${crypto.randomUUID()}.tmp`;
    const { pid: ended } = spawnSync(process.execPath, ['--version']);
    const [killed, old, live] = [draftOf(ended), draftOf(process.pid), draftOf(process.pid)];
    const kept = [live, '.design-lint-notes.tmp', 'a.css'];
    const project = createConfiguredProject(
      Object.fromEntries([killed, old, ...kept].map((name) => [`src/${name}`, ''])),
    );
    fs.utimesSync(project.path(`src/${old}`), 1000, 1000);

    await project.run('--fix-dry-run');
    expect(fs.readdirSync(project.path('src'))).toHaveLength(5);
    await project.run('src/a.css --fix');
    expect(fs.readdirSync(project.path('src')).sort()).toEqual(kept.sort());
  });

  test('two runs at once fix every file', async () => {
    const project = manyFiles();
    const exits = await Promise.all([once(start(project), 'exit'), once(start(project), 'exit')]);
    expect(exits.map(([code]) => code)).toEqual([0, 0]);
    expect(new Set(NAMES.map(project.read))).toEqual(new Set([AFTER]));
    expect(fs.readdirSync(project.path('src'))).toHaveLength(NAMES.length);
  });

  test('a write that runs out of room leaves the old file', () => {
    const project = createConfiguredProject({ 'src/a.css': BEFORE, 'src/b.css': 'a { gap: 8px }' });
    const { status, stdout } = inShell(project, 'ulimit -f 2; "$@" --fix');
    expect([status, stdout]).toEqual([1, expect.stringContaining('the file is as it was: EFBIG')]);
    expect(project.read('src/a.css')).toBe(BEFORE);
    expect(fs.readdirSync(project.path('src'))).toEqual(['a.css', 'b.css']);
  });

  test('a baseline that runs out of room is as it was', async () => {
    const project = manyFiles();
    await project.run('src/0.css --update-baseline');
    const baseline = project.read('designlint-baseline.json');
    expect(inShell(project, 'ulimit -f 2; "$@" --update-baseline').status).toBe(2);
    expect(project.read('designlint-baseline.json')).toBe(baseline);
  });

  test('a read-only file, an unreadable one and a closed folder are named, and stop no other', () => {
    const files = {
      'locked.css': 0o444,
      'secret.css': 0o000,
      'closed/a.css': 0o644,
      'open.css': 0o644,
    };
    const project = createConfiguredProject(
      Object.fromEntries(Object.keys(files).map((name) => [name, BEFORE])),
    );
    for (const [name, mode] of Object.entries({ ...files, closed: 0o000 }))
      fs.chmodSync(project.path(name), mode);
    const { status, stdout, stderr } = inShell(project, `${UNPRIVILEGED} "$@" --fix`);
    fs.chmodSync(project.path('closed'), 0o755);

    expect(status).toBe(1);
    expect(stdout).toMatch(
      /locked\.css\n.*not written.*EACCES[^]*secret\.css\n.*could not be read: EACCES/,
    );
    expect(stderr).toContain('closed was left out: EACCES');
    expect([project.read('locked.css'), project.read('open.css')]).toEqual([BEFORE, AFTER]);
  });

  test('loops of links and a named pipe get a message', async () => {
    const project = createConfiguredProject(
      { 'tokens/a.json': { a: { $value: '1px' } } },
      { tokens: 'tokens/**/*.json' },
    );
    for (const name of ['one', 'two']) fs.symlinkSync('.', project.path(`tokens/${name}`));
    fs.symlinkSync('loop.css', project.path('loop.css'));

    expect(await project.run('')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('loop.css was left out: ELOOP'),
    });
    expect(await project.run('loop.css')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Cannot open loop.css: ELOOP'),
    });
    expect(inShell(project, 'mkfifo pipe.css; "$@" pipe.css').stdout).toContain(
      'not a regular file',
    );
  });

  test.runIf(fs.existsSync('/dev/full'))('a report that cannot be written fails the run', () => {
    const { status, stderr } = inShell(
      createConfiguredProject({ 'a.css': BEFORE }),
      '"$@" > /dev/full',
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: Cannot write the report: .*ENOSPC.*\n$/),
    ]);
  });
});
