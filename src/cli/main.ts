import { inspect } from 'node:util';
import { CommanderError } from 'commander';
import { printable } from '../../formatters/terminal-text.js';
import { NoConfigError } from '../config/config-error.js';
import { createProgram } from './program.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

/** Errors of these kinds are faults of design-lint, not of its input. */
const UNEXPECTED = [TypeError, RangeError, ReferenceError];

/** Runs the command line, and gives its exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.clean;
  // An agent takes a 2 from its hook as a veto, and any other failure as a warning.
  const failure = args.includes('--agent-hook') ? EXIT.findings : EXIT.failure;
  try {
    await createProgram(terminal, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : failure;
    terminal.stderr.write(`${describeFailure(error, args.includes('--debug'))}\n`);
    if (error instanceof NoConfigError) await (await import('./init.js')).showSurvey(terminal);
    return failure;
  }
}

function describeFailure(error: unknown, isDebugging: boolean): string {
  if (isDebugging || !(error instanceof Error)) return inspect(error);
  const message = error.message.split('\n').map(printable).join('\n');
  const isUnexpected = UNEXPECTED.some((kind) => error.constructor === kind);
  return `error: ${message}${isUnexpected ? '\nThis is a fault in design-lint. Run again with --debug for the details.' : ''}`;
}

export { tuneV8 } from './v8-tuning.js';
