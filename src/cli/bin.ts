#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on, this spares later runs the compiling of all that is imported after it.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();
const { main } = await import('./main.js');

const FAILURE = 2;

// A reader that has seen enough, such as `head`, is no failure of the run.
process.stderr.on('error', () => undefined);
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE' || process.exitCode === FAILURE) return;
  process.stderr.write(`error: Cannot write the report: ${message}\n`);
  process.exitCode = FAILURE;
});

// Setting the code, and not exiting, lets a long report drain into a pipe.
const exitCode = await main(process.argv.slice(2), process);
process.exitCode ??= exitCode;
