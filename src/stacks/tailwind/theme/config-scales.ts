import {
  emptyGroup,
  laidOver,
  memberValue,
  overridable,
  UNKNOWN,
  type Closure,
  type Group,
  type Member,
  type Place,
  type StaticValue,
} from '../../../tokens/read/scripts/static-value.js';
import { parentOfScale, SCALE_NAMES } from '../scales.js';

/** A scale as the configs give it. */
export interface Scale {
  readonly values: Group;
  /** Whether it takes the place of Tailwind's own. */
  readonly isWhole: boolean;
}

/** Stands for the default config in a list of configs. */
const DEFAULT_CONFIG = emptyGroup();

/** The key that stands for all those of another scale, or of Tailwind's own: `...spacing`. */
const ALL_OF = '...';
const MAX_DEPTH = 8;

/** What `tailwindcss/defaultTheme` exports, as far as a config may spread it. */
export const DEFAULT_THEME_MODULE = JSON.stringify(
  Object.fromEntries(SCALE_NAMES.map((scale) => [scale, { [ALL_OF + scale]: true }])),
);

/** A config after its presets, as each lies beneath the one that lists it. One that lists none has the default config. */
export function withPresets(config: StaticValue, depth = 0): StaticValue[] {
  const presets = memberValue(config, 'presets');
  if (presets.kind !== 'group' || depth >= MAX_DEPTH) return [DEFAULT_CONFIG, config];
  return [
    ...Array.from(presets.members.values(), ({ value }) =>
      withPresets(value.kind === 'function' ? value.call([]) : value, depth + 1),
    ).flat(),
    ...(presets.isOpen ? [UNKNOWN] : []),
    config,
  ];
}

/** The last config that has a scale gives it, and then all of them extend it. */
export function scalesOf(configs: readonly StaticValue[], version: 3 | 4): Map<string, Scale> {
  // In Tailwind 3 the default config comes anew with each preset, and undoes the ones before it.
  const deciding = version === 3 ? configs.slice(configs.lastIndexOf(DEFAULT_CONFIG) + 1) : configs;
  const themeOf = (config: StaticValue): StaticValue => memberValue(config, 'theme');

  // Only the default config has one scale follow another.
  const absent: Scale = { values: emptyGroup(), isWhole: !configs.includes(DEFAULT_CONFIG) };
  const scales = new Map(deciding.flatMap((config) => scalesIn(themeOf(config))));
  // Tailwind 4 clears the namespace first, and `--spacing` with it, whatever the scale spreads.
  if (version === 4)
    for (const [name, scale] of scales) scales.set(name, { ...scale, isWhole: true });
  for (const name of SCALE_NAMES) if (!scales.has(name) && absent.isWhole) scales.set(name, absent);

  for (const [name, { values, isWhole }] of configs.flatMap((config) =>
    scalesIn(memberValue(themeOf(config), 'extend')),
  )) {
    const beneath = scales.get(name) ?? absent;
    const earlier = values.isOpen === true || !isWhole ? unsettled(beneath.values) : beneath.values;
    scales.set(name, {
      values: laidOver(earlier, values, 'deep'),
      isWhole: beneath.isWhole && isWhole,
    });
  }
  return scales;
}

/** Its values, which a spread over them may replace. It gets no further keys from that. */
function unsettled(values: Group): Group {
  return { ...(overridable(values) as Group), isOpen: values.isOpen };
}

function scalesIn(theme: StaticValue): [string, Scale][] {
  return [...(theme.kind === 'group' ? theme.members : [])]
    .filter(([name]) => SCALE_NAMES.includes(name))
    .map(([name, { value, place }]) => {
      const given = value.kind === 'function' ? resultOf(value, place) : value;
      return [name, withoutSpreads(laidOver(emptyGroup(), given, 'top'), name)];
    });
}

/** The function of a scale gets `theme`, which has itself as a member too. */
function resultOf(scale: Closure, place: Place): StaticValue {
  const groupOf = (key: string, value: StaticValue): Group => ({
    kind: 'group',
    members: new Map([[key, { place, value }]]),
  });
  const theme: Closure = {
    kind: 'function',
    code: '',
    call([path]) {
      const name = path?.kind === 'scalar' ? String(path.value) : '';
      return SCALE_NAMES.includes(name) ? groupOf(ALL_OF + name, UNKNOWN) : UNKNOWN;
    },
  };
  const isDestructured = /^[\w\s]*\(\s*\{/.test(scale.code);
  return scale.call([isDestructured ? { ...groupOf('theme', theme), isOpen: true } : theme]);
}

/** A scale that spreads the one which it would have had keeps that beneath it. Any other may bring any key. */
function withoutSpreads(values: Group, name: string): Scale {
  const entries = [...values.members];
  const spreads = entries.map(([key]) => key).filter((key) => key.startsWith(ALL_OF));
  const isUsual = (key: string): boolean => key === ALL_OF + (parentOfScale(name) ?? name);
  const last = entries.findLastIndex(([key]) => key.startsWith(ALL_OF));
  const members = entries
    .map(([key, member], index) =>
      index < last
        ? ([key, { ...member, value: overridable(member.value) }] as const)
        : ([key, member] as const),
    )
    .filter(([key]) => !spreads.includes(key))
    .map(
      ([key, member]) =>
        [key, spreads.length > 0 && parentOfScale(name) ? replacing(member) : member] as const,
    );
  return {
    values: {
      ...values,
      members: new Map(members),
      isOpen: values.isOpen === true || !spreads.every(isUsual),
    },
    isWhole: !spreads.some(isUsual),
  };
}

/** A spread is shallow, so a group beside it hides all that the other scale has under that key. */
function replacing(member: Member): Member {
  const { value } = member;
  return value.kind === 'group' && !value.isList
    ? { ...member, value: { ...value, isOpen: true } }
    : member;
}
