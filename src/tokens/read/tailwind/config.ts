import { categoryOfScale, type ThemeKey } from '../../../values/tailwind.js';
import type { OpenScript, ScriptText } from '../carriers/open.js';
import type { Definition, Reading } from '../definition.js';
import { Modules } from '../scripts/modules.js';
import {
  emptyGroup,
  laidOver,
  memberValue,
  UNKNOWN,
  type Group,
  type Member,
  type StaticValue,
} from '../scripts/static-value.js';
import { paletteOf } from './default-theme.js';

const PALETTE_FILE = 'tailwindcss/colors.json';
const ALPHA = /\s*[/,]\s*<alpha-value>/;
const MAX_DEPTH = 8;

/** A scale as the configs give it. */
interface Scale {
  readonly values: Group;
  /** Whether it takes the place of Tailwind's own. */
  readonly isWhole: boolean;
}

/** Reads the theme of a Tailwind 3 config and of its presets, without running them. */
export function readTailwindConfig(script: ScriptText, open: OpenScript): Reading {
  const withPalette: OpenScript = (specifier, from) =>
    /^tailwindcss\/colors(?:\.js)?$/.test(specifier)
      ? { file: PALETTE_FILE, text: JSON.stringify(paletteOf(3)) }
      : open(specifier, from);
  const main = new Modules(withPalette, 'light').read(script).exports.members.get('default');
  if (!main) return { definitions: [] };

  const configs = withPresets(main.value, 0);
  const themes = configs.map((config) => memberValue(config, 'theme'));
  const scales = scalesOf(themes);
  const own = [...scales].flatMap(([scale, { values }]) =>
    defineGroup(values, { scale, keys: [], place: main.place }),
  );
  const prefix = configs
    .map((config) => memberValue(config, 'prefix'))
    .findLast((value) => value.kind === 'scalar' && value.value);
  const replaced = [...scales].flatMap(([scale, { isWhole }]) => (isWhole ? scale : []));

  // What is not worked out may replace any of the defaults.
  const isUnsure = (value: StaticValue): boolean =>
    value.kind === 'unknown' || (value.kind === 'group' && value.isOpen === true);
  const presets = memberValue(main.value, 'presets');
  const hasNoDefaults =
    themes.some(isUnsure) || (presets.kind === 'group' && presets.members.size === 0);
  const removes = ({ scale }: Pick<ThemeKey, 'scale'>): boolean =>
    hasNoDefaults || replaced.includes(scale);
  const warning =
    'a part of its theme cannot be worked out without running it, so classes of that part are not checked.';

  return {
    definitions: own.filter(({ value }) => value !== undefined),
    placeholders: own.filter(({ value }) => value === undefined),
    tailwind: [
      {
        ...main.place,
        prefix: prefix?.kind === 'scalar' ? String(prefix.value) : undefined,
        replaced,
        removes,
      },
    ],
    warnings: themes.some(isUnsure) ? [warning] : [],
  };
}

/** The presets first, as each lies beneath the config that lists it. */
function withPresets(config: StaticValue, depth: number): StaticValue[] {
  const presets = memberValue(config, 'presets');
  const listed =
    presets.kind === 'group' && depth < MAX_DEPTH
      ? Array.from(presets.members.values(), ({ value }) => value)
      : [];
  return [
    ...listed.flatMap((preset) =>
      withPresets(preset.kind === 'function' ? preset.call([]) : preset, depth + 1),
    ),
    config,
  ];
}

function scalesOf(themes: readonly StaticValue[]): Map<string, Scale> {
  const scales = new Map<string, Scale>();
  const entriesOf = (theme: StaticValue): [string, Group][] =>
    [...(theme.kind === 'group' ? theme.members : [])]
      .filter(([scale]) => categoryOfScale(scale))
      .map(([scale, { value }]) => [
        scale,
        laidOver(emptyGroup(), value.kind === 'function' ? value.call([UNKNOWN]) : value, 'top'),
      ]);

  for (const [scale, values] of themes.flatMap(entriesOf))
    scales.set(scale, { values, isWhole: true });
  for (const [scale, values] of themes.flatMap((theme) =>
    entriesOf(memberValue(theme, 'extend')),
  )) {
    const { values: beneath = emptyGroup(), isWhole = false } = scales.get(scale) ?? {};
    scales.set(scale, { values: laidOver(beneath, values, 'deep'), isWhole });
  }
  return scales;
}

interface Position {
  readonly scale: string;
  readonly keys: readonly string[];
  readonly place: Member['place'];
}

function defineGroup({ members }: Group, outer: Position): Definition[] {
  return [...members].flatMap(([key, { value, place }]) => {
    const position = {
      ...outer,
      keys: [...outer.keys, key],
      place: place.document.file === PALETTE_FILE ? outer.place : place,
    };
    const isGroup = value.kind === 'group' && !value.isList && position.keys.length < MAX_DEPTH;
    return isGroup ? defineGroup(value, position) : define(value, position);
  });
}

function define(value: StaticValue, { scale, keys, place }: Position): Definition | [] {
  const named = keys.length > 1 && keys.at(-1) === 'DEFAULT' ? keys.slice(0, -1) : keys;
  const text = textOf(value, scale);
  if (/^(?:transparent|currentColor|inherit|none|auto)$/i.test(text ?? '')) return [];

  const extra =
    scale === 'fontSize' && value.kind === 'group' ? memberValue(value, '1') : undefined;
  const isOnlyLeading =
    extra?.kind === 'scalar' ||
    (extra?.kind === 'group' && [...extra.members.keys()].join() === 'lineHeight');
  const tailwind: ThemeKey = {
    scale,
    key: named.join('-'),
    path: [scale, ...keys].join('.'),
    // A stylesheet has the variable itself, and `1px` says more than `borderWidth.DEFAULT`.
    isOnlyForClasses:
      text?.includes('var(') === true ||
      /^(?:borderWidth,DEFAULT|spacing,px)$/.test([scale, ...keys].join()),
    alsoSets:
      value.kind === 'group' && extra && value.members.size > 1
        ? isOnlyLeading
          ? 'line-height'
          : 'more'
        : undefined,
    opacity:
      text === undefined || ALPHA.test(text) || !text.includes('var(')
        ? undefined
        : /^(?:rgb|hsl)\([^/]*$/.test(text)
          ? 'modifier'
          : 'none',
  };
  return {
    ...place,
    path: [scale, ...named],
    value: text?.replace(ALPHA, ''),
    category: categoryOfScale(scale) === 'colors' ? undefined : categoryOfScale(scale),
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
