#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on, this spares later runs the compiling of all that is imported after it.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();
const { main } = await import('./main.js');

// A reader that has seen enough, such as `head`, is no failure of the run.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// Setting the code, and not exiting, lets a long report drain into a pipe.
process.exitCode = await main(process.argv.slice(2), process);
