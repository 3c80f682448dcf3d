import path from 'node:path';
import { NoConfigError, reasonOf } from '../../config/config-error.js';
import type { DocumentSource } from '../../config/config.js';
import { hashOf } from '../../config/files/fingerprint.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { fixSource, lintSource, type LintJob } from '../../engine/lint-source.js';
import { fileMessage, toResult, type LintMessage, type LintResult } from '../../engine/results.js';
import type { FileUsage } from '../../engine/usage.js';
import type { Fix } from '../../parsers/edits.js';
import type { Surroundings } from '../../safety/surroundings.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import type { CachedOutcome, ResultCache } from '../stored/cache.js';
import { ProjectAnswers } from './project-answers.js';
import type { Scope } from '../scope.js';
import { writeFailure } from '../files/source-file.js';
import { isSkippedBundle } from '../files/why-skipped.js';
import { guessOrigin } from '../surroundings/platform.js';
import { Surveyor } from '../surroundings/surveyor.js';

export interface LintOptions {
  /** Apply the fixes; a function chooses which. */
  readonly fix?: boolean | ((message: LintMessage) => boolean);
  /** Also count the one nearest token as a fix, within the config's `nearTolerance`. */
  readonly fixNear?: boolean;
}

export interface LintFilesOptions extends LintOptions {
  /** Put the fixed text in the results, but write no file. */
  readonly dryRun?: boolean;
}

export interface CheckOptions extends Pick<LintOptions, 'fixNear'> {
  /** List each use of a token and each raw value, and do not only count them. */
  readonly tracksUsage?: boolean;
  readonly reportsUnusedDisables?: boolean;
  /** Fix only the findings of the choices with these keys. */
  readonly fixesOnly?: readonly string[];
  /** The extension of the text's language, if that is not the file's. */
  readonly language?: string;
}

export interface FileOptions extends LintFilesOptions, CheckOptions {
  readonly cache?: ResultCache;
  readonly workers?: { check(file: string, text: string): Promise<CheckedText | undefined> };
}

export type CheckedText = Omit<CachedOutcome, 'key'>;

export interface FileOutcome {
  readonly result: LintResult;
  /** Absent if the file could not be read or parsed. */
  readonly usage?: FileUsage;
  readonly warnings?: readonly string[];
}

const LANGUAGE_OF_SIGIL: Readonly<Record<string, string>> = { '-': 'css', $: 'scss', '@': 'less' };

/** Lints the files of one run, one at a time. */
export class FileLinter {
  private readonly projects = new Map<Scope, ProjectAnswers>();
  private readonly surveyors = new Map<Scope, Surveyor>();

  constructor(private readonly documents: DocumentSource) {}

  /** Has the packages and modules around the files read again, as they may have changed. */
  forgetSurroundings(): void {
    this.surveyors.clear();
  }

  surveyorOf(file: string, scope: Scope): Surveyor {
    const surveyor = this.surveyors.get(scope) ?? new Surveyor(configOf(file, scope), scope);
    this.surveyors.set(scope, surveyor);
    return surveyor;
  }

  async lintFile(file: string, scope: Scope, options: FileOptions): Promise<FileOutcome> {
    const source = await this.documents.open(file).catch((error: unknown) => reasonOf(error));
    if (typeof source === 'string') {
      return {
        result: toResult(file, [
          fileMessage('file-error', `The file could not be read: ${source}`),
        ]),
      };
    }

    const outcome = await this.lintText(source.text, file, scope, options);
    if (!outcome.usage && source.isEncodingGuessed) return withEncodingHint(outcome);
    const { output } = outcome.result;
    if (output === undefined || options.dryRun) return outcome;
    try {
      await source.save(output);
      return outcome;
    } catch (error) {
      const { result, usage } = await this.lintText(source.text, file, scope, {
        ...options,
        fix: false,
      });
      return { result: toResult(file, [writeFailure(error), ...result.messages]), usage };
    }
  }

  async lintText(
    text: string,
    file: string,
    scope: Scope,
    options: FileOptions,
  ): Promise<FileOutcome> {
    if (isSkippedBundle(file, text, scope)) {
      const warnings = bundleWarnings(text, scope.relative(file), configOf(file, scope).tokens);
      return { result: toResult(file, []), usage: { tallies: {} }, warnings };
    }

    const { fix } = options;
    const unfixed = await this.findIn(text, file, scope, options);
    if (!fix) return { result: toResult(file, unfixed.messages), usage: unfixed.usage };

    const job = this.jobFor(file, scope, options);
    const fixed = await fixSource(text, job, fix === true ? () => true : fix, unfixed);
    return {
      result: toResult(file, fixed.messages, fixed.text === text ? undefined : fixed.text),
      usage: fixed.usage,
      warnings: assumedNameWarnings(fixed.applied, configOf(file, scope).tokens),
    };
  }

