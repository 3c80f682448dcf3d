import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { reasonOf } from '../../config/config-error.js';
import { isInside } from '../../config/files/file-globs.js';
import { configFileIn, loadConfig } from '../../config/load-config.js';
import { foldersUpFrom, isFile } from '../../config/modules/modules.js';
import { resolveConfig } from '../../config/resolve-config.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { readText } from '../../config/files/text-file.js';
import { isInstalled } from '../../text/package-paths.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { GitError, Repository } from './git.js';

export interface PastTokens {
  readonly tokens: LoadedTokens;
  /** The file of the work tree that one of the tokens' files stands for. */
  readonly relocate: (file: string) => string;
  /** The token files that git does not have, which were read as they are now. */
  readonly untracked: readonly string[];
}

/** All that a config, or tokens, can be in. */
const MAY_MATTER = /\.(?:json[c5]?|ya?ml|md|tokens|dtif|[cm]?[jt]s|p?css|scss|less)$/i;

/** The tokens as a commit has them, by that commit's own config. The work tree is not touched. */
export async function loadTokensAt(ref: string, current: ResolvedConfig): Promise<PastTokens> {
  const repository = await Repository.open(current.directory);
  const commit = await repository.commitOf(ref);
  // Yarn's Plug'n'Play resolves packages only for files that are inside the project.
  const parent = process.versions.pnp === undefined ? tmpdir() : current.directory;
  const folder = await realpath(await mkdtemp(path.join(parent, '.design-lint-')));
  const copy = new Copy(repository.root, path.join(folder, 'tree'));
  try {
    await extract(repository, commit, copy.root, current);
    return await copy.loadTokens(current, await repository.ignoredAmong(current.inputFiles()));
  } catch (cause) {
    const reason = reasonOf(cause).replaceAll(copy.root, repository.root);
    throw new GitError(`Cannot load the tokens as they are in ${ref}. ${reason}`, { cause });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Takes along the submodules that the config reads from, each as the commit has it. */
async function extract(
  repository: Repository,
  commit: string,
  folder: string,
  current: ResolvedConfig,
): Promise<void> {
  await mkdir(folder, { recursive: true });
  await repository.extract(
    commit,
    folder,
    (name) => MAY_MATTER.test(name) || current.tokens.files.has(path.join(repository.root, name)),
  );

  const inputs = await Promise.all(current.inputFiles().map((file) => realpath(file)));
  for (const inner of await repository.submodulesAt(commit)) {
    const { root } = inner.repository;
    if (!inputs.some((file) => isInside(root, file))) continue;
    const name = path.relative(repository.root, root);
    await inner.repository.commitOf(inner.commit).catch((cause: unknown) => {
      throw new GitError(`The submodule ${name} lacks commit ${inner.commit}. Fetch it there.`, {
        cause,
      });
    });
    await extract(inner.repository, inner.commit, path.join(folder, name), current);
  }
}

/** The files of a commit, in a folder of their own. */
class Copy {
  constructor(
    private readonly workTree: string,
    readonly root: string,
  ) {}

  async loadTokens(current: ResolvedConfig, ignored: readonly string[]): Promise<PastTokens> {
    const [directory, configFile] = [
      await realpath(current.directory),
      await realpath(current.file).catch(() => current.file),
    ];
    await this.linkPackages(directory);
    const home = this.copyOf(directory);
    const ownConfig = isFile(this.copyOf(configFile))
      ? this.copyOf(configFile)
      : configFileIn(home);

    // What is generated or installed is in no commit, and a config may be newer than its tokens.
    const borrowed = [...ignored, ...(ownConfig ? [] : [configFile])].filter(
      (file) => !existsSync(this.copyOf(file)),
    );
    for (const file of borrowed) await cp(file, this.copyOf(file));

    const config = await resolveConfig(
      await loadConfig(home, ownConfig ?? this.copyOf(configFile)),
      home,
    );
    const texts = await this.textsOfLinked(config.tokens.files);
    const relocate = (file: string): string =>
      isInside(this.root, file) ? path.join(this.workTree, path.relative(this.root, file)) : file;
    return {
      tokens: texts.size > 0 ? await config.reloadTokens(texts) : config.tokens,
      relocate,
      untracked: [...config.tokens.files]
        .filter((file) =>
          isInside(this.root, file) ? ignored.includes(relocate(file)) : !texts.has(file),
        )
        .map(relocate),
    };
  }

  private async linkPackages(directory: string): Promise<void> {
    await mkdir(this.copyOf(directory), { recursive: true });
    for (const folder of foldersUpFrom(directory)) {
      const packages = path.join(folder, 'node_modules');
      const link = isInside(this.workTree, folder)
        ? this.copyOf(packages)
        : path.join(this.root, '../node_modules');
      if (existsSync(packages) && !existsSync(link)) await symlink(packages, link, 'junction');
    }
  }

  /** A package of the same repository is reached through a link, which leads to the work tree. */
  private async textsOfLinked(files: Iterable<string>): Promise<Map<string, string>> {
    const texts = new Map<string, string>();
    for (const file of files) {
      const isData = !/\.[cm]?[jt]s$/.test(file) && !isInstalled(file);
      if (isData && isInside(this.workTree, file) && isFile(this.copyOf(file)))
        texts.set(file, await readText(this.copyOf(file)));
    }
    return texts;
  }

  private copyOf(file: string): string {
    return path.join(this.root, path.relative(this.workTree, file));
  }
}
