import { isRecord, type DataRecord } from '../../data/records.js';
import type {
  CalledMember,
  ExpandedTheme,
  ThemePart,
} from '../../tokens/read/scripts/libraries.js';
import {
  memberValue,
  scalar,
  type Group,
  type Member,
  type Place,
  type StaticValue,
} from '../../tokens/read/scripts/static-value.js';

const onWhite = (alpha: number): string => `rgba(0, 0, 0, ${String(alpha)})`;
const onBlack = (alpha: number): string => `rgba(255, 255, 255, ${String(alpha)})`;

/** The neutral colours that Material UI's palette has unless a theme sets them. */
const MATERIAL_NEUTRALS = {
  common: { black: '#000', white: '#fff' },
  grey: {
    50: '#fafafa',
    100: '#f5f5f5',
    200: '#eeeeee',
    300: '#e0e0e0',
    400: '#bdbdbd',
    500: '#9e9e9e',
    600: '#757575',
    700: '#616161',
    800: '#424242',
    900: '#212121',
  },
};

const MATERIAL_SCHEMES = {
  light: {
    text: { primary: onWhite(0.87), secondary: onWhite(0.6), disabled: onWhite(0.38) },
    divider: onWhite(0.12),
    background: { paper: '#fff', default: '#fff' },
    action: { hover: onWhite(0.04), selected: onWhite(0.08), disabled: onWhite(0.26) },
  },
  dark: {
    text: { primary: '#fff', secondary: onBlack(0.7), disabled: onBlack(0.5) },
    divider: onBlack(0.12),
    background: { paper: '#121212', default: '#121212' },
    action: { hover: onBlack(0.08), selected: onBlack(0.16), disabled: onBlack(0.3) },
  },
};

const MATERIAL = /^@(?:mui\/material|material-ui\/core)\b/;

export function expandTheme(theme: Group, given: Group, place: Place): ExpandedTheme {
  const own = {
    ...given,
    members: new Map([...given.members].filter(([key]) => key !== 'spacing')),
  };
  const calls = spacingStepsOf(theme);
  return MATERIAL.test(theme.madeBy ?? '')
    ? { parts: withPalette(theme, own, place), calls, paletteOf: 'mui' }
    : { parts: [{ group: own }], calls };
}

/**
 * MUI makes a function of `spacing`, whatever it is given. A list has a step for each item, and
 * anything else has its unit.
 */
function spacingStepsOf({ members, madeBy }: Group): CalledMember[] {
  const given = members.get('spacing');
  if (!given) return [];
  const { value, place } = given;
  // Since version 5 it gives text.
  const result = (item: StaticValue): StaticValue =>
    madeBy?.startsWith('@mui/') && item.kind === 'scalar' && typeof item.value === 'number'
      ? scalar(`${String(item.value)}px`, item)
      : item;

  if (value.kind !== 'group') {
    const unit = value.kind === 'function' ? value.call([scalar(1)]) : value;
    const call = { argument: 1, takesNegative: value.kind !== 'function' };
    return [{ place, path: ['spacing'], value: result(unit), call }];
  }
  return Array.from(value.isList ? value.members : [], ([index, item]) => ({
    place: item.place,
    path: ['spacing', index],
    value: result(item.value),
    call: { argument: Number(index), takesNegative: index !== '0' },
  }));
}

function withPalette(theme: Group, own: Group, place: Place): ThemePart[] {
  const schemes = memberValue(theme, 'colorSchemes');
  const schemeParts = [...(schemes.kind === 'group' ? schemes.members : [])].flatMap(
    ([name, { value }]): ThemePart[] => {
      const inTheme = name === 'light' ? undefined : name;
      const group = value.kind === 'group' ? [{ group: value, theme: inTheme }] : [];
      return name === 'dark' ? [...builtIn(theme, 'dark', place, name), ...group] : group;
    },
  );
  const mode = memberValue(memberValue(theme, 'palette'), 'mode');
  const scheme = mode.kind === 'scalar' && mode.value === 'dark' ? 'dark' : 'light';
  return [...builtIn(theme, scheme, place), { group: own }, ...schemeParts];
}

/** Before version 5 the values were others. A part that is not known may replace any of them. */
function builtIn(theme: Group, scheme: 'light' | 'dark', place: Place, name?: string): ThemePart[] {
  if (!theme.madeBy?.startsWith('@mui/')) return [];
  const toGroup = (data: DataRecord, own: StaticValue | undefined, isOpen: boolean): Group => {
    const members = Object.entries(data).map(([key, item]): [string, Member] => {
      const inner = own?.kind === 'group' ? own.members.get(key)?.value : undefined;
      const mayDiffer =
        isOpen || inner?.kind === 'unknown' || (inner?.kind === 'group' && inner.isOpen === true);
      const value = isRecord(item)
        ? toGroup(item, inner, mayDiffer)
        : { ...scalar(String(item)), isOverridable: isOpen };
      return [key, { place, value }];
    });
    return { kind: 'group', members: new Map(members) };
  };
  const palette = { ...MATERIAL_NEUTRALS, ...MATERIAL_SCHEMES[scheme] };
  return [
    { group: toGroup({ palette }, theme, theme.isOpen === true), theme: name, isBuiltIn: true },
  ];
}
