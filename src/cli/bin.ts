#!/usr/bin/env node
import module from 'node:module';
import { distFile, packageVersion } from '../config/own-package.js';

const FAILURE = 2;

// A reader that has seen enough, such as `head`, is no failure of the run.
process.stderr.on('error', () => undefined);
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE' || process.exitCode === FAILURE) return;
  process.stderr.write(`error: Cannot write the report: ${message}\n`);
  process.exitCode = FAILURE;
});

const args = process.argv.slice(2);
if (args.length === 1 && (args[0] === '--version' || args[0] === '-v')) {
  // Editors and hooks ask this to find the command, and it needs nothing else to be loaded.
  process.stdout.write(`${packageVersion()}\n`);
} else {
  // From Node 22 on, this spares later runs the compiling of all that is imported after it.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  const codeCache = (await import('./code-cache.js')).CodeCache.open(distFile('..'));

  const { main, tuneV8 } = await import('./main.js');
  tuneV8(codeCache);
  // Setting the code, and not exiting, lets a long report drain into a pipe.
  const exitCode = await main(args, process);
  process.exitCode ??= exitCode;
  codeCache?.close();
}
