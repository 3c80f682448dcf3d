import { realpathSync } from 'node:fs';
import picomatch from 'picomatch';
import { isInside, matchFiles, relativePosix } from '../config/files/file-globs.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { gitIgnores } from './git/git-ignores.js';
import { nestedIgnoreFiles, singleIgnoreFile, type IgnoreLayer } from './files/ignore-files.js';
import { findRepositoryRoot } from './git/repository.js';

export const ALWAYS_IGNORED = new Set(['node_modules', '.git']);

export interface ScopeOptions {
  readonly cwd: string;
  readonly ignorePath?: string;
  /** By root, for the scopes of one repository to share. */
  readonly gitLayers?: Map<string, IgnoreLayer>;
}

/** Which files one config covers. With no config, only the ignore files have a say. */
export class Scope {
  readonly gitignore: IgnoreLayer;
  /** The one that has the last word comes first. */
  private readonly layers: readonly (IgnoreLayer & { readonly name: string })[];
  private readonly directory: string;
  private readonly matchesPatterns: (relativePath: string) => boolean;
  private readonly tokenFiles: ReadonlySet<string>;

  constructor(
    readonly config: ResolvedConfig | undefined,
    { cwd, ignorePath, gitLayers }: ScopeOptions,
  ) {
    const directory = config?.directory ?? cwd;
    const root = findRepositoryRoot(directory) ?? (isInside(directory, cwd) ? directory : cwd);
    const { patterns = [], ignoreFiles = [], tokenFiles = [] } = config ?? {};
    const isListed = matchFiles(ignoreFiles);
    const restored = ignoreFiles.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));

    this.directory = directory;
    this.gitignore = gitLayers?.get(root) ?? gitIgnores(root);
    gitLayers?.set(root, this.gitignore);
    this.layers = [
      {
        name: '"ignoreFiles" in the config',
        verdict: (file) => (file === directory ? undefined : isListed(this.relative(file))),
        mayRestoreIn: (folder) => restored.some((glob) => mayMatchIn(this.relative(folder), glob)),
      },
      ...(ignorePath === undefined
        ? []
        : [{ ...singleIgnoreFile(cwd, ignorePath), name: 'The file of --ignore-path' }]),
      { ...nestedIgnoreFiles(root, '.designlintignore'), name: 'A .designlintignore' },
      { ...this.gitignore, name: 'Git' },
    ];

    const globs = patterns.map((glob) => glob.replace(/^(!?)\.\//, '$1'));
    const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
    this.matchesPatterns = picomatch(
      globs.filter((glob) => !glob.startsWith('!')),
      { dot: true, ignore },
    );
    // A source is taken back in by its own path alone, and not by a glob that happens to match it.
    const named = new Set(restored.map((glob) => glob.replace(/^\.?\/|\\/g, '')));
    const unlinted = [...tokenFiles].filter(
      (file) => !config?.tokens.contents.styledFiles.has(file) && !named.has(this.relative(file)),
    );
    this.tokenFiles = new Set(unlinted.flatMap((file) => [file, realpathSync(file)]));
  }

  /** A path as the config's globs see it. One outside its folder loses the way there. */
  relative(file: string): string {
    return relativePosix(this.directory, file).replace(/^(?:\.\.\/)+/, '');
  }

  matches(file: string): boolean {
    return this.matchesPatterns(this.relative(file));
  }

  isIgnored(file: string): boolean {
    return this.whyIgnored(file) !== undefined;
  }

  whyIgnored(file: string): string | undefined {
    if (this.tokenFiles.has(file)) return 'It is a source of tokens, where literals belong.';
    if (this.config?.outputPaths.some((output) => isInside(output, file)))
      return 'The build writes it.';
    const folder = this.relative(file)
      .split('/')
      .find((name) => ALWAYS_IGNORED.has(name));
    if (folder !== undefined) return `It is in ${folder}.`;

    for (const layer of this.layers) {
      const verdict = layer.verdict(file, false);
      if (verdict !== undefined) return verdict ? `${layer.name} ignores it.` : undefined;
    }
    return undefined;
  }

  /** Whether a folder is ignored with no chance that anything in it is taken back in. */
  canSkip(folder: string): boolean {
    for (const layer of this.layers) {
      const verdict = layer.verdict(folder, true);
      // Within one ignore file, as in git, nothing comes back out of an ignored folder.
      if (verdict === true && layer !== this.layers[0]) return true;
      if (layer.mayRestoreIn(folder)) return false;
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  isIgnoredFolder(folder: string): boolean {
    return (
      this.layers
        .map((layer) => layer.verdict(folder, true))
        .find((verdict) => verdict !== undefined) ?? false
    );
  }
}

/** A glob with no slash matches at any depth. */
function mayMatchIn(folder: string, glob: string): boolean {
  if (folder === '' || !glob.replace(/\/$/, '').includes('/')) return true;
  const { base } = picomatch.scan(glob.replace(/^\.?\//, ''), { unescape: true });
  const start = base.replace(/\/$/, '');
  return start === '' || `${start}/`.startsWith(`${folder}/`) || folder.startsWith(`${start}/`);
}
