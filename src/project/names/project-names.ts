import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { memoised } from '../../data/memoised.js';
import { splitWords } from '../../text/words.js';
import type { Scope } from '../scope.js';
import { Packages } from '../surroundings/packages.js';
import { ClassCensus } from './class-census.js';
import {
  filesOfPackage,
  findDependencies,
  findOwnPackages,
  isTool,
  type Dependency,
} from './dependencies.js';
import { MentionCensus } from './mention-census.js';
import { findOutsideStyles, type OutsideStyles } from './outside-styles.js';
import { listRepositoryFiles, nearestFirst } from './repository-files.js';
import { isPlainWord, Suppliers } from './suppliers.js';
import { maySwitchTheme } from './theme-switch.js';
import { VariableCensus } from './variable-census.js';

/** So many names of one family are missing only where their source is: a host, a server, a build. */
const UNSEEN_SOURCE = { names: 8, share: 0.5 };

const COMPONENT = /\.(?:[jt]sx|vue|svelte|astro|html)$/;

const RELIED_ON = 10;

const OWN_FAMILY = { names: 10, share: 0.5 };

const firstWordOf = (name: string): string => splitWords(name)[0] ?? '';

/** Tells what may define a name, in a repository and around it. Each search is made when it is first needed. */
export class ProjectNames {
  private readonly packages = new Packages();
  private variableCensus: VariableCensus | undefined;
  private classCensus: ClassCensus | undefined;
  private mentionCensus: MentionCensus | undefined;
  private outsideStyles: OutsideStyles | undefined;
  private outsideVariables: VariableCensus | undefined;
  private ownPackages: ReadonlyMap<string, string> | undefined;
  private reliesOnUnseen: boolean | undefined;
  private switches: boolean | undefined;

  private readonly dependenciesIn = memoised((folder): readonly Dependency[] =>
    findDependencies(
      [folder, this.config.directory],
      (this.ownPackages ??= findOwnPackages(this.files)),
    ),
  );

  private readonly suppliersIn = memoised(
    (folder) => new Suppliers(this.dependenciesIn(folder), this.outside, this.config),
  );

  private readonly variablesOfPackage = memoised((root) => {
    const { sheets, scripts } = filesOfPackage(root);
    return new VariableCensus([...sheets, ...scripts]);
  });

  private constructor(
    private readonly config: ResolvedConfig,
    private readonly scope: Scope,
    private readonly files: readonly string[],
  ) {}

  static async of(config: ResolvedConfig, scope: Scope): Promise<ProjectNames> {
    return new ProjectNames(config, scope, await listRepositoryFiles(config.directory, scope));
  }

  /** @param known how many files are known to set it, and do not count */
  maySet(name: string, file: string, known = 0): boolean {
    const folder = this.packageFolderOf(file);
    const suppliers = this.suppliersIn(folder);
    if (suppliers.maySet(name) || suppliers.isOpen) return true;
    if ((this.variables.defined.get(name) ?? 0) > known || this.variables.mayBuild(name))
      return true;
    const outside = (this.outsideVariables ??= new VariableCensus(this.outside.files));
    if (outside.defined.has(name) || outside.mayBuild(name)) return true;

    const word = firstWordOf(name);
    const isOfFamily = (other: string): boolean => firstWordOf(other) === word;
    return (
      (suppliers.isIncomplete && !isPlainWord(word) && !this.isOwnFamily(isOfFamily)) ||
      (suppliers.isIncomplete && this.reliesOnUnseenName()) ||
      this.lacksSource(isOfFamily) ||
      this.lacksSource(() => true) ||
      this.installedIn(folder).some(({ defined }) => defined.has(name))
    );
  }

  needs(name: string, file: string): boolean {
    const folder = this.packageFolderOf(file);
    return (
      this.variables.needed.has(name) ||
      this.installedIn(folder).some(({ needed }) => needed.has(name))
    );
  }

  mayHaveClass(utility: string, key: string, file: string): boolean {
    const { classes } = this;
    const suppliers = this.suppliersIn(this.packageFolderOf(file));
    return (
      classes.has(utility, key) ||
      classes.hasOtherConfigFor(file) ||
      suppliers.mayHaveClass(`${utility}-${key}`, classes.plugins)
    );
  }

  themesClass(name: string): boolean {
    return this.classes.themed.has(name);
  }

  switchesTheme(): boolean {
    return (this.switches ??= maySwitchTheme(this.files));
  }

  mentionsAround(file: string): MentionCensus {
    return (this.mentionCensus ??= new MentionCensus(nearestFirst(this.files, file, COMPONENT)));
  }

  private get variables(): VariableCensus {
    return (this.variableCensus ??= new VariableCensus(this.files));
  }

  private get classes(): ClassCensus {
    const { tokenFiles, tokens } = this.config;
    return (this.classCensus ??= new ClassCensus(
      [...this.files, ...this.outside.files],
      new Set([...tokenFiles, ...(tokens.contents.stylesheets ?? [])]),
    ));
  }

  private get outside(): OutsideStyles {
    return (this.outsideStyles ??= findOutsideStyles(
      this.files.filter((file) => isInside(this.config.directory, file)),
      this.scope,
    ));
  }

  private packageFolderOf(file: string): string {
    return this.packages.of(path.dirname(file))?.folder ?? this.config.directory;
  }

  private installedIn(folder: string): VariableCensus[] {
    return this.dependenciesIn(folder).flatMap((dependency) =>
      dependency.folder === undefined || isTool(dependency)
        ? []
        : this.variablesOfPackage(dependency.folder),
    );
  }

  /** A team reads the variables that are its own. Those of a library it only sets. */
  private isOwnFamily(isOfFamily: (name: string) => boolean): boolean {
    const { needed, defined } = this.variables;
    const members = [...new Set([...defined.keys(), ...this.config.tokens.variables()])].filter(
      isOfFamily,
    );
    const { length } = members.filter((name) => needed.has(name));
    return length >= OWN_FAMILY.names || length > members.length * OWN_FAMILY.share;
  }

  /** No team overlooks a fault in so many files, so such a name is a package's, and others may be too. */
  private reliesOnUnseenName(): boolean {
    const { needed, defined } = this.variables;
    const tokens = this.config.tokens.variables();
    return (this.reliesOnUnseen ??= [...needed].some(
      ([name, files]) =>
        files >= RELIED_ON &&
        !defined.has(name) &&
        !tokens.has(name) &&
        isPlainWord(firstWordOf(name)) &&
        !this.variables.mayBuild(name),
    ));
  }

  /** Whether most of the names of some kind that the code reads are defined nowhere. */
  private lacksSource(isOfKind: (name: string) => boolean): boolean {
    const { needed, defined } = this.variables;
    const tokens = this.config.tokens.variables();
    const read = [...needed.keys()].filter(isOfKind);
    const { length } = read.filter((name) => !defined.has(name) && !tokens.has(name));
    return length >= UNSEEN_SOURCE.names && length > read.length * UNSEEN_SOURCE.share;
  }
}
