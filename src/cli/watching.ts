import { printable } from '../../formatters/terminal-text.js';
import { reasonOf } from '../config/config-error.js';
import { watchAndRun } from '../project/files/watch.js';
import type { Workspace } from '../project/workspace.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

export interface WatchedCommand {
  /** Absolute paths to watch beside the config's folder. */
  readonly paths: readonly string[];
  run(): Promise<unknown>;
  /** The files that the last run depended on. */
  inputFiles(): Iterable<string>;
  isOutput(file: string): boolean;
}

/** Runs a command now and after every change. A run that fails is reported, and the watch goes on. */
export async function watchUntilAborted(
  terminal: Terminal,
  workspace: Workspace,
  command: WatchedCommand,
): Promise<ExitCode> {
  const scope = await workspace.scopeOf(workspace.cwd).catch(() => undefined);
  await watchAndRun({
    folders: [workspace.homeFolder(), ...command.paths],
    skips: (folder) => scope?.gitignore.verdict(folder, true) === true,
    isOutput: (file) => command.isOutput(file),
    signal: terminal.signal,
    async run() {
      if (terminal.stdout.isTTY) terminal.stdout.write('\x1b[2J\x1b[H');
      try {
        await command.run();
      } catch (error) {
        terminal.stderr.write(`error: ${reasonOf(error).split('\n').map(printable).join('\n')}\n`);
      }
      return command.inputFiles();
    },
    onIdle: () => terminal.stderr.write('Watching for changes.\n'),
  });
  return EXIT.clean;
}
