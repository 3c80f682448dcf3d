import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { printable } from '../../formatters/terminal-text.js';
import { reasonOf } from '../config/config-error.js';
import { didYouMean } from '../text/spelling.js';

/** The part of `process` that commands use. */
export interface Terminal {
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly stdout: { readonly isTTY?: boolean; write(text: string): unknown };
  readonly stderr: { readonly isTTY?: boolean; write(text: string): unknown };
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Ends `--watch`. A process needs none, since a signal ends it. */
  readonly signal?: AbortSignal;
  cwd(): string;
}

export const EXIT = { clean: 0, findings: 1, failure: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The options of every command. */
export interface CommonOptions {
  readonly config?: string;
  readonly format?: string;
  readonly output?: string;
  readonly color?: boolean;
  readonly debug?: boolean;
}

/** The command was called in a way that cannot work. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function unknownChoice(kind: string, given: string, choices: readonly string[]): UsageError {
  return new UsageError(
    `Unknown ${kind} "${given}".${didYouMean(given, choices)} The choices are: ${choices.join(', ')}.`,
  );
}

export function usesColor({ color, output }: CommonOptions, { stdout, env }: Terminal): boolean {
  if (color === false || output !== undefined || env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return Boolean(stdout.isTTY) && env.TERM !== 'dumb';
}

export function warn({ stderr }: Terminal, message: string): void {
  stderr.write(`warning: ${printable(message)}\n`);
}

/** Writes a report to `--output`, or else to a stream. */
export async function emit(
  report: string,
  { output }: CommonOptions,
  terminal: Terminal,
  stream: Terminal['stderr'] = terminal.stdout,
): Promise<void> {
  if (output === undefined) {
    stream.write(report);
    return;
  }
  const file = path.resolve(terminal.cwd(), output);
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, report);
  } catch (cause) {
    throw new UsageError(`Cannot write the report to ${output}: ${reasonOf(cause)}`, { cause });
  }
}
