import path from 'node:path';
import { splitWords } from '../../../text/words.js';
import type { Modules, ModuleValues } from './modules.js';
import { memberValue, UNKNOWN, type Group, type Member, type StaticValue } from './static-value.js';
import { MAKES_THEME } from './theme-makers.js';

/** An object or a constant of a module that may hold tokens. */
export interface Root {
  readonly member: Member;
  /** The names under which it is exported. */
  readonly exports: readonly string[];
  /** What stands before its members in the tokens' paths. A theme has nothing there. */
  readonly path: readonly string[];
  /** The theme that it gives values for; nothing for the default one. */
  readonly theme?: string;
}

/** Words that say nothing of which theme an export is. */
const FILLERS =
  /^(?:build|create|make|get|use|generate|default|light|base|app|main|mui|custom|options?|config|mode)$/;
const THEME_WORD = /^themes?$/;
const MAKES_TOKENS = /theme|palette|colou?rs|tokens/i;
const UNKNOWN_ARGUMENTS = [UNKNOWN, UNKNOWN, UNKNOWN];

/** Two objects are one set in two themes if this share of the keys of each is in both. */
const SHARED_KEYS = 0.5;

interface Named {
  readonly name: string;
  readonly member: Member;
  readonly exports: string[];
}

/** Sorts a module's exports into a theme, its variants, and constants. */
export function findRoots(file: string, values: ModuleValues, modules: Modules): Root[] {
  const named = [...exportedValues(file, values), ...madeValues(values, modules)].sort(
    (first, second) => Number(isDark(first.name)) - Number(isDark(second.name)),
  );
  const roots: Root[] = [];

  for (const { name, member, exports } of named) {
    const words = splitWords(name).filter((word) => !FILLERS.test(word));
    const own = words.filter((word) => !THEME_WORD.test(word));
    const { value } = member;
    const isThemed =
      value.kind === 'group' &&
      !value.isList &&
      (value.madeBy !== undefined ||
        own.length < words.length ||
        own.every((word) => word === 'dark'));

    const base = roots.find(
      (root) =>
        !root.theme &&
        areAlike(root.member.value, value) &&
        (isThemed ? root.path.length === 0 : isDark(name)),
    );
    const baseWords = splitWords(base?.path.join(' ') ?? '');
    const theme = own.filter((word) => !baseWords.includes(word)).join('-');
    const hasTheme = roots.some((root) => root.path.length === 0);

    if (base && theme !== '') {
      if (!roots.some((root) => root.theme === theme && root.path === base.path))
        roots.push({ member, exports, path: base.path, theme });
    } else if (isThemed && !hasTheme) roots.push({ member, exports, path: [] });
    else if (exports.length > 0)
      roots.push({ member, exports, path: [withoutScheme(name, value)] });
  }
  return roots;
}

/** One entry for each value, however many names it has. */
function exportedValues(file: string, { exports, defaultName }: ModuleValues): Named[] {
  const byValue = new Map<StaticValue | string, Named>();
  const entries = [...exports.members].sort(
    ([first], [second]) => Number(first === 'default') - Number(second === 'default'),
  );
  for (const [exported, member] of entries) {
    if (member.value.kind === 'function') continue;
    const key = member.value.kind === 'group' ? member.value : exported;
    const name = exported === 'default' ? (defaultName ?? nameOfFile(file)) : exported;
    const entry = byValue.get(key) ?? { name, member, exports: [] };
    entry.exports.push(exported);
    byValue.set(key, entry);
  }
  return [...byValue.values()];
}

/** What the module's functions make of arguments that are not known. */
function madeValues({ exports, functions }: ModuleValues, { expressions }: Modules): Named[] {
  const exported = new Set(Array.from(exports.members.values(), ({ value }) => value));
  const anonymous = exports.members.get('default');
  const isListed = functions.some(([, { value }]) => value === anonymous?.value);
  const all = anonymous && !isListed ? [...functions, ['theme', anonymous] as const] : functions;

  const fromFunctions = all.flatMap(([name, { place, value }]): Named[] => {
    if (value.kind !== 'function') return [];
    if (
      !MAKES_THEME.test(value.code) &&
      !(exported.has(value) && MAKES_TOKENS.test(name) && !/^use/.test(name))
    )
      return [];

    const known = expressions.madeThemes.length;
    const result = value.call(UNKNOWN_ARGUMENTS);
    const made = expressions.madeThemes.slice(known).at(-1);
    // A component that provides a theme is named for something else.
    if (made && !(result.kind === 'group' && result.madeBy))
      return [{ name: 'theme', member: { place, value: made }, exports: [] }];
    return result.kind === 'group' ? [{ name, member: { place, value: result }, exports: [] }] : [];
  });

  const unexported = expressions.madeThemes.findLast((theme) => !exported.has(theme));
  const [first] = unexported?.members.values() ?? [];
  const hasMade = [...exported, ...fromFunctions.map(({ member }) => member.value)].some(
    (value) => value.kind === 'group' && value.madeBy,
  );
  return unexported && first && !hasMade
    ? [
        { name: 'theme', member: { place: first.place, value: unexported }, exports: [] },
        ...fromFunctions,
      ]
    : fromFunctions;
}

function nameOfFile(file: string): string {
  const { name, dir } = path.parse(file);
  const words = splitWords(name === 'index' ? path.basename(dir) : name);
  return words
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}

function isDark(name: string): boolean {
  return splitWords(name).includes('dark');
}

/** `colors` for `lightColors`, so that its counterpart in another file has the same paths. */
function withoutScheme(name: string, { kind }: StaticValue): string {
  const [, before, after] =
    /^(?:(?:light|dark)(Colou?rs|Palette|Tokens)|(colou?rs|palette|tokens)(?:Light|Dark))$/.exec(
      name,
    ) ?? [];
  return kind === 'group' ? ((before ?? after)?.toLowerCase() ?? name) : name;
}

function areAlike(first: StaticValue, second: StaticValue): boolean {
  if (first.kind !== 'group' || second.kind !== 'group') return false;
  if (first.madeBy !== undefined && first.madeBy === second.madeBy) return true;
  const shared = [...first.members.keys()].filter((key) => second.members.has(key)).length;
  return shared > 0 && shared >= Math.max(first.members.size, second.members.size) * SHARED_KEYS;
}

/** The keys of an object that has one member for each theme, the default one first. */
export function themeKeysOf(group: Group): string[] {
  const keyOf = (name: string): string =>
    [...group.members.keys()].find((key) => themeNameOf(key) === name) ?? name;
  const [base] = ['light', 'default', 'base']
    .map(keyOf)
    .filter((key) => areAlike(memberValue(group, key), memberValue(group, keyOf('dark'))));
  if (base === undefined) return [];
  const others = [...group.members.keys()].filter(
    (key) => key !== base && areAlike(memberValue(group, base), memberValue(group, key)),
  );
  // Beside `primary` and `danger`, `light` and `dark` are two more kinds of button.
  return others.some((key) => /^(?:primary|secondary|danger|error|warning|success|info)$/.test(key))
    ? []
    : [base, ...others];
}

/** `dark` for `DarkTheme`. */
export function themeNameOf(key: string): string {
  const words = splitWords(key);
  return THEME_WORD.test(words.at(-1) ?? '') && words.length > 1
    ? words.slice(0, -1).join('-')
    : key;
}
