import palette4 from 'tailwindcss/colors';
import palette3 from 'tailwindcss3/colors.js';
import theme3 from 'tailwindcss3/defaultTheme.js';
import { isList, isRecord, type DataRecord } from '../../../data/records.js';
import type { ThemeKey } from '../../../values/tailwind.js';
import { keyOfVariable } from './variables.js';

/** A value of Tailwind's own theme. */
export interface DefaultValue {
  readonly key?: ThemeKey;
  /** Only Tailwind 4 has variables, and not for all. */
  readonly variable?: string;
  /** Nothing if only its name matters. */
  readonly value?: string;
}

/** The pairs of a list such as `xs 0.75rem, sm 0.875rem`. */
function pairs(list: string): [string, string][] {
  return list.split(/,\s+/).map((pair) => pair.trim().split(' ') as [string, string]);
}

const VALUES_4: Readonly<Record<string, string>> = {
  text: 'xs 0.75rem, sm 0.875rem, base 1rem, lg 1.125rem, xl 1.25rem, 2xl 1.5rem, 3xl 1.875rem, 4xl 2.25rem, 5xl 3rem, 6xl 3.75rem, 7xl 4.5rem, 8xl 6rem, 9xl 8rem',
  'font-weight':
    'thin 100, extralight 200, light 300, normal 400, medium 500, semibold 600, bold 700, extrabold 800, black 900',
  tracking: 'tighter -0.05em, tight -0.025em, normal 0em, wide 0.025em, wider 0.05em, widest 0.1em',
  leading: 'tight 1.25, snug 1.375, normal 1.5, relaxed 1.625, loose 2',
  radius:
    'xs 0.125rem, sm 0.25rem, md 0.375rem, lg 0.5rem, xl 0.75rem, 2xl 1rem, 3xl 1.5rem, 4xl 2rem',
  blur: 'xs 4px, sm 8px, md 12px, lg 16px, xl 24px, 2xl 40px, 3xl 64px',
};

const NAMES_4: Readonly<Record<string, string>> = {
  font: 'sans serif mono',
  breakpoint: 'sm md lg xl 2xl',
  container: '3xs 2xs xs sm md lg xl 2xl 3xl 4xl 5xl 6xl 7xl',
  shadow: '2xs xs sm md lg xl 2xl',
  'inset-shadow': '2xs xs sm',
  'drop-shadow': 'xs sm md lg xl 2xl',
  'text-shadow': '2xs xs sm md lg',
  ease: 'in out in-out',
  animate: 'spin ping pulse bounce',
  perspective: 'dramatic near normal midrange distant',
  aspect: 'video',
  default:
    'transition-duration transition-timing-function font-family font-feature-settings font-variation-settings mono-font-family mono-font-feature-settings mono-font-variation-settings',
};

/** Tailwind 4 takes any number for these. The usual ones are still those of Tailwind 3. */
const NUMBERED = [
  'borderWidth',
  'ringWidth',
  'outlineWidth',
  'opacity',
  'zIndex',
  'transitionDuration',
];
const SCALES_3 = [
  ...NUMBERED,
  'spacing',
  'borderRadius',
  'fontSize',
  'fontWeight',
  'lineHeight',
  'letterSpacing',
  'boxShadow',
  'blur',
];
/** Of these, only the names matter. */
const NAMES_3 = ['fontFamily', 'transitionTimingFunction', 'animation'];

const multiples = (step: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (index + 1) * step);
const SPACING_STEPS_4 = [...new Set([...multiples(0.5, 24), ...multiples(1, 96)])];
const LEADING_STEPS_4 = multiples(1, 12).slice(2);

/** The colours by hue and step. Tailwind 3 warns when its renamed hues are read, so those are not. */
export function paletteOf(version: 3 | 4): DataRecord {
  const descriptors = Object.entries(
    Object.getOwnPropertyDescriptors(version === 3 ? palette3 : palette4),
  );
  return Object.fromEntries(
    descriptors.flatMap(([hue, { value }]) =>
      isRecord(value) || hue === 'white' || hue === 'black' ? [[hue, value]] : [],
    ),
  );
}

export function defaultValuesOf(version: 3 | 4): DefaultValue[] {
  const colors = Object.entries(paletteOf(version)).flatMap(
    ([hue, steps]): [string[], unknown][] =>
      isRecord(steps)
        ? Object.entries(steps).map(([step, value]) => [[hue, step], value])
        : [[[hue], steps]],
  );
  if (version === 3) {
    const palette = colors.map(([keys, value]) => ({
      key: { scale: 'colors', key: keys.join('-'), path: ['colors', ...keys].join('.') },
      value: String(value),
    }));
    const names = NAMES_3.flatMap(scaleOf3).map(({ key }) => ({ key }));
    return [...palette, ...SCALES_3.flatMap(scaleOf3), ...names];
  }

  const variable = (name: string, value?: string): DefaultValue => ({
    variable: name,
    key: keyOfVariable(name),
    value,
  });
  const step = (scale: string, count: number): DefaultValue => ({
    key: { scale, key: String(count), path: '--spacing' },
    value: `calc(var(--spacing) * ${String(count)})`,
  });
  return [
    ...colors.map(([keys, value]) => variable(['--color', ...keys].join('-'), String(value))),
    ...Object.entries(VALUES_4).flatMap(([space, list]) =>
      pairs(list).map(([key, value]) => variable(`--${space}-${key}`, value)),
    ),
    ...pairs(VALUES_4.text ?? '').map(([key]) => variable(`--text-${key}--line-height`)),
    ...Object.entries(NAMES_4).flatMap(([space, list]) =>
      list.split(' ').map((key) => variable(`--${space}-${key}`)),
    ),
    variable('--spacing', '0.25rem'),
    ...SPACING_STEPS_4.map((count) => step('spacing', count)),
    ...LEADING_STEPS_4.map((count) => step('lineHeight', count)),
    { key: { scale: 'spacing', key: 'px', path: '' }, value: '1px' },
    { key: { scale: 'lineHeight', key: 'none', path: '' }, value: '1' },
    { key: { scale: 'borderRadius', key: 'DEFAULT', path: '--radius' } },
    ...['boxShadow', 'ringWidth', 'outlineWidth'].map((scale) => ({
      key: { scale, key: 'DEFAULT', path: '' },
    })),
    { key: { scale: 'boxShadow', key: 'inner', path: '--shadow-inner' } },
    ...NUMBERED.flatMap(scaleOf3).filter(
      ({ key }) => key?.key !== 'DEFAULT' || key.scale === 'borderWidth',
    ),
  ];
}

function scaleOf3(scale: string): DefaultValue[] {
  const values = (theme3 as unknown as Record<string, DataRecord>)[scale] ?? {};
  return Object.entries(values).flatMap(([key, entry]): DefaultValue | [] => {
    const value = String(isList(entry) ? entry[0] : entry);
    // A duration's default is that of `transition`, and has no class.
    if (key === 'DEFAULT' && scale.startsWith('transition')) return [];
    return {
      key: {
        scale,
        key,
        path: `${scale}.${key}`,
        alsoSets: isList(entry) ? 'line-height' : undefined,
      },
      value: /[1-9]/.test(value) ? value : undefined,
    };
  });
}
