import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { isList, isRecord, memberOf } from '../data/records.js';

/** `exec` and `execFile` always make pipes. */
const STARTERS = ['spawn', 'spawnSync', 'execSync', 'execFileSync', 'fork'] as const;

const STDERR = 2;

/**
 * Standard input and output may carry a protocol. From here on, what this thread prints, or a
 * program that it starts, goes to standard error, and such a program gets no input.
 */
export function reserveStandardStreams(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);

  // Node cannot point a descriptor elsewhere, so the calls that would pass one on are changed.
  for (const name of STARTERS) {
    const start = childProcess[name] as (...args: unknown[]) => unknown;
    const guarded = (...args: unknown[]): unknown =>
      start(...(name === 'fork' ? withForkDefaults(args) : args).map(withOtherStreams));
    Object.assign(childProcess, { [name]: guarded });
  }
  syncBuiltinESMExports();
}

/** Unlike the others, `fork` shares the streams unless it is told not to. */
function withForkDefaults([file, ...rest]: unknown[]): unknown[] {
  const options = rest.find(isRecord) ?? {};
  const shared = options.stdio ?? (options.silent ? 'pipe' : 'inherit');
  const stdio = isList(shared) ? shared : [shared, shared, shared, 'ipc'];
  return [file, rest.find(isList) ?? [], { ...options, stdio }];
}

function withOtherStreams(options: unknown): unknown {
  if (!isRecord(options)) return options;
  const { stdio } = options;
  const streams = stdio === 'inherit' ? [stdio, stdio, stdio] : stdio;
  if (!isList(streams)) return options;

  const diverted = streams.map((stream, index) => {
    const descriptor = stream === 'inherit' ? index : (memberOf(stream, 'fd') ?? stream);
    if (descriptor === 0 || stream === process.stdin) return 'ignore';
    return descriptor === 1 || stream === process.stdout || stream === process.stderr
      ? STDERR
      : stream;
  });
  return { ...options, stdio: diverted };
}
