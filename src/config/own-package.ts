import { createRequire } from 'node:module';
import path from 'node:path';

const MANIFEST = 'design-lint/package.json';

export function packageVersion(): string {
  return (createRequire(import.meta.url)(MANIFEST) as { version: string }).version;
}

/** A file of the built package. A bundled module cannot tell that from its own place. */
export function distFile(name: string): string {
  return path.join(createRequire(import.meta.url).resolve(MANIFEST), '../dist', name);
}
