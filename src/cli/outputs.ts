import { readFileSync } from 'node:fs';
import type { Formatter, FormatterContext } from '../../formatters/formatter.js';
import { FORMATTERS } from '../../formatters/index.js';
import { reasonOf } from '../config/config-error.js';
import { importModule, resolveModule } from '../config/modules/modules.js';
import { packageVersion } from '../config/own-package.js';
import { decode } from '../config/files/text-file.js';
import type { LintResult } from '../engine/results.js';
import type { Project } from '../project/project.js';
import { findRepositoryRoot } from '../project/git/repository.js';
import { swatchOf } from '../values/print/swatch.js';
import {
  emit,
  unknownChoice,
  UsageError,
  usesColor,
  warn,
  type CommonOptions,
  type Terminal,
} from './terminal.js';

/** The options of a command that reports findings. */
export interface OutputOptions extends Omit<CommonOptions, 'format'> {
  /** Each is `name`, or `name:file`. */
  readonly format?: readonly string[];
}

/** One report of a run, and the file that it goes to if not to the terminal. */
export interface Output {
  readonly formatter: Formatter;
  readonly file: string | undefined;
  readonly isForPeople: boolean;
}

export interface ReportSources extends Pick<FormatterContext, 'describeRule' | 'sourceOf'> {
  /** Where a report with no file goes. */
  readonly stream?: Terminal['stderr'];
}

export async function planOutputs(
  { format = ['stylish'], output }: OutputOptions,
  cwd: string,
  project?: Project,
): Promise<Output[]> {
  // The colon of a Windows drive is part of its path.
  const targets = format
    .map((flag) => /^(..[^:]*)(?::(.+))?$/s.exec(flag) ?? [flag, flag])
    .map(([, name = '', file = output]) => ({ name, file }));
  if (new Set(targets.map(({ file }) => file)).size < targets.length) {
    throw new UsageError(
      'Two formats would go to the same place. Give each its own file: --format sarif:report.sarif',
    );
  }
  return Promise.all(
    targets.map(async ({ name, file }) => ({
      formatter: await loadFormatter(name, cwd, project),
      file,
      isForPeople: ['stylish', 'codeframe', 'summary'].includes(name),
    })),
  );
}

export async function writeOutputs(
  outputs: readonly Output[],
  results: readonly LintResult[],
  { stream, ...sources }: ReportSources,
  { color }: OutputOptions,
  terminal: Terminal,
): Promise<void> {
  const cwd = terminal.cwd();
  const ruleIds = new Set(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)));
  const context = {
    ...sources,
    cwd,
    root: findRepositoryRoot(cwd) ?? cwd,
    version: packageVersion(),
    rulesMeta: Object.fromEntries(
      Array.from(ruleIds, (id) => [id, { docs: { description: sources.describeRule(id) } }]),
    ),
    swatchOf,
    notify: (message: string) => warn(terminal, message),
  };

  for (const { formatter, file } of outputs) {
    const options = { color, output: file };
    await emit(
      await formatter(results, { ...context, color: usesColor(options, terminal) }),
      options,
      terminal,
      stream,
    );
  }
}

/** A built-in formatter, one of a plugin, or a module by its path or its package. */
async function loadFormatter(
  name: string,
  cwd: string,
  project: Project | undefined,
): Promise<Formatter> {
  const load = FORMATTERS.get(name);
  if (load) return load();

  const { config } = (await project?.workspace.scopeOf(cwd)) ?? {};
  const ofPlugin = config?.formatters.get(name);
  if (ofPlugin) return guarded(name, ofPlugin);

  const file = [`eslint-formatter-${name}`, name, `./${name}`]
    .map((specifier) => resolveModule(specifier, cwd))
    .find((found) => found?.includes('.'));
  if (!file)
    throw unknownChoice('format', name, [
      ...FORMATTERS.keys(),
      ...(config?.formatters.keys() ?? []),
    ]);
  const { default: formatter } = await importModule(file).catch((cause: unknown) => {
    throw new UsageError(`Failed to load the formatter ${name}: ${reasonOf(cause)}`, { cause });
  });
  if (typeof formatter !== 'function')
    throw new UsageError(`The formatter ${name} does not export a function by default.`);
  return guarded(name, formatter as Formatter);
}

/** Gives another's formatter the members that ESLint's results have, and names it if it fails. */
function guarded(name: string, formatter: Formatter): Formatter {
  return async (results, context) => {
    const complete = results.map((result) => ({
      ...result,
      messages: [...result.messages],
      fatalErrorCount: result.messages.filter(({ ruleId }) => ruleId === 'parse-error').length,
      suppressedMessages: [],
      usedDeprecatedRules: [],
      source: result.messages.length > 0 ? context.sourceOf(result) : undefined,
    }));
    try {
      return (await formatter(complete, context)).replace(/(?<=[^\n])$/, '\n');
    } catch (cause) {
      throw new UsageError(`The formatter ${name} failed: ${reasonOf(cause)}`, { cause });
    }
  };
}

/** The text of a file as it is on disk; empty if it cannot be read. */
export function textOnDisk(file: string): string {
  try {
    return decode(readFileSync(file)).text;
  } catch {
    return '';
  }
}
