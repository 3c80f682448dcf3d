import path from 'node:path';
import { readManifest } from '../../config/modules/modules.js';
import { isRecord, memberOf } from '../../data/records.js';

export interface Package {
  readonly folder: string;
  readonly name: string | undefined;
  readonly dependencies: readonly string[];
  readonly isNative: boolean;
}

const NATIVE_RUNTIME = /^(?:react-native(?:-windows|-macos|-tvos)?|expo)$/;

export function dependenciesOf(manifest: unknown): string[] {
  const lists = ['dependencies', 'devDependencies', 'peerDependencies'].map((key) =>
    memberOf(manifest, key),
  );
  return [...new Set(lists.filter(isRecord).flatMap((list) => Object.keys(list)))];
}

/** Finds the package of each folder, and reads each manifest once. */
export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>();

  of(folder: string): Package | undefined {
    if (!this.byFolder.has(folder)) {
      const parent = path.dirname(folder);
      this.byFolder.set(
        folder,
        packageIn(folder) ?? (parent === folder ? undefined : this.of(parent)),
      );
    }
    return this.byFolder.get(folder);
  }
}

function packageIn(folder: string): Package | undefined {
  const manifest = readManifest(folder);
  const name = memberOf(manifest, 'name');
  const dependencies = dependenciesOf(manifest);
  // A manifest that only sets the type of a folder's modules starts no package.
  if (typeof name !== 'string' && dependencies.length === 0) return undefined;
  return {
    folder,
    name: typeof name === 'string' ? name : undefined,
    dependencies,
    isNative: dependencies.some((dependency) => NATIVE_RUNTIME.test(dependency)),
  };
}