  /** Lints a text in this thread, and notes what its findings depend on in other files. */
  async check(
    text: string,
    file: string,
    scope: Scope,
    options: CheckOptions,
  ): Promise<CheckedText> {
    if (isSkippedBundle(file, text, scope))
      return { messages: [], usage: { tallies: {} }, answers: [] };

    const job = this.jobFor(file, scope, options);
    const answers = new Map<string, CheckedText['answers'][number]>();
    const askProject: LintJob['askProject'] = async (question, subject = '') => {
      const key = `${question} ${subject}`;
      const answer = answers.get(key)?.[2] ?? (await job.askProject(question, subject));
      answers.set(key, [question, subject, answer]);
      return answer;
    };
    let surveyed: Surroundings | undefined;
    const survey = async (): Promise<Surroundings> => (surveyed = await job.survey(text));
    const outcome = await lintSource(text, { ...job, askProject, survey });
    const isTracked =
      surveyed?.modules ?? surveyed?.foreignPackage ?? surveyed?.theming ?? surveyed?.builds;
    return {
      ...outcome,
      answers: [...answers.values()],
      surroundings:
        surveyed && isTracked && (await this.surveyorOf(file, scope).digestOf(surveyed)),
    };
  }

  /** From the cache, from a worker, or else from this thread. */
  private async findIn(
    text: string,
    file: string,
    scope: Scope,
    options: FileOptions,
  ): Promise<CheckedText> {
    const { cache, workers, fixNear, tracksUsage, reportsUnusedDisables } = options;
    const flags = [fixNear, tracksUsage, reportsUnusedDisables].map(Boolean).join();
    const surveyor = this.surveyorOf(file, scope);
    const key = cache
      ? hashOf(text, configOf(file, scope).fingerprint(), flags, surveyor.keyOf(file))
      : '';
    const cached = cache?.get(file, key);
    if (cached) {
      const answers = cached.answers.map(
        async ([question, subject, was]) =>
          was === (await this.projectOf(file, scope).answer(question, subject, file)),
      );
      const isSameAround =
        cached.surroundings === undefined ||
        cached.surroundings === (await surveyor.digestOf(await surveyor.survey(file, text)));
      if (isSameAround && (await Promise.all(answers)).every(Boolean)) return cached;
    }

    const checked =
      (await workers?.check(file, text)) ?? (await this.check(text, file, scope, options));
    cache?.set(file, { ...checked, key });
    return checked;
  }

  jobFor(
    file: string,
    scope: Scope,
    { fixNear, tracksUsage, reportsUnusedDisables, fixesOnly, language = '' }: CheckOptions,
  ): LintJob {
    const config = configOf(file, scope);
    const surveyor = this.surveyorOf(file, scope);
    return {
      filename: file + language,
      rules: config.ruleTable.sourceRulesFor(scope.relative(file)),
      tokens: config.tokens,
      meaning: config.meaning,
      fixesOnly,
      components: config.components,
      nameTransform: config.nameTransform,
      settings: surveyor.settingsFor(file),
      nearTolerance: fixNear ? config.nearTolerance : undefined,
      tracksUsage,
      reportsUnusedDisables,
      askProject: (question, subject = '') =>
        this.projectOf(file, scope).answer(question, subject, file),
      survey: (text) => surveyor.survey(file, text),
      loadChecks: async () => (await surveyor.compilerStack())?.checks,
    };
  }

  private projectOf(file: string, scope: Scope): ProjectAnswers {
    const project = this.projects.get(scope) ?? new ProjectAnswers(configOf(file, scope), scope);
    this.projects.set(scope, project);
    return project;
  }

  /** The custom properties that the files of a scope set, each with files that do. */
  definedVariables(file: string, scope: Scope): Promise<ReadonlyMap<string, readonly string[]>> {
    return this.projectOf(file, scope).definedVariables();
  }
}

/** In an encoding such as Shift JIS, a part of a letter may read as a backslash or a brace. */
function withEncodingHint({ result: { filePath, messages } }: FileOutcome): FileOutcome {
  const hint =
    'The file is not in UTF-8 and was read as Windows-1252; if it is in another encoding, save it as UTF-8.';
  return {
    result: toResult(
      filePath,
      messages.map((item) => ({ ...item, message: `${item.message} ${hint}` })),
    ),
  };
}

/** One that is named or marked as another's would have had no findings anyway. */
function bundleWarnings(text: string, name: string, tokens: LoadedTokens): string[] {
  if ((guessOrigin(name, text, tokens) ?? 'dense') !== 'dense') return [];
  return [
    `${name} is a bundle, so it is not checked. Ignore it, or list it under "platforms.web" if it is a source.`,
  ];
}

function configOf(file: string, { config }: Scope): ResolvedConfig {
  if (!config) throw new NoConfigError(path.dirname(file));
  return config;
}

function assumedNameWarnings(fixes: readonly Fix[], tokens: LoadedTokens): string[] {
  const written = new Set(
    fixes.flatMap(({ text }) => text.match(/(?:--|[$@])[\p{L}\p{N}_-]+/gu) ?? []),
  );
  const languages = new Set(
    [...written]
      .filter((name) => tokens.isAssumed(name))
      .map((name) => LANGUAGE_OF_SIGIL[name.charAt(0)] ?? ''),
  );
  return Array.from(
    languages,
    (language) =>
      `The fixes use variable names that are derived from the token paths, and no stylesheet has confirmed them. List their output under "formatters" and run "design-lint build", or else set "references.${language}.from" to your generated stylesheet.`,
  );
}
