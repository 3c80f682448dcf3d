// Preloaded into a run, this writes what the run has done to the file in COUNTS_FILE.
import fs from 'node:fs';
import { Session } from 'node:inspector';
import { syncBuiltinESMExports } from 'node:module';
import { isAbsolute } from 'node:path';

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

let filesRead = 0;
const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => {
  if (String(file).startsWith(process.cwd())) filesRead += 1;
  return readFileSync(file, ...rest);
};
syncBuiltinESMExports();

const sizeOf = ({ url }) => fs.statSync(url.startsWith('file:') ? new URL(url) : url).size;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

process.on('exit', () => {
  session.post('Profiler.takePreciseCoverage', (_, { result }) => {
    const modules = result.filter(
      ({ url }) => (url.startsWith('file:') || isAbsolute(url)) && url !== import.meta.url,
    );
    const functions = modules.flatMap((module) => module.functions);
    const callsOf = (list) => sum(list.map(({ ranges }) => ranges[0].count));
    const counts = {
      modules: modules.length,
      kilobytes: Math.round(sum(modules.map(sizeOf)) / 1000),
      filesRead,
      // Each token passes through this function of src/tokens/resolve/theme.ts once.
      tokensBuilt: callsOf(functions.filter(({ functionName }) => functionName === 'withSource')),
      calls: callsOf(functions),
    };
    fs.writeFileSync(process.env.COUNTS_FILE, JSON.stringify(counts));
  });
});
