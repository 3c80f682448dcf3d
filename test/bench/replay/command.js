import { spawnSync } from 'node:child_process';
import path from 'node:path';

const BIN = path.resolve(import.meta.dirname, '../../../dist/src/cli/bin.js');

/** Runs the built command, and gives what it prints. Findings are no failure. */
export function designLint(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1)
    throw new Error(`design-lint ${args.join(' ')} failed in ${cwd}:\n${stderr}`);
  return stdout;
}
