import path from 'node:path';

/** A `@use`, `@forward` or `@import` of Sass or Less code. */
export interface Load {
  readonly rule: 'use' | 'forward' | 'import' | 'load-css';
  readonly source: string;
  /** Of a `@use`; `*` if its members need none. */
  readonly namespace?: string;
  /** What a `@forward` puts before each name, and which of the resulting names it lets through. */
  readonly prefix?: string;
  readonly show?: readonly string[];
  readonly hide?: readonly string[];
  /** The variables that it configures. */
  readonly configured: readonly string[];
}

const MODULE_RULE = /^@(use|forward)\s*["']([^"']+)["'](.*)$/s;
const LOAD_CSS = /^(?:@include\s+|\+)(?:[\w-]+\.)?load-css\(\s*["']([^"']+)["'](.*)$/s;
const IMPORT = /^@import\s*(?:\(([\w\s,]*)\))?(.*)$/s;

/** A browser fetches these, so they bring in no variable. */
const PLAIN_CSS = /^(?:https?:)?\/\/|\.css$/;

/** The loads of one statement. An `@import` may have several. */
export function loadsOf(statement: string, language: 'scss' | 'less'): Load[] {
  if (!/^[@+]/.test(statement)) return [];
  const [, rule, source = '', rest = ''] = MODULE_RULE.exec(statement) ?? [];
  if (rule === 'use' || rule === 'forward') return [moduleLoad(rule, source, rest)];

  const [, loaded, options = ''] = LOAD_CSS.exec(statement) ?? [];
  if (loaded !== undefined) {
    const keys = options.matchAll(/(?<![$\w-])["']?([\w-]+)["']?\s*:/g);
    const configured = Array.from(keys, ([, key = '']) => `$${key.replaceAll('_', '-')}`);
    return [{ rule: 'load-css', source: loaded, configured }];
  }
  return importedBy(statement, language).map((name) => ({
    rule: 'import',
    source: name,
    configured: [],
  }));
}

function moduleLoad(rule: 'use' | 'forward', source: string, rest: string): Load {
  const [clauses = '', ...configuration] = rest.split(/\bwith\s*\(/);
  const alias = /^\s*as\s+([\w-]*\*?)/.exec(clauses)?.[1];
  const listed = (word: string): string[] | undefined =>
    new RegExp(`\\s${word}\\s(.*)`, 's')
      .exec(clauses)?.[1]
      ?.split(',')
      .map((name) => name.trim().replaceAll('_', '-'));
  const configured = (configuration.join().match(/\$[\w-]+(?=\s*:)/g) ?? []).map((name) =>
    name.replaceAll('_', '-'),
  );

  if (rule === 'use') return { rule, source, configured, namespace: alias ?? namespaceOf(source) };
  const prefix = alias?.replace('*', '').replaceAll('_', '-');
  return { rule, source, configured, prefix, show: listed('show'), hide: listed('hide') };
}

function importedBy(statement: string, language: 'scss' | 'less'): string[] {
  const [, options = '', list] = IMPORT.exec(statement) ?? [];
  if (list === undefined || /\b(?:css|inline)\b/.test(options)) return [];

  return list.split(',').flatMap((entry) => {
    const [, url, source = '', query] =
      /^\s*(url\(\s*)?["']?([^"'\s)]+)["']?\s*\)?\s*(.*)$/s.exec(entry) ?? [];
    // Sass leaves a URL to the browser, and both languages keep a query's variables to themselves.
    const isForBrowser = (PLAIN_CSS.test(source) && !options.includes('less')) || Boolean(query);
    return source === '' || isForBrowser || (url && language === 'scss') ? [] : source;
  });
}

/** The namespace that Sass gives a module by default. */
function namespaceOf(source: string): string {
  return path.posix.basename(source.replace(/^\w+:/, '')).replace(/^_|\..*$/g, '');
}
