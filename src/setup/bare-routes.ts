import path from 'node:path';
import type { BarePage } from './bare-pages.js';
import type { Subject } from './check.js';
import { isLayout, layoutsAround } from './loads/routes.js';
import type { TokenSheet } from './token-sheets.js';

/** Where layouts import the tokens, a page that stands outside all of those has none. */
export function findBareRoutes(
  sheets: readonly TokenSheet[],
  { code, codebase }: Subject,
): BarePage[] {
  const layouts = code.filter(({ name }) => isLayout(name));
  const loadsTokens = (file: string): boolean => {
    const below = codebase.graph.below([file]);
    return sheets.some((sheet) => below.has(sheet.file));
  };
  const loading = layouts.filter(({ file }) => loadsTokens(file));
  const isInShell = code.some(({ file }) => path.extname(file) === '.html' && loadsTokens(file));
  if (loading.length === 0 || isInShell) return [];

  const names = loading.map(({ name }) => name);
  const homes = new Set(loading.map((layout) => layout.package));
  return (
    code
      .filter((page) => homes.has(page.package) && layoutsAround(page.name, names)?.length === 0)
      .filter((page) => !isLayout(page.name) && !loadsTokens(page.file))
      // A read more likely shows a load that was not seen.
      .filter(({ variables, defined }) =>
        sheets.every((sheet) =>
          [...variables].every((name) => defined.has(name) || !sheet.variables.has(name)),
        ),
      )
      .map((page) => ({ page, files: [page.file], handed: [] }))
  );
}
