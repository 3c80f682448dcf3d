import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';

/** What would mean something else in a copy that lies in another folder. */
const DEPENDS_ON_PLACE =
  /\bimport\s*[.(]|\b(?:__dirname|__filename|require|module|exports)\b|\b(?:from|import)\s*['"](?!design-lint['"/]|node:)/;

/** A copy that was cut short might still be valid. */
const END_MARK = '// complete\n';

/** Starting tsx takes longer than a small run does, so a module that stands alone is transpiled once.
 * The copy is kept in `packages`, the nearest node_modules, where imports resolve as they do for it. */
export async function importTypeScript(
  file: string,
  packages: string | undefined,
): Promise<unknown> {
  try {
    const copy = await transpiledCopy(file, packages);
    if (copy) return await import(pathToFileURL(copy).href);
  } catch {
    // The cache cannot be written or read, or the module has a fault that tsx will name.
  }
  const { tsImport } = await import('tsx/esm/api');
  return tsImport(pathToFileURL(file).href, { parentURL: import.meta.url, tsconfig: false });
}

async function transpiledCopy(
  file: string,
  packages: string | undefined,
): Promise<string | undefined> {
  const source = readFileSync(file, 'utf8');
  if (DEPENDS_ON_PLACE.test(source) || packages === undefined) return undefined;

  const copy = path.join(
    packages,
    '.cache/design-lint',
    `${createHash('sha1').update(source).digest('hex')}.mjs`,
  );
  if (existsSync(copy) && readFileSync(copy, 'utf8').endsWith(END_MARK)) return copy;

  mkdirSync(path.dirname(copy), { recursive: true });
  const { code } = await (
    await import('esbuild')
  ).transform(source, { loader: 'ts', target: 'node20' });
  const draft = `${copy}.${String(process.pid)}-${String(threadId)}`;
  writeFileSync(draft, code + END_MARK);
  renameSync(draft, copy);
  return copy;
}
