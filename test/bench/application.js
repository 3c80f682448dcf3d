import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut } from './repositories.js';

/** Excalidraw as `init` leaves it: with its own tokens, its habits and the `recommended` preset. */
export function setUpApplication(bin) {
  const folder = checkOut('excalidraw/excalidraw', '4872083c044491b6d5c96ae134a75464f96d6831');
  const run = (...args) =>
    execFileSync(process.execPath, [bin, ...args], { cwd: folder, stdio: 'pipe', maxBuffer: 1e9 });

  for (const name of ['designlint.config.json', 'designlint-habits.json'])
    fs.rmSync(path.join(folder, name), { force: true });
  // An installed project has this folder, and the caches are kept in it.
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  run('init', '--yes');

  const results = JSON.parse(reportOf(() => run('.', '--format', 'json')));
  const list = path.join(folder, 'node_modules/linted-files.json');
  fs.writeFileSync(list, JSON.stringify(results.map(({ filePath }) => filePath)));
  return { folder, list, fileCount: results.length };
}

/** A run that finds errors exits with 1. */
function reportOf(run) {
  try {
    return run();
  } catch (error) {
    if (error.status === 1) return error.stdout;
    throw error;
  }
}
