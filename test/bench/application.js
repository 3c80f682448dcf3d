import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut } from './repositories.js';

export const EXCALIDRAW = ['excalidraw/excalidraw', '4872083c044491b6d5c96ae134a75464f96d6831'];
export const HOME_ASSISTANT = [
  'home-assistant/frontend',
  '85b2ca377ad228c0cec80bde7d011d9195650a8b',
];

/** An application as `init` leaves it: with its own tokens, its habits and the rules that it turns on. */
export function setUpApplication(bin, [name, commit]) {
  const folder = checkOut(name, commit);
  const run = (...args) =>
    execFileSync(process.execPath, [bin, ...args], { cwd: folder, stdio: 'pipe', maxBuffer: 1e9 });

  for (const file of ['designlint.config.json', 'designlint-habits.json'])
    fs.rmSync(path.join(folder, file), { force: true });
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
