import { types } from 'node:util';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../data/records.js';
import { isFile, resolveModule } from '../modules/modules.js';

const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*["'](\.{1,2}\/[^"']+)["']/g;

export function hashOf(...parts: readonly (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('base64url');
}

/** Data as text, functions and regular expressions included, but not a token's whole document. */
export function serialiseForHash(value: unknown): string {
  return JSON.stringify(value, (key, member: unknown) => {
    if (typeof member === 'function' || types.isRegExp(member) || typeof member === 'bigint')
      return String(member);
    if (types.isSet(member) || types.isMap(member)) return [...member] as unknown;
    // A schema is a graph of objects; the text of its plugin stands for it.
    return isRecord(member) && ('safeParse' in member || (key === 'document' && 'locate' in member))
      ? undefined
      : member;
  });
}

/** The contents of files and of all the modules that they import by a relative path. */
export function readWithImports(files: Iterable<string>): { files: string[]; contents: Buffer[] } {
  const reached = new Set([...files].filter(isFile));
  const contents: Buffer[] = [];
  for (const file of reached) {
    const content = readFileSync(file);
    contents.push(content);
    for (const [, specifier = ''] of /\.[cm]?[jt]s$/.test(file)
      ? content.toString().matchAll(RELATIVE_IMPORT)
      : []) {
      const folder = path.dirname(file);
      const target =
        resolveModule(specifier, folder) ?? resolveModule(specifier.replace(/js$/, 'ts'), folder);
      if (target) reached.add(target);
    }
  }
  return { files: [...reached], contents };
}
