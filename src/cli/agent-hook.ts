import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { reasonOf } from '../config/config-error.js';
import { decode } from '../config/files/text-file.js';
import { toResult } from '../engine/results.js';
import { toReply } from '../hook/advice.js';
import { checkEdits, type CheckedEdits } from '../hook/check-edits.js';
import { readEvent } from '../hook/events.js';
import { reserveStandardStreams } from '../service/streams.js';
import { describeWait, waitLimitMs } from '../service/wait-limit.js';
import { hasChosenGrade, type LintCommandOptions } from './lint-options.js';
import { EXIT, UsageError, warn, type ExitCode, type Terminal } from './terminal.js';

const HOOK_FLAGS = ['agentHook', 'config', 'quiet', 'grade', 'color'];

/** Answers one event of a coding agent. Whatever goes wrong, the agent carries on. */
export async function runAgentHook(
  paths: readonly string[],
  options: LintCommandOptions,
  given: readonly string[],
  terminal: Terminal,
): Promise<ExitCode> {
  if (paths.length > 0 || given.some((name) => !HOOK_FLAGS.includes(name)) || terminal.stdin.isTTY)
    throw new UsageError(
      "--agent-hook reads an agent's event on standard input. It takes no path, and no flag but --config, --quiet and --grade.",
    );

  const send =
    terminal === process ? takeOverProcess() : (text: string) => terminal.stdout.write(text);
  send(await answer(options, terminal));
  return EXIT.clean;
}

async function answer(options: LintCommandOptions, terminal: Terminal): Promise<string> {
  const event = await buffer(terminal.stdin)
    .then((bytes) => readEvent(decode(bytes).text))
    .catch(() => undefined);
  if (!event) {
    warn(terminal, 'Standard input holds no event that follows an edit, so nothing was checked.');
    return '';
  }

  const folder = path.resolve(terminal.cwd(), event.folder ?? '');
  const configFile = options.config && path.resolve(terminal.cwd(), options.config);
  const { results, failures } = await inTime(checkEdits(event, folder, configFile));
  const shown = results.map(({ filePath, messages }) =>
    toResult(
      filePath,
      messages.filter(
        (message) => (!options.quiet || message.severity === 2) && hasChosenGrade(message, options),
      ),
    ),
  );

  const reply = toReply({ results: shown, failures }, folder);
  const encoded = reply && event.encode(reply);
  const logged = [reply?.notice, encoded ? undefined : reply?.advice];
  for (const text of logged) if (text !== undefined) terminal.stderr.write(`${text}\n`);
  return encoded ? `${JSON.stringify(encoded)}\n` : '';
}

async function inTime(work: Promise<CheckedEdits>): Promise<CheckedEdits> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(describeWait('The config'))), waitLimitMs());
  });
  return Promise.race([work, limit])
    .catch((error: unknown) => ({
      results: [],
      failures: [{ reason: reasonOf(error), isOwn: false }],
    }))
    .finally(() => clearTimeout(timer));
}

/** A config is code: it may print, set an exit code, or keep the process alive. Gives the one way out. */
function takeOverProcess(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  reserveStandardStreams();
  process.env.DESIGN_LINT_CACHE ??= 'read';
  process.on('exit', () => (process.exitCode = EXIT.clean));
  return (text) => write(text, () => process.exit());
}
