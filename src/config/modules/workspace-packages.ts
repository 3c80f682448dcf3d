import path from 'node:path';
import fastGlob from 'fast-glob';
import { isList, isRecord, memberOf } from '../../data/records.js';
import { splitSpecifier } from '../../text/package-paths.js';
import { textOrNothing } from '../files/text-file.js';
import { foldersUpFrom, readManifest } from './modules.js';

const CONDITIONS = ['source', 'development', 'style', 'sass', 'import', 'default', 'require'];
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:esm?|cjs)\/)?/;

/** Finds the other packages of a workspace, whether or not they are linked into node_modules. */
export class WorkspacePackages {
  private readonly byFolder = new Map<string, ReadonlyMap<string, string>>();

  /** The paths that a specifier may mean, which may lack their ending. A source goes before its build. */
  pathsOf(specifier: string, from: string): string[] {
    const { name, subpath } = splitSpecifier(specifier);
    const folder = this.around(path.dirname(from)).get(name);
    if (folder === undefined) return [];

    const manifest = readManifest(folder);
    const fields = subpath === '' ? ['source', 'module', 'main', 'style'] : [];
    const stated = [
      exportedAs(memberOf(manifest, 'exports'), subpath),
      ...fields.map((key) => memberOf(manifest, key)),
    ].filter((target) => typeof target === 'string');
    return [
      ...stated.flatMap((target) => [target.replace(BUILD_FOLDER, 'src/'), target]),
      `.${subpath}`,
      `src${subpath}`,
    ].map((target) => path.join(folder, target));
  }

  private around(folder: string): ReadonlyMap<string, string> {
    let packages = this.byFolder.get(folder);
    if (!packages) {
      const [, parent] = foldersUpFrom(folder);
      const globs = globsIn(folder);
      packages =
        globs.length > 0
          ? listPackages(folder, globs)
          : parent === undefined
            ? new Map()
            : this.around(parent);
      this.byFolder.set(folder, packages);
    }
    return packages;
  }
}

function globsIn(folder: string): string[] {
  const stated = memberOf(readManifest(folder), 'workspaces');
  const listed = memberOf(stated, 'packages') ?? stated;
  const [, ofPnpm = ''] =
    /^packages:((?:\s*(?:-|#).*)*)/m.exec(
      textOrNothing(path.join(folder, 'pnpm-workspace.yaml')),
    ) ?? [];
  return [
    ...(isList(listed) ? listed.filter((glob) => typeof glob === 'string') : []),
    ...Array.from(ofPnpm.matchAll(/^\s*-\s*['"]?([^'"\s#]+)/gm), ([, glob = '']) => glob),
  ];
}

function listPackages(root: string, globs: readonly string[]): Map<string, string> {
  const manifests = fastGlob.sync(
    globs.map((glob) => `${glob.replace(/\/$/, '')}/package.json`),
    { cwd: root, absolute: true, ignore: ['**/node_modules/**'], suppressErrors: true },
  );
  return new Map(
    manifests.map((file) => [
      String(memberOf(readManifest(path.dirname(file)), 'name')),
      path.resolve(file, '..'),
    ]),
  );
}

function exportedAs(exports: unknown, subpath: string): unknown {
  const entries = isRecord(exports) ? Object.entries(exports) : [];
  const [pattern = '', matched] =
    entries.find(([key]) => key === `.${subpath}`) ??
    entries.find(([key]) => key.endsWith('*') && `.${subpath}`.startsWith(key.slice(0, -1))) ??
    [];

  let target = matched ?? (subpath === '' ? exports : undefined);
  while (isRecord(target)) target = CONDITIONS.map((key) => memberOf(target, key)).find(Boolean);
  return typeof target === 'string'
    ? target.replace('*', `.${subpath}`.slice(pattern.length - 1))
    : undefined;
}
