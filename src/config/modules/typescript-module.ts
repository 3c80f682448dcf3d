import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import path from 'node:path';
import type TypeScript from 'typescript';
import { isRecord } from '../../data/records.js';

/** What would mean something else in a copy that lies in another folder. */
const DEPENDS_ON_PLACE =
  /\bimport\s*[.(]|\b(?:__dirname|__filename|require|module|exports)\b|\b(?:from|import)\s*['"](?!design-lint['"/]|node:)/;

/** A copy that was cut short might still be valid. */
const END_MARK = '// complete\n';

/** Starting a loader takes longer than a small run does, so a module that stands alone is transpiled once.
 * The copy is kept in `cache`, below the nearest node_modules, where imports resolve as they do for it. */
export async function importTypeScript(
  file: string,
  cache: string | undefined,
  isReadOnly = false,
): Promise<unknown> {
  try {
    const copy = transpiledCopy(file, cache, isReadOnly);
    if (copy) return await import(pathToFileURL(copy).href);
  } catch {
    // The cache cannot be written or read, or the module has a fault that jiti will name.
  }
  return importWithJiti(file, isReadOnly ? undefined : cache);
}

/** jiti is plain JavaScript: it needs no install script, and runs under a test runner's DOM. */
async function importWithJiti(file: string, cache: string | undefined): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, {
    moduleCache: false,
    fsCache: cache ?? false,
  });
  // Spreading leaves out the members that jiti makes up for interoperability.
  const exports: unknown = await jiti.import(file);
  if (!isRecord(exports)) return { default: exports };
  return exports.__esModule === true ? { ...exports } : { ...exports, default: { ...exports } };
}

function transpiledCopy(
  file: string,
  cache: string | undefined,
  isReadOnly: boolean,
): string | undefined {
  const source = readFileSync(file, 'utf8');
  if (DEPENDS_ON_PLACE.test(source) || cache === undefined) return undefined;

  const name = `${createHash('sha1').update(source).digest('hex')}.mjs`;
  const copy = path.join(cache, name);
  if (existsSync(copy) && readFileSync(copy, 'utf8').endsWith(END_MARK)) return copy;
  if (isReadOnly) return undefined;

  mkdirSync(path.dirname(copy), { recursive: true });
  const code = transpile(source);
  if (code === undefined) return undefined;
  const draft = `${copy}.${String(process.pid)}-${String(threadId)}`;
  writeFileSync(draft, code + END_MARK);
  renameSync(draft, copy);
  return copy;
}

/** Nothing for a source with a syntax error, which the compiler would try to make sense of. */
function transpile(source: string): string | undefined {
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const { outputText, diagnostics = [] } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  return diagnostics.length > 0 ? undefined : outputText;
}
