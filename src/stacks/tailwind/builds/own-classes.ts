import { extractComments } from '../../../values/comments.js';

/** A class to which the project itself gives a meaning, or which it takes away. */
export interface OwnClass {
  /** With a `*` where any text may stand. */
  readonly name: string;
  /** Whether Tailwind knows it, so that it holds under variants and in `@apply` too. */
  readonly isUtility: boolean;
  /** What the `--value()`s of a `@utility name-*` take: `integer`, `--size-*`, `"auto"`, `[length]`. */
  readonly takes?: readonly string[];
  readonly isBlocked?: boolean;
}

const PRELUDE = /(?<=^|[{};])[^{};]+(?=\{)/g;
const CLASS = /\.((?:[\w-]|\\.)+)/g;
const UTILITY = /@utility\s+([^\s{]+)\s*\{([^@]*)/g;
const NOT_INLINE = /@source\s+not\s+inline\(\s*["']([^"']*)/g;

/** In Tailwind 3 the classes in a `@layer` are utilities. */
export function classesOfSheet(text: string, version: 3 | 4): OwnClass[] {
  const { code } = extractComments(text, true);
  const isUtility = version === 3 && /@layer\s+(?:base|components|utilities)\b/.test(code);
  const selected = (code.match(PRELUDE) ?? [])
    .filter((prelude) => !prelude.trimStart().startsWith('@'))
    .flatMap((prelude) => Array.from(prelude.matchAll(CLASS), ([, name = '']) => name));

  const utilities = Array.from(code.matchAll(UTILITY), ([, name = '', body = '']): OwnClass => {
    const values = Array.from(body.matchAll(/--value\(([^)]*)/g), ([, list = '']) => list);
    const takes = values.flatMap((list) => list.replace(/[\s\\]/g, '').split(','));
    return { name, isUtility: true, takes: name.endsWith('-*') ? takes : undefined };
  });
  const blocked = Array.from(code.matchAll(NOT_INLINE), ([, list = '']) => list.split(/\s+/));
  return [
    ...Array.from(new Set(selected), (name) => ({ name: name.replaceAll('\\', ''), isUtility })),
    ...utilities,
    ...blocked.flat().flatMap(expandBraces).map(asBlocked),
  ];
}

/** Those that a config or a plugin writes out: the selectors for `addUtilities`, and the `blocklist`. */
export function classesOfScript(text: string): OwnClass[] {
  const added = Array.from(text.matchAll(/["']\.([\w-]+)["']\s*:/g), ([, name = '']) => name);
  const blocked = /\bblocklist["']?\s*:\s*\[([^\]]*)/.exec(text)?.[1]?.match(/[^\s,"'`]+/g) ?? [];
  return [...added.map((name) => ({ name, isUtility: true })), ...blocked.map(asBlocked)];
}

function asBlocked(name: string): OwnClass {
  return { name, isUtility: false, isBlocked: true };
}

/** `p-{2,4}` is two classes, and a range may be any. */
function expandBraces(pattern: string): string[] {
  const [group, list = ''] = /\{([^{}]*)\}/.exec(pattern) ?? [];
  if (group === undefined) return [pattern];
  const items = list.includes('..') ? ['*'] : list.split(',');
  return [...new Set(items.flatMap((item) => expandBraces(pattern.replace(group, () => item))))];
}

/** Whether it stands for a class. `isVariable` tells the variables of the theme. */
export function isNamed(
  { name, takes }: OwnClass,
  className: string,
  isVariable: (name: string) => boolean,
): boolean {
  if (!name.includes('*')) return name === className;
  const [start = '', ...rest] = name.split('*');
  if (!className.startsWith(start) || !className.endsWith(rest.at(-1) ?? '')) return false;

  const key = className.slice(start.length);
  const isTaken = (kind: string): boolean => {
    if (kind.startsWith('--')) return isVariable(`${kind.replace(/-\*.*/, '')}-${key}`);
    if (kind.startsWith('[')) return key.startsWith('[');
    return /^(?:integer|number)$/.test(kind) ? /^[\d.]+$/.test(key) : kind.slice(1, -1) === key;
  };
  return takes?.some(isTaken) ?? true;
}
