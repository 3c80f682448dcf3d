import { isInside } from '../../config/files/file-globs.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import type { ProjectQuestion } from '../../engine/project-question.js';
import { installedPackageOf } from '../files/package-stylesheets.js';
import type { ProjectNames } from '../names/project-names.js';
import type { Scope } from '../scope.js';
import { DefinedVariables } from './defined-variables.js';

/** Answers what rules ask about the other files of one config. Nothing is read until one does. */
export class ProjectAnswers {
  private variables: Promise<DefinedVariables> | undefined;
  private names: Promise<ProjectNames> | undefined;
  private tokenPackages: readonly string[] | undefined;

  constructor(
    private readonly config: ResolvedConfig,
    private readonly scope: Scope,
  ) {}

  /** The custom properties that the files of the scope set, each with files that do. */
  async definedVariables(): Promise<ReadonlyMap<string, readonly string[]>> {
    return (await this.variablesAround(this.config.file)).all();
  }

  async answer(question: ProjectQuestion, subject: string, file: string): Promise<boolean> {
    if (question === 'sets' || question === 'overrides') {
      return (await this.variablesAround(file)).isSet(
        subject,
        (other) => other !== file && (question === 'sets' || !this.holdsTokens(other)),
      );
    }

    const names = await (this.names ??= import('../names/project-names.js').then((module) =>
      module.ProjectNames.of(this.config, this.scope),
    ));
    const [utility = '', key = ''] = subject.split(' ');
    switch (question) {
      case 'may-set':
        return names.maySet(subject, file);
      case 'may-set-again':
        return names.maySet(subject, file, 1);
      case 'needs':
        return names.needs(subject, file);
      case 'may-have-class':
        return names.mayHaveClass(utility, key, file);
      case 'themes-class':
        return names.themesClass(subject);
      case 'may-use-class':
        return names.mentionsAround(file).mayUseClass(subject);
      case 'may-load':
        return names.mentionsAround(file).mayLoad(file);
      case 'switches-theme':
        return names.switchesTheme();
    }
  }

  private variablesAround(file: string): Promise<DefinedVariables> {
    return (this.variables ??= DefinedVariables.of(this.config, this.scope, file));
  }

  /** Whether a file is a token source, or a part of the library that one is in. */
  private holdsTokens(file: string): boolean {
    const { tokenFiles, tokens } = this.config;
    this.tokenPackages ??= [...tokenFiles].flatMap((source) => installedPackageOf(source) ?? []);
    return (
      tokenFiles.has(file) ||
      tokens.contents.stylesheets?.has(file) === true ||
      this.tokenPackages.some((folder) => isInside(folder, file))
    );
  }
}
