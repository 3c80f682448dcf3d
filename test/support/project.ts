import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const BIN = path.join(ROOT, 'dist/src/cli/bin.js');
export const BASE_TOKENS = path.join(ROOT, 'fixtures/tokens/base.tokens.json');
export const DARK_TOKENS = path.join(ROOT, 'fixtures/tokens/dark.tokens.json');

/** Each worker has its own, as a server also watches the folders above its project. */
const HOME = path.join(tmpdir(), `design-lint-tests-${process.env.VITEST_POOL_ID}`);
fs.mkdirSync(HOME, { recursive: true });

/** A folder of files that lasts for one test. An object is written as JSON. */
export function createProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(HOME, 'project-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));

  const project = {
    root,
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(path.join(root, name), 'utf8'),
    write(name, content) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
      fs.writeFileSync(project.path(name), isRaw ? content : JSON.stringify(content, null, 2));
    },

    /** Runs the command line in this process. */
    async run(
      args,
      {
        stdin = '',
        cwd = '.',
        env = {},
        isTTY = false,
        signal,
        output = { stdout: '', stderr: '' },
      } = {},
    ) {
      const code = await main(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, {
        stdin: Object.assign(Readable.from([Buffer.from(stdin)]), { isTTY }),
        stdout: { isTTY, write: (text) => (output.stdout += text) },
        stderr: { write: (text) => (output.stderr += text) },
        env,
        signal,
        cwd: () => project.path(cwd),
      });
      return { code, ...output };
    },

    /** Runs the built command as a process of its own, as loading modules needs. */
    spawn(args, options = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args.split(' ')], {
        cwd: root,
        encoding: 'utf8',
        maxBuffer: 1e9,
        ...options,
      });
      return { code: status, stdout, stderr };
    },

    /** The files in the JSON report of a run, from the project's root. */
    async lintedFiles(args = '', options = {}) {
      const { stdout } = await project.run(`${args} --format json`, options);
      return JSON.parse(stdout).map(({ filePath }) => path.relative(root, filePath));
    },

    /** The findings of a run, each as `file:line message`. */
    async findings(args = '', options = {}) {
      const { stdout } = await project.run(`${args} --format json`, options);
      return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
        messages.map(({ line, message }) => `${path.relative(root, filePath)}:${line} ${message}`),
      );
    },

    /** Makes this package importable by name. */
    installSelf() {
      fs.mkdirSync(project.path('node_modules'), { recursive: true });
      fs.symlinkSync(ROOT, project.path('node_modules/design-lint'), 'dir');
    },
  };
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  return project;
}

/** A project whose config names the base tokens. */
export function createConfiguredProject(files = {}, config = {}) {
  return createProject({ 'designlint.config.json': { tokens: BASE_TOKENS, ...config }, ...files });
}
