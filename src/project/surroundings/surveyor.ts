import path from 'node:path';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { hashOf } from '../../config/files/fingerprint.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import type { ParserSettings } from '../../parsers/nodes.js';
import type {
  ForeignPackage,
  ModuleGraph,
  Platform,
  Surroundings,
  Theming,
} from '../../safety/surroundings.js';
import type { FindBuilds } from '../../stacks/project-sheets.js';
import type { Stack } from '../../stacks/stack.js';
import { BUILT_IN_STACKS } from '../../stacks/stacks.js';
import { PREPROCESSED_FILE } from '../../text/component-files.js';
import type { Scope } from '../scope.js';
import { listSourceFiles } from '../files/source-files.js';
import { Applications } from './applications.js';
import { findBareStylesheets } from './bare-pages.js';
import { findDocSite } from './doc-sites.js';
import { Packages, type Package } from './packages.js';
import { guessOrigin, guessPlatform } from './platform.js';
import { sheetsOf } from './project-sheets.js';
import type { StyleModules } from './style-modules.js';
import { findReach } from './token-reach.js';

/** Finds out what the files of one config have around them. It reads each other file once. */
export class Surveyor {
  private readonly packages = new Packages();
  private readonly looseFolders = new Map<string, Package>();
  private readonly reaches = new Map<Package, ReturnType<typeof findReach>>();
  private readonly bareStylesheets = new Map<string, ReadonlyMap<string, string>>();
  private applications: Applications | undefined;
  private modules: Promise<StyleModules> | undefined;
  private theming: Promise<Theming> | undefined;
  private findBuilds: ReturnType<FindBuilds> | undefined;
  private hasVariables: boolean | undefined;

  constructor(
    private readonly config: ResolvedConfig,
    private readonly scope: Scope,
  ) {}

  /** What a parser has to know. */
  settingsFor(file: string): ParserSettings {
    const stated = this.config.platformOf(this.scope.relative(file));
    const { isNative, dependencies } = this.packages.of(path.dirname(file)) ?? {};
    return {
      ...this.config.settings,
      isNative: stated ? stated === 'native' : isNative || undefined,
      dependencies,
    };
  }

  platformOf(file: string, text: string): Platform {
    const relative = this.scope.relative(file);
    const isNative = this.packages.of(path.dirname(file))?.isNative;
    return (
      this.config.platformOf(relative) ??
      (isNative ? 'native' : (guessPlatform(relative, text) ?? 'web'))
    );
  }

  async survey(file: string, text: string): Promise<Surroundings> {
    const relative = this.scope.relative(file);
    const stated = this.config.platformOf(relative);
    const own =
      this.siteOf(file) ?? this.packages.of(path.dirname(file)) ?? this.looseFolderOf(file);
    const modules = await this.modulesOf(file, text);
    const where = {
      builds: await this.buildsOf(file, text),
      path: relative,
      package: this.packageFolderOf(file),
      setup: this.config.setup,
      theming: await this.themingOf(file),
      isInTokenStylesheet: this.config.tokens.contents.stylesheets?.has(file),
    };
    if (stated) return { ...where, platform: stated, isStated: true, modules };
    const origin = guessOrigin(relative, text, this.config.tokens);
    return {
      ...where,
      platform: this.platformOf(file, text),
      isStated: false,
      origin: origin ?? this.recordedOrigin(relative),
      isOriginRecorded: origin === undefined,
      foreignPackage: own && (await this.asForeign(own)),
      barePage: this.barePageOf(file),
      othersSources: this.othersSourcesOf(file),
      modules,
    };
  }

  /** The folder of a documentation site's theme is as a package of its own, unless the tokens are in it. */
  private siteOf(file: string): Package | undefined {
    const { folder, generator: name = '' } = findDocSite(file) ?? {};
    if (
      folder === undefined ||
      [...this.config.tokenFiles].some((source) => isInside(folder, source))
    )
      return undefined;
    const site = this.looseFolders.get(folder) ?? {
      folder,
      name,
      dependencies: [name],
      isNative: false,
    };
    this.looseFolders.set(folder, site);
    return site;
  }

  /** Beside the one package that has the tokens, a folder that is in none is a package of its own. */
  private looseFolderOf(file: string): Package | undefined {
    const { directory, tokenFiles } = this.config;
    const [name = '', ...rest] = relativePosix(directory, file).split('/');
    const isInInnerPackage = (source: string): boolean => {
      const holder = this.packages.of(path.dirname(source.replace(/node_modules[\\/].*/, 'x')));
      return holder !== undefined && isInside(directory, holder.folder);
    };
    const sources = [...tokenFiles];
    if (rest.length === 0 || name === '..' || !sources[0] || !sources.every(isInInnerPackage))
      return undefined;

    const folder = path.join(directory, name);
    const loose = this.looseFolders.get(folder) ?? {
      folder,
      name,
      dependencies: [],
      isNative: false,
    };
    this.looseFolders.set(folder, loose);
    return loose;
  }

