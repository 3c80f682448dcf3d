import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { WORKSPACE } from './workspace.js';

const STYLES = [
  ['bootstrap@5.3.9', 'scss', /\.scss$/],
  ['@carbon/styles@1.116.0', 'scss', /\.scss$/],
  ['uikit@3.25.25', 'src/less', /\.less$/],
  ['@docusaurus/theme-classic@3.10.2', 'src', /\.css$/],
];

const MIXED = [
  ...STYLES,
  ['@wordpress/components@41.0.0', 'src', /\.tsx?$/],
  ['ra-ui-materialui@5.15.4', 'src', /\.tsx?$/],
  ['@brightspace-ui/core@3.295.0', 'components', /\.js$/],
  ['vitepress@1.6.4', 'dist/client', /\.vue$/],
  ['matterviz@0.4.1', 'dist', /\.svelte$/],
];

/** The folder of a published package's files. */
export function unpack(spec) {
  const folder = path.join(WORKSPACE, 'packages', spec.replace(/\W+/g, '-'));
  if (!fs.existsSync(path.join(folder, 'package'))) {
    fs.mkdirSync(folder, { recursive: true });
    const options = { cwd: folder, encoding: 'utf8' };
    execFileSync(
      'tar',
      ['xzf', execFileSync('npm', ['pack', '--silent', spec], options).trim()],
      options,
    );
  }
  return path.join(folder, 'package');
}

function copy(sources, target) {
  return sources.flatMap(([spec, inner, pattern]) => {
    const root = path.join(unpack(spec), inner);
    const names = fs
      .readdirSync(root, { recursive: true })
      .filter((name) => pattern.test(name) && !name.includes('node_modules'));
    return names.map((name) => {
      const file = path.join(target, spec.replace(/\W+/g, '-'), name);
      // Writing them all anew would keep the disk busy while the first tools are timed.
      fs.cpSync(path.join(root, name), file, { force: false });
      return file;
    });
  });
}

/** Lays the corpora out below `folder`, and gives the files of each. */
export function createCorpora(folder) {
  const copies = Array.from({ length: 10 }, (_, index) =>
    path.join(folder, 'tenfold', String(index)),
  );
  return {
    styles: copy(STYLES, path.join(folder, 'styles')),
    mixed: copy(MIXED, path.join(folder, 'mixed')),
    tenfold: copies.flatMap((target) => copy(MIXED, target)),
  };
}
