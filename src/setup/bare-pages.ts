import path from 'node:path';
import { isFile } from '../config/modules/modules.js';
import { STYLESHEET_FILE } from '../text/style-files.js';
import type { Subject } from './check.js';
import type { CodeFile } from './code.js';
import { hasStyles } from './inventory.js';
import { MODULE_FILE } from './loads/mentions.js';
import { reachOf } from './loads/reach.js';
import type { TokenSheet } from './token-sheets.js';

/** A page that loads no stylesheet of tokens, with the files that style only such pages. */
export interface BarePage {
  readonly page: CodeFile;
  readonly files: readonly string[];
  /** The variables that it reads all the same. A frame, for one, may be handed some by its host. */
  readonly handed: readonly string[];
}

const HEAD = /<head\b[^>]*>([^]*?)<\/head>/i;

/** What a template may have in its head without bringing in another stylesheet. */
const ACCOUNTED_FOR =
  /<(title|style|script)\b[^]*?<\/\1>|<(?:link|meta)\b(?:[^>]|%>)*>|<!--[^]*?-->|\{%-?\s*(?:end)?(?:if|else|elif|block|load)\b.*?%\}/gi;

/** A login page, a pop-up or an admin's view often has stylesheets of its own. */
export function findBarePages(sheets: readonly TokenSheet[], subject: Subject): BarePage[] {
  const { code, codebase } = subject;
  const { graph, packages } = codebase;
  if (!sheets.some(({ file }) => reachOf(file, codebase).extent === 'everywhere')) return [];

  const variables = new Set(sheets.flatMap((sheet) => [...sheet.variables]));
  const byPath = new Map(code.map((item) => [item.file, item]));
  const loaders = new Set(
    sheets.flatMap(({ file }) => [file, ...graph.loadsOf(file).map((load) => load.file)]),
  );
  const readsIn = (file: string): string[] => {
    const own = byPath.get(file);
    return [...(own?.variables ?? [])].filter(
      (name) => variables.has(name) && !own?.defined.has(name),
    );
  };
  const homes = [...loaders].flatMap((file) => packages.of(path.dirname(file)) ?? []);
  const isApart = ({ package: own }: CodeFile): boolean =>
    own !== undefined &&
    homes.length > 0 &&
    homes.every((home) => home !== own && !own.dependencies.includes(home.name ?? ''));

  const pages = code
    .filter((page) => showsAllItLoads(page, isApart(page), subject))
    .map((page) => ({ page, below: [...graph.below([page.file])] }))
    .map((item) => ({ ...item, handed: [...new Set(item.below.flatMap(readsIn))].sort() }))
    .filter(({ below }) => !below.some((file) => loaders.has(file)))
    // In the tokens' own package, a read more likely shows a load that was not seen.
    .filter(({ page, handed }) => handed.length === 0 || isApart(page));

  const bare = new Set(pages.flatMap(({ below }) => below));
  const others = code.filter(({ file }) => !bare.has(file)).map(({ file }) => file);
  const shared = graph.below(others);
  return pages.flatMap(({ page, below, handed }) => {
    const files = below.filter((item) => byPath.has(item) && hasStyles(item) && !shared.has(item));
    return files.length > 0 ? { page, files, handed } : [];
  });
}

/** A bundler may fill in an `index.html`, and a script or a stylesheet that is not there may hold anything. */
function showsAllItLoads(
  { file, text }: CodeFile,
  isApart: boolean,
  { codebase }: Subject,
): boolean {
  const head = MODULE_FILE.test(file) ? undefined : HEAD.exec(text)?.[1];
  const loads = codebase.graph.loadsIn(file).filter(({ source }) => !source.includes('//'));
  const mayBeFilledIn = path.basename(file) === 'index.html' && !(isApart && loads.length > 0);
  if (head === undefined || mayBeFilledIn) return false;

  const scripts = text.match(/<script\b[^>]*\ssrc=(?!["']?(?:https?:)?\/\/)/gi)?.length ?? 0;
  return (
    head.replace(ACCOUNTED_FOR, '').trim() === '' &&
    loads.every(({ targets }) => targets.length > 0 && targets.every(isFile)) &&
    loads.filter(({ source }) => !STYLESHEET_FILE.test(source)).length >= scripts
  );
}