  /** The stack whose compiler the tokens are written for. */
  compilerStack(): Promise<Stack | undefined> {
    return BUILT_IN_STACKS.named(this.config.tokens.contents.compiler);
  }

  /** From the config's folder; `.` for the config's own package. */
  packageFolderOf(file: string): string {
    const { directory } = this.config;
    const folder =
      (this.packages.of(path.dirname(file)) ?? this.looseFolderOf(file))?.folder ?? directory;
    return isInside(folder, directory) ? '.' : relativePosix(directory, folder);
  }

  /** Changes whenever the file's package does, or the page that links it. */
  keyOf(file: string): string {
    return JSON.stringify([
      this.packages.of(path.dirname(file)),
      this.barePageOf(file),
      this.othersSourcesOf(file),
      this.config.tokens.contents.stylesheets?.has(file),
    ]);
  }

  /** Changes whenever anything does that a survey has taken from other files. */
  async digestOf({ modules, foreignPackage, theming, builds }: Surroundings): Promise<string> {
    const followed = modules && (await this.modules)?.digestOf(modules);
    return hashOf(followed ?? '', JSON.stringify([foreignPackage, theming, builds?.digest]));
  }

  private othersSourcesOf(file: string): string[] {
    this.applications ??= new Applications(this.config.directory, this.config.tokenFiles);
    return this.applications.sourcesOfOthers(file);
  }

  /** Some copies are told only by the files around them, which a lint run does not read. */
  private recordedOrigin(relative: string): Surroundings['origin'] {
    const isForeign = this.config.setup.verdicts.some(
      ({ check, file }) => check === 'foreign-code-ignored' && file === relative,
    );
    return isForeign ? 'vendored' : undefined;
  }

  /** A page keeps its stylesheets beside it, or one folder down. */
  private barePageOf(file: string): string | undefined {
    if (!file.endsWith('.css')) return undefined;
    const { tokens, directory } = this.config;
    const hasTokens = (css: string): boolean =>
      (css.match(/--[\w-]+/g) ?? []).some((name) => tokens.variables().has(name));

    for (const folder of [path.dirname(file), path.dirname(path.dirname(file))]) {
      if (!isInside(directory, folder)) break;
      const sheets = this.bareStylesheets.get(folder) ?? findBareStylesheets(folder, hasTokens);
      this.bareStylesheets.set(folder, sheets);
      if (sheets.has(file)) return sheets.get(file);
    }
    return undefined;
  }

  private async asForeign(own: Package): Promise<ForeignPackage | undefined> {
    const { config, scope, packages, reaches } = this;
    const folder = relativePosix(config.directory, own.folder);
    const isSaid = config.meaning.habits.reach.some(
      (said) => said.isReached && said.package === folder,
    );
    if (isSaid || isInside(own.folder, config.directory)) return undefined;
    const reach = reaches.get(own) ?? findReach(own, config, { scope, packages });
    reaches.set(own, reach);
    return { name: own.name ?? path.basename(own.folder), ...(await reach) };
  }

  private async buildsOf(file: string, text: string): Promise<Surroundings['builds']> {
    const { config, scope, packages } = this;
    const stack = await this.compilerStack();
    this.findBuilds ??= stack?.builds?.(sheetsOf(config, { scope, packages }));
    return this.findBuilds?.(file, text);
  }

  private async themingOf(file: string): Promise<Theming | undefined> {
    const hasTheme = this.config.settings.scriptTokens?.tree.sources.some(
      (source) => source.path.length === 0,
    );
    if (!hasTheme || !/\.[cm]?[jt]sx?$/.test(file)) return undefined;
    return (this.theming ??= import('./theming.js').then(({ findTheming }) =>
      findTheming(this.config, this.scope),
    ));
  }

  /** Modules matter only to tokens that have a variable in Sass or Less. */
  private async modulesOf(file: string, text: string): Promise<ModuleGraph | undefined> {
    if (!PREPROCESSED_FILE.test(file)) return undefined;
    this.hasVariables ??= this.config.tokens
      .all()
      .some(({ references: { scss, less } }) => scss ?? less);
    if (!this.hasVariables) return undefined;
    return (await (this.modules ??= this.readModules())).graphOf(file, text);
  }

  private async readModules(): Promise<StyleModules> {
    const { directory, tokenFiles, outputPaths } = this.config;
    const files = await listSourceFiles(directory, this.scope);
    const { StyleModules } = await import('./style-modules.js');
    return new StyleModules(
      files.filter((file) => PREPROCESSED_FILE.test(file)),
      [...tokenFiles, ...outputPaths],
    );
  }
}
