import type { OptionValues } from 'commander';
import { EXIT, UsageError, type ExitCode } from './terminal.js';

/** Clients of the Language Server Protocol add the last two by themselves. */
const SERVER_FLAGS = ['lsp', 'mcp', 'debug', 'stdio', 'clientProcessId'];

/** Starts a server, which keeps the process alive until its client is gone. */
export async function runServer(
  paths: readonly string[],
  options: OptionValues,
  given: readonly string[],
): Promise<ExitCode> {
  if (
    paths.length > 0 ||
    (options.lsp && options.mcp) ||
    given.some((name) => !SERVER_FLAGS.includes(name))
  )
    throw new UsageError(
      `--${options.lsp ? 'lsp' : 'mcp'} takes no path and no other flag: each file is served with the nearest config above it.`,
    );

  if (options.lsp) (await import('../lsp/server.js')).serveLsp();
  else (await import('../mcp/server.js')).serveMcp();
  return EXIT.clean;
}
