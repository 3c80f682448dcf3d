import { extractComments } from './comments.js';
import { findBuiltClasses } from './name-patterns.js';
import { resolveNesting, selectsTheme } from './selectors.js';

/** The classes in the selectors of a stylesheet. One that is put together has a `*` for each printed part. */
export interface StyledClasses {
  readonly all: readonly string[];
  /** Those of the rules that hold in one theme only. */
  readonly themed: readonly string[];
}

const STATEMENT = /((?:[^{};#@$]+|[#@$]\{[^{}]*\}|[#@$])*)([{};]|$)/g;
const CLASS = /\.(-?[a-z_](?:[\w-]|\\.)*)/gi;
const CLASS_TEST = /\[class[*^]=["']?\s*([\w-]+)/g;

/** It reads the text of any language with braces, since it runs on a whole project. */
export function findStyledClasses(text: string): StyledClasses {
  const { code } = extractComments(text, true);
  const all = new Set(findBuiltClasses(code));
  const themed = new Set<string>();
  const preludes: string[] = [];

  for (const [, before = '', mark] of code.matchAll(STATEMENT)) {
    if (mark === '}') preludes.pop();
    if (mark !== '{') continue;
    const prelude = before.trim();
    preludes.push(prelude);

    const isForTheme = preludes.some(selectsTheme);
    const isNested = prelude.includes('&') || isForTheme;
    for (const name of classesIn(isNested ? resolveNesting(preludes).join() : prelude)) {
      all.add(name);
      if (isForTheme) themed.add(name);
    }
  }
  return { all: [...all], themed: [...themed] };
}

export function classesIn(selector: string): string[] {
  return [
    ...Array.from(selector.matchAll(CLASS), ([, name = '']) => name.replaceAll('\\', '')),
    ...Array.from(selector.matchAll(CLASS_TEST), ([, part = '']) => `*${part}*`),
  ];
}
