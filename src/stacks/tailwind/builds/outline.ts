import { extractComments } from '../../../values/comments.js';

/** All of a stylesheet, in any language, that bears on what a class means. */
export interface SheetOutline {
  /** Its loads and its `@theme`s alone, as CSS. A `@reference` is an import of a theme there. */
  readonly statements: string;
  readonly loads: readonly { readonly source: string; readonly isReference: boolean }[];
  /** The paths in its `@config` and its `@plugin`s. */
  readonly scripts: readonly string[];
  /** Whether it loads a part of Tailwind for the browser. */
  readonly isEntry: boolean;
}

const BLOCK = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const STATEMENT = new RegExp(
  String.raw`@(?<rule>import|reference|use|forward|config|plugin|tailwind)\b(?<params>(?:[^;{}\n,]|,\s*)*)|@theme\b[^{};]*${BLOCK}`,
  'g',
);
const IMPORT_OPTION = /\b(?:theme|prefix|source|layer)\([^)]*\)/g;
const SOURCE = /["']([^"']+)["']|url\(\s*([^"')\s]+)/g;

export function isTailwindItself(source: string): boolean {
  return /^tailwindcss(?:\/|$)/.test(source);
}

export function outlineSheet(text: string): SheetOutline {
  const statements: string[] = [];
  const loads: SheetOutline['loads'][number][] = [];
  const scripts: string[] = [];
  let isEntry = false;

  for (const { 0: whole, groups } of extractComments(text, true).code.matchAll(STATEMENT)) {
    const { rule = 'theme', params = '' } = groups ?? {};
    const bare = params.replace(IMPORT_OPTION, '');
    const sources = Array.from(bare.matchAll(SOURCE), ([, quoted, url]) => quoted ?? url ?? '');

    if (rule === 'config' || rule === 'plugin') scripts.push(...sources);
    if (rule === 'theme') statements.push(whole);
    else if (rule === 'config' || rule === 'tailwind') statements.push(`${whole};`);
    else if (rule !== 'plugin') {
      const isReference = rule === 'reference' || /["')]\s+reference\b/.test(bare);
      const options = [
        isReference ? 'theme(reference)' : '',
        ...(params.match(IMPORT_OPTION) ?? []),
      ];
      for (const source of rule === 'import' ? sources : sources.slice(0, 1)) {
        loads.push({ source, isReference });
        statements.push(`@import "${source}" ${options.join(' ')};`);
        isEntry ||= isTailwindItself(source) && !isReference;
      }
    }
    isEntry ||= rule === 'tailwind';
  }
  return { statements: statements.join('\n'), loads, scripts, isEntry };
}
