import type { Meaning } from '../meaning/meaning.js';
import type { Fix } from '../parsers/edits.js';
import { ParseError, type ParserSettings } from '../parsers/nodes.js';
import { parseSource } from '../parsers/parse-source.js';
import type { Check } from '../safety/attempt.js';
import { Guard } from '../safety/guard.js';
import type { Surroundings } from '../safety/surroundings.js';
import { isDeclarationFile, isGenerated } from '../text/generated-mark.js';
import { LineIndex } from '../text/line-index.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { joinPath } from '../tokens/names/name-case.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import type { Trace } from './explain/trace.js';
import { contextOf } from './file-context.js';
import { fixInPasses } from './fix-passes.js';
import type { AskProject } from './project-question.js';
import { fileMessage, type LintMessage } from './results.js';
import type { ActiveRule, DesignSystem, NameTransform, NearTolerance } from './rule.js';
import { RuleRun, type SharedContext } from './run-rules.js';
import { measureUsage, type FileUsage } from './usage.js';

/** All that linting one file takes, besides its text. */
export interface LintJob extends DesignSystem {
  readonly tokens: LoadedTokens;
  readonly meaning: Meaning;
  /** Leaves out the fixes of all other findings than those of the choices with these keys. */
  readonly fixesOnly?: readonly string[];
  /** Is filled with what `--explain` tells. */
  readonly trace?: Trace;
  readonly filename: string;
  readonly rules: readonly ActiveRule[];
  readonly settings: ParserSettings;
  readonly nameTransform?: NameTransform;
  readonly nearTolerance?: NearTolerance;
  readonly tracksUsage?: boolean;
  readonly reportsUnusedDisables?: boolean;
  readonly askProject: AskProject;
  /** What the project knows of the file, with this text. */
  survey(text: string): Promise<Surroundings>;
  /** The conditions for fixes that the tokens' stack brings. */
  loadChecks(): Promise<readonly Check[] | undefined>;
}

export interface LintOutcome {
  readonly messages: readonly LintMessage[];
  /** Absent if the text does not parse. */
  readonly usage?: FileUsage;
}

/** The messages are about `text`. */
export interface FixOutcome extends LintOutcome {
  readonly text: string;
  readonly applied: readonly Fix[];
}

const NAME_CASES = { 'kebab-case': 'kebab', camelCase: 'camel', PascalCase: 'pascal' } as const;

export async function lintSource(text: string, job: LintJob): Promise<LintOutcome> {
  if (isGenerated(text) || isDeclarationFile(job.filename))
    return { messages: [], usage: { tallies: {} } };
  try {
    const run = new RuleRun(job.rules, contextFor(text, job), job);
    const source = await parseSource(
      text,
      job.filename,
      await settingsFor(text, job),
      run.needsStructure,
    );
    const { nodes, page } = source;
    const { tokens, meaning } = job;
    const openGuard = async (): Promise<Guard> => {
      const surroundings = await job.survey(text);
      const context = contextOf(nodes, tokens, surroundings);
      return new Guard(
        { ...surroundings, text, tokens, meaning, nodes, page, context },
        await job.loadChecks(),
      );
    };
    const messages = await run.finish(source, openGuard, job.reportsUnusedDisables);
    const usage = measureUsage(nodes, text, tokens, job.tracksUsage ?? false);
    return {
      messages,
      usage: job.tracksUsage ? { ...usage, undecided: run.undecided(messages) } : usage,
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column } = new LineIndex(text).locate(Math.min(error.offset, text.length));
    const message = `${error.message.replace(/\.?$/, '.')} Correct the syntax, or ignore the file.`;
    return {
      messages: [
        { ...fileMessage('parse-error', message), line, column, endLine: line, endColumn: column },
      ],
    };
  }
}

/** An e-mail or an image has a Tailwind of its own, with no theme of the project's. */
async function settingsFor(text: string, job: LintJob): Promise<ParserSettings> {
  const { platform } = job.settings.tailwind ? await job.survey(text) : { platform: 'web' };
  return platform === 'email' || platform === 'other'
    ? { ...job.settings, tailwind: undefined }
    : job.settings;
}

function contextFor(sourceText: string, job: LintJob): SharedContext {
  const { filename, tokens, meaning, components, nearTolerance, nameTransform } = job;
  let defined: ReadonlySet<string> | undefined;
  let surroundings: Promise<Surroundings> | undefined;
  const setsVariable = (name: string): boolean =>
    (defined ??= findDefinedVariables(sourceText)).has(name);
  return {
    filename,
    sourceText,
    tokens,
    meaning,
    components,
    nearTolerance,
    isVariableDefined: async (name) =>
      setsVariable(name) ||
      (tokens.contents.libraries ?? []).some(({ otherVariables }) => otherVariables?.test(name)) ||
      job.askProject('sets', name),
    askProject: job.askProject,
    tailwind: job.settings.tailwind,
    survey: () => (surroundings ??= job.survey(sourceText)),
    setsVariable,
    getDtifTokens: (type) =>
      type === undefined ? tokens.all() : tokens.all().filter((token) => token.type === type),
    getTokenPath: ({ path }) =>
      path
        .map((key) => (nameTransform ? joinPath([key], NAME_CASES[nameTransform]) : key))
        .join('.'),
  };
}

export async function fixSource(
  original: string,
  job: LintJob,
  shouldFix: (message: LintMessage) => boolean,
  unfixed: LintOutcome,
): Promise<FixOutcome> {
  const { text, outcome, applied } = await fixInPasses(original, unfixed, {
    fixesOf: ({ messages }) => messages.filter(shouldFix).flatMap(({ fix }) => fix ?? []),
    async lint(fixed) {
      const next = await lintSource(fixed, job);
      return next.usage && next;
    },
  });
  return { messages: outcome.messages, usage: outcome.usage, text, applied };
}
