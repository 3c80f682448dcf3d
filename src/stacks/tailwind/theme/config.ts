import type { OpenScript, ScriptText } from '../../../tokens/read/carriers/open.js';
import type { Definition, Reading } from '../../../tokens/read/definition.js';
import { Modules } from '../../../tokens/read/scripts/modules.js';
import {
  memberValue,
  type Member,
  type StaticValue,
} from '../../../tokens/read/scripts/static-value.js';
import type { ThemeKey } from '../../../values/tailwind.js';
import { categoryOfScale, holdsTokens } from '../scales.js';
import { DEFAULT_THEME_MODULE, scalesOf, withPresets } from './config-scales.js';
import { paletteOf } from './default-theme.js';
import { darkSwitchOfConfig } from './dark-variant.js';
import type { TailwindFacts } from './facts.js';

const ALPHA = /\s*[/,]\s*<alpha-value>/;
const MAX_DEPTH = 8;

const UNSURE =
  'a part of its theme cannot be worked out without running it, so classes of that part are not checked.';

/** A value in a scale, or a group of them. */
interface Part extends Member {
  readonly scale: string;
  readonly keys: readonly string[];
}

/** Reads the theme of a config and of its presets, without running them. */
export function readTailwindConfig(script: ScriptText, open: OpenScript, version: 3 | 4): Reading {
  const withOwnModules: OpenScript = (specifier, from) => {
    const name = /^tailwindcss\/(colors|defaultTheme)(?:\.js)?$/.exec(specifier)?.[1];
    if (name === undefined) return open(specifier, from);
    const text = name === 'colors' ? JSON.stringify(paletteOf(version)) : DEFAULT_THEME_MODULE;
    return { file: `tailwindcss/${name}.json`, text };
  };
  const main = new Modules(withOwnModules, 'light').read(script).exports.members.get('default');
  if (!main) return { definitions: [] };

  const configs = withPresets(main.value);
  const scales = [...scalesOf(configs, version)];
  const parts = scales.flatMap(([scale, { values }]) =>
    partsOf({ scale, keys: [], value: values, place: main.place }),
  );
  const leaves = parts.filter((part) => !isNested(part));
  const own = leaves.flatMap(define);
  const prefix = configs
    .map((config) => memberValue(config, 'prefix'))
    .findLast((value) => value.kind === 'scalar' && value.value !== undefined);

  // What is not worked out may replace any of the defaults.
  const unknown = parts
    .filter((part) => (isNested(part) || mayBeGroup(part)) && isUnsure(part.value))
    .map(pathOf);
  const isThemeUnsure = configs
    .map((config) => memberValue(config, 'theme'))
    .some(
      (theme) =>
        isUnsure(theme) || (theme.kind === 'group' && isUnsure(memberValue(theme, 'extend'))),
    );
  const configTheme = {
    entries: leaves.map((leaf) => ({ ...keyOf(leaf), value: valueOf(leaf) })),
    replaced: scales.flatMap(([scale, { isWhole }]) => (isWhole ? scale : [])),
    unknown,
    hasDefaults: !isThemeUnsure,
  };
  const facts: TailwindFacts = {
    ...main.place,
    prefix: prefix?.kind === 'scalar' ? String(prefix.value ?? '') : undefined,
    configTheme,
    darkSwitch: configs.map(darkSwitchOfConfig).findLast((found) => found !== undefined),
  };

  return {
    definitions: own.filter(({ value }) => value !== undefined),
    placeholders: own.filter(({ value }) => value === undefined),
    facts: [facts],
    warnings: isThemeUnsure || unknown.some(holdsTokens) ? [UNSURE] : [],
  };
}

function isUnsure(value: StaticValue): boolean {
  return value.kind === 'unknown' || (value.kind === 'group' && value.isOpen === true);
}

function isNested({ value, keys }: Part): boolean {
  return value.kind === 'group' && !value.isList && keys.length < MAX_DEPTH;
}

function mayBeGroup({ scale }: Part): boolean {
  return categoryOfScale(scale) === 'colors';
}

function pathOf({ scale, keys }: Part): string {
  return [scale, ...keys].join('.');
}

/** A part and all below it. A colour of Tailwind's palette stands where the config takes it. */
function partsOf(part: Part): Part[] {
  const members = isNested(part) && part.value.kind === 'group' ? [...part.value.members] : [];
  const inner = members.flatMap(([key, { value, place }]) =>
    partsOf({
      scale: part.scale,
      keys: [...part.keys, key],
      value,
      place: place.document.file.startsWith('tailwindcss/') ? part.place : place,
    }),
  );
  return [part, ...inner];
}

function namedKeysOf({ keys }: Part): readonly string[] {
  return keys.length > 1 && keys.at(-1) === 'DEFAULT' ? keys.slice(0, -1) : keys;
}

function keyOf(part: Part): ThemeKey {
  const { scale, value } = part;
  const key = { scale, key: namedKeysOf(part).join('-'), path: pathOf(part) };
  if (scale !== 'fontSize' || value.kind !== 'group' || value.members.size < 2) return key;

  const extra = memberValue(value, '1');
  const isOnlyLeading =
    extra.kind === 'scalar' ||
    (extra.kind === 'group' && [...extra.members.keys()].join() === 'lineHeight');
  return { ...key, alsoSets: isOnlyLeading ? 'line-height' : 'more' };
}

function valueOf({ value, scale }: Part): string | undefined {
  return textOf(value, scale)?.replace(ALPHA, '');
}

function define(part: Part): Definition | [] {
  const { scale, value, place } = part;
  const category = categoryOfScale(scale);
  const text = textOf(value, scale);
  if (!holdsTokens(scale) || /^(?:transparent|currentColor|inherit|none|auto)$/i.test(text ?? ''))
    return [];

  const first = value.kind === 'group' ? memberValue(value, '0') : value;
  const tailwind: ThemeKey = {
    ...keyOf(part),
    // A stylesheet has the variable itself, and `1px` says more than `borderWidth.DEFAULT`.
    isOnlyForClasses:
      text?.includes('var(') === true ||
      /^(?:borderWidth\.DEFAULT|spacing\.px|space\..+)$/.test(pathOf(part)),
    isOverridable: first.kind === 'scalar' && first.isOverridable,
    opacity:
      text === undefined || ALPHA.test(text) || !text.includes('var(')
        ? undefined
        : /^(?:rgb|hsl)\([^/]*$/.test(text)
          ? 'modifier'
          : 'none',
  };
  return {
    ...place,
    path: [scale, ...namedKeysOf(part)],
    value: valueOf(part),
    category: category === 'colors' ? undefined : category,
    references: { tailwind },
    isStylesheetText: true,
    overrides: true,
  };
}

function textOf(value: StaticValue, scale: string): string | undefined {
  if (value.kind === 'scalar')
    return typeof value.value === 'string' || typeof value.value === 'number'
      ? String(value.value)
      : undefined;
  if (value.kind !== 'group' || value.isOpen) return undefined;
  const items = Array.from(value.members.values(), (item) => textOf(item.value, scale));
  if (scale === 'fontSize') return items[0];
  return items.includes(undefined) ? undefined : items.join(', ');
}
