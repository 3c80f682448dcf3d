import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Peers and corpora are fetched here, outside the repository, and kept between runs. */
export const WORKSPACE = process.env.BENCH_DIR ?? path.join(tmpdir(), 'design-lint-bench');

/** Installs pinned packages in a folder of their own, and gives that folder. */
export function install(name, packages) {
  const folder = path.join(WORKSPACE, name);
  const stamp = path.join(folder, 'installed.txt');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === packages.join()) return folder;

  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--loglevel=error', ...packages], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  fs.writeFileSync(stamp, packages.join());
  return folder;
}

export function median(numbers) {
  return numbers.toSorted((first, second) => first - second)[Math.floor(numbers.length / 2)];
}
