import { readFileSync } from 'node:fs';
import type { Formatter, FormatterContext } from '../../formatters/formatter.js';
import { FORMATTERS } from '../../formatters/index.js';
import { decode } from '../config/text-file.js';
import type { Project } from '../project/project.js';
import { findRepositoryRoot } from '../project/repository.js';
import { didYouMean } from '../tokens/spelling.js';
import {
  packageVersion,
  UsageError,
  usesColor,
  warn,
  type CommonOptions,
  type Terminal,
} from './terminal.js';

export const DEFAULT_FORMAT = 'stylish';

/** A built-in formatter, or one that a plugin of the project brings. */
export async function loadFormatter(name = DEFAULT_FORMAT, project?: Project): Promise<Formatter> {
  const load = FORMATTERS.get(name);
  if (load) return load();

  const { config } = (await project?.workspace.scopeOf(project.workspace.cwd)) ?? {};
  const formatter = config?.formatters.get(name);
  if (formatter) return formatter;
  throw unknownChoice('format', name, [...FORMATTERS.keys(), ...(config?.formatters.keys() ?? [])]);
}

export function unknownChoice(kind: string, given: string, choices: readonly string[]): UsageError {
  return new UsageError(
    `Unknown ${kind} "${given}".${didYouMean(given, choices)} The choices are: ${choices.join(', ')}.`,
  );
}

/** The text of a file as it is on disk; empty if it cannot be read. */
export function textOnDisk(file: string): string {
  try {
    return decode(readFileSync(file)).text;
  } catch {
    return '';
  }
}

export function formatterContext(
  options: CommonOptions,
  terminal: Terminal,
  describeRule: FormatterContext['describeRule'],
  originalOf: (file: string) => string = textOnDisk,
): FormatterContext {
  const cwd = terminal.cwd();
  return {
    cwd,
    root: findRepositoryRoot(cwd) ?? cwd,
    color: usesColor(options, terminal),
    version: packageVersion(),
    describeRule,
    sourceOf: ({ output, filePath }) => output ?? originalOf(filePath),
    notify: (message) => {
      warn(terminal, message);
    },
  };
}
