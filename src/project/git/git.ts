import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { decode } from '../../config/files/text-file.js';
import { gitEnvironmentIn, isRepositoryRoot, plainGitEnvironment } from './repository.js';

/** git is missing, or has refused. */
export class GitError extends Error {
  override readonly name = 'GitError';
}

/** A work tree. Paths are absolute. */
export class Repository {
  private constructor(
    readonly root: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  static async open(cwd: string): Promise<Repository> {
    const folder = await realpath(cwd);
    const env = gitEnvironmentIn(folder);
    const upwards = await new Repository(folder, env).run(['rev-parse', '--show-cdup']);
    return new Repository(path.resolve(folder, upwards.toString().trim()), env);
  }

  async run(args: readonly string[], input?: Buffer, env?: NodeJS.ProcessEnv): Promise<Buffer> {
    const child = spawn('git', ['--literal-pathspecs', ...args], {
      cwd: this.root,
      env: { ...this.env, ...env },
    });
    // A command that fails before it reads its input is reported by its exit code.
    child.stdin.on('error', () => undefined).end(input);
    const exit = new Promise<number | null>((resolve, reject) => {
      child
        .on('close', resolve)
        .on('error', (cause) =>
          reject(new GitError(`git could not be started: ${cause.message}`, { cause })),
        );
    });

    const [code, stdout, stderr] = await Promise.all([
      exit,
      buffer(child.stdout),
      buffer(child.stderr),
    ]);
    if (code !== 0) throw new GitError(`git ${args[0] ?? ''} failed: ${stderr.toString().trim()}`);
    return stdout;
  }

  /** The files that differ from where the branch left `ref`, saved or not, and the untracked ones. */
  async changedSince(ref: string): Promise<string[]> {
    const base = await this.run(['merge-base', '--end-of-options', ref, 'HEAD']).catch(
      (cause: unknown) => {
        throw new GitError(
          `"${ref}" is no commit that HEAD shares history with. Check the name; a shallow clone has to fetch it first.`,
          { cause },
        );
      },
    );
    const changed = await this.fields([
      'diff',
      '--name-only',
      '-z',
      '--diff-filter=ACMR',
      base.toString().trim(),
      '--',
    ]);
    const untracked = await this.fields(['ls-files', '--others', '--exclude-standard', '-z']);
    return [...changed, ...untracked].map((name) => path.join(this.root, name));
  }

  /** The text of a file at HEAD. */
  async committedText(file: string): Promise<string> {
    const name = relativePosix(this.root, await realpath(file));
    return decode(await this.run(['cat-file', 'blob', `HEAD:${name}`])).text;
  }

  async commitOf(ref: string): Promise<string> {
    const args = ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`];
    const hash = await this.run(args).catch((cause: unknown) => {
      throw new GitError(
        `"${ref}" is no commit. Check the name; a shallow clone has to fetch it first.`,
        { cause },
      );
    });
    return hash.toString().trim();
  }

  /** Writes some files of a commit below a folder, through an index of its own beside it. */
  async extract(
    commit: string,
    folder: string,
    isWanted: (name: string) => boolean,
  ): Promise<void> {
    const env = { GIT_INDEX_FILE: `${folder}.index` };
    const names = (await this.fields(['ls-tree', '-r', '--name-only', '-z', commit])).filter(
      isWanted,
    );
    await this.run(['-c', 'core.sparseCheckout=false', 'read-tree', commit], undefined, env);
    await this.run(
      ['checkout-index', '-z', '--stdin', `--prefix=${folder}${path.sep}`],
      Buffer.from(names.join('\0')),
      env,
    );
  }

  /** The submodules of a commit that are checked out, each with the commit that it was at. */
  async submodulesAt(commit: string): Promise<{ repository: Repository; commit: string }[]> {
    const entries = await this.fields(['ls-tree', '-r', '-z', commit]);
    return entries.flatMap((entry) => {
      const [, hash, name = ''] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? [];
      const root = path.join(this.root, name);
      if (hash === undefined || !isRepositoryRoot(root)) return [];
      return { repository: new Repository(root, plainGitEnvironment()), commit: hash };
    });
  }

  /** Those of some files that are in the work tree, and that git is told to ignore. */
  async ignoredAmong(files: readonly string[]): Promise<string[]> {
    const real = await Promise.all(files.map((file) => realpath(file)));
    const inside = real.filter((file) => isInside(this.root, file));
    if (inside.length === 0) return [];
    const names = await this.fields([
      'ls-files',
      '--others',
      '--ignored',
      '--exclude-standard',
      '-z',
      '--',
      ...inside,
    ]);
    return names.map((name) => path.join(this.root, name));
  }

  /** The regular files whose changes are staged, each with its mode. */
  async staged(): Promise<Map<string, string>> {
    const fields = await this.fields([
      'diff',
      '--cached',
      '--raw',
      '-z',
      '--no-renames',
      '--diff-filter=AMT',
    ]);
    const files = new Map<string, string>();
    for (let index = 0; index < fields.length; index += 2) {
      const mode = fields[index]?.split(' ')[1] ?? '';
      if (mode.startsWith('100')) files.set(path.join(this.root, fields[index + 1] ?? ''), mode);
    }
    return files;
  }

  /** Puts a blob into the index. */
  async stage(name: string, mode: string, hash: string): Promise<void> {
    const args = ['update-index', '--cacheinfo', mode, hash, name];
    await this.run(args);

    // `git commit <path>` commits from an index of its own, and holds the real one under its lock.
    const index = path.resolve(this.root, this.env.GIT_INDEX_FILE ?? '');
    const held = path.join(index, '../index.lock');
    if (/^next-index-\d+\.lock$/.test(path.basename(index)) && existsSync(held))
      await this.run(args, undefined, { GIT_INDEX_FILE: held });
  }

  private async fields(args: readonly string[]): Promise<string[]> {
    return (await this.run(args)).toString().split('\0').filter(Boolean);
  }
}
