import { groupBy } from '../../../data/group-by.js';
import {
  inferCategory,
  inferCategoryOfBareLength,
} from '../../../meaning/category/infer-category.js';
import { splitWords } from '../../../text/words.js';
import type { ScriptReference } from '../../../values/references.js';
import { isCategory } from '../../../values/roles.js';
import { toId } from '../../names/paths.js';
import { inferType } from '../../resolve/infer-type.js';
import { inTheme, type Definition, type Reading } from '../definition.js';
import type { Leaf } from './leaves.js';
import type { Place, Scalar } from './static-value.js';

const TIME_WORDS = /^(?:durations?|timings?|transitions?|animations?)$/;

/** A line height above this is in pixels, as React Native has it. */
const MAX_LINE_FACTOR = 4;

/** Makes a token of each leaf that holds a design value, and a known name of each that is not worked out. */
export function defineLeaves(leaves: readonly Leaf[]): Reading {
  const definitions: Definition[] = [];
  const placeholders: Definition[] = [];
  const inEffect = new Map(leaves.map((leaf) => [`${leaf.theme ?? ''}\n${toId(leaf.path)}`, leaf]));
  const byId = groupBy(inEffect.values(), ({ path }) => toId(path));
  const homes = new Map<Place, Leaf>();
  for (const leaf of [...inEffect.values()].reverse()) {
    if (
      !leaf.theme &&
      isAtHome(leaf) &&
      byId.get(toId(leaf.path))?.every((other) => textOf(other) === textOf(leaf))
    )
      homes.set(leaf.place, leaf);
  }

  for (const own of byId.values()) {
    const base = own.find(({ theme }) => theme === undefined);
    if (!base) continue;
    const shared = { path: base.path, references: { js: referenceTo(base) }, overrides: true };
    if (base.value.kind === 'unknown')
      placeholders.push({ ...base.place, ...shared, value: undefined });
    if (!isDesignValue(base)) continue;

    const [first = ''] = base.path;
    const category =
      base.path.length > 1 && isCategory(first) && first !== 'colors' ? first : undefined;
    for (const leaf of [base, ...own.filter((other) => textOf(other) !== textOf(base))]) {
      const home =
        leaf.value.kind === 'scalar' && leaf.value.home ? homes.get(leaf.value.home) : undefined;
      const isAlias = home && home !== base && isDesignValue(home) && textOf(home) === textOf(leaf);
      definitions.push({
        ...leaf.place,
        ...shared,
        value: isAlias ? `{${toId(home.path)}}` : textOf(leaf),
        isStylesheetText: !isAlias,
        isInherited: leaf.isBuiltIn,
        category,
        when: leaf.theme === undefined ? undefined : inTheme(leaf.theme),
      });
    }
  }
  return { definitions, placeholders };
}

function isAtHome({ value, place }: Leaf): boolean {
  return value.kind === 'scalar' && value.home === place;
}

function referenceTo({ source, path, value, themeKeyAt, call }: Leaf): ScriptReference {
  const [object = 'theme'] = source.path;
  const isNumber = value.kind === 'scalar' && typeof value.value === 'number';
  return {
    from: source.file,
    object,
    isDefault: source.exports.includes('default'),
    members: path,
    script: {
      source,
      themeKeyAt,
      call,
      unit: isNumber ? unitOf(path, value) : undefined,
      isOverridable: value.kind === 'scalar' && value.isOverridable,
    },
  };
}

/** A module has other constants too. A number counts only if its name says what it is. */
function isDesignValue({ path, value }: Leaf): boolean {
  if (value.kind !== 'scalar') return false;
  if (typeof value.value === 'number') return unitOf(path, value) !== undefined;
  if (
    typeof value.value !== 'string' ||
    (/^[\d.]*$/.test(value.value) && !/weight|opacity|height/i.test(path.join()))
  )
    return false;
  return inferType(path, value.value) !== 'string' || /^var\(--/.test(value.value);
}

/** As CSS. What another theme has and is not worked out stands as its code, and so differs. */
function textOf({ path, value }: Leaf): string {
  if (value.kind !== 'scalar')
    return (value.kind === 'unknown' ? value.code : undefined)?.replace(/\s+/g, ' ') ?? 'unknown';
  const text = String(value.value)
    .trim()
    .replace(/\s*\n\s*/g, ' ');
  return typeof value.value === 'number' ? text + (unitOf(path, value) ?? '') : text;
}

function unitOf(path: readonly string[], { value }: Scalar): string | undefined {
  const plain = inferCategory(path, 'number');
  if (plain === 'lineHeights') return Number(value) > MAX_LINE_FACTOR ? 'px' : '';
  if (plain) return '';
  const words = splitWords(path.join(' '));
  if (words.slice(0, -1).some((word) => TIME_WORDS.test(word)))
    return Number.isInteger(value) ? 'ms' : undefined;
  return inferCategoryOfBareLength(path) && !words.includes('html') ? 'px' : undefined;
}
