import type { Category } from './roles.js';

/** The key under which a Tailwind theme has a token. */
export interface ThemeKey {
  /** As Tailwind 3 calls it: `colors`, `borderRadius`. */
  readonly scale: string;
  /** As it ends a class, or `DEFAULT`. */
  readonly key: string;
  /** As `theme()` takes it. */
  readonly path: string;
  /** Whether no stylesheet would name it with `theme()`. */
  readonly isOnlyForClasses?: boolean;
  /** What its class sets besides, if it is a font size. */
  readonly alsoSets?: 'line-height' | 'more';
  /** For a colour in Tailwind 3: whether it takes only a modifier for its opacity, or nothing at all. */
  readonly opacity?: 'modifier' | 'none';
}

/** What a class can be made of in one project. */
export interface TailwindTheme {
  readonly version: 3 | 4;
  /** `tw-` in Tailwind 3, `tw` in Tailwind 4. */
  readonly prefix: string;
  /** The keys of each scale. */
  readonly keys: ReadonlyMap<string, ReadonlySet<string>>;
  /** The scales that take nothing over from a more general one. */
  readonly replaced: ReadonlySet<string>;
  readonly byPath: ReadonlyMap<string, ThemeKey>;
}

/** The first of the members by which a class names a token. The scale and the key follow. */
export const THEME_MEMBER = '@tailwind';

export function membersOfKey({ scale, key, path }: ThemeKey): string[] {
  return [THEME_MEMBER, scale, key, path];
}

/** Each scale with its category, and with its namespace in Tailwind 4. A longer one comes first. */
export const THEME_SCALES: readonly (readonly [
  scale: string,
  category: Category,
  namespace?: string,
])[] = [
  ['backgroundColor', 'colors', 'background-color'],
  ['textColor', 'colors', 'text-color'],
  ['borderColor', 'colors', 'border-color'],
  ['ringColor', 'colors', 'ring-color'],
  ['outlineColor', 'colors', 'outline-color'],
  ['fill', 'colors', 'fill'],
  ['stroke', 'colors'],
  ['colors', 'colors', 'color'],
  ['padding', 'spacing', 'padding'],
  ['margin', 'spacing', 'margin'],
  ['gap', 'spacing', 'gap'],
  ['inset', 'spacing'],
  ['spacing', 'spacing', 'spacing'],
  ['borderRadius', 'borderRadius', 'radius'],
  ['borderWidth', 'borderWidths', 'border-width'],
  ['ringWidth', 'borderWidths', 'ring-width'],
  ['outlineWidth', 'borderWidths', 'outline-width'],
  ['fontWeight', 'fontWeights', 'font-weight'],
  ['fontFamily', 'fonts', 'font'],
  ['fontSize', 'fontSizes', 'text'],
  ['lineHeight', 'lineHeights', 'leading'],
  ['letterSpacing', 'letterSpacings', 'tracking'],
  ['boxShadow', 'shadows', 'shadow'],
  ['blur', 'blurs', 'blur'],
  ['opacity', 'opacity', 'opacity'],
  ['zIndex', 'zIndex', 'z-index'],
  ['transitionDuration', 'durations', 'transition-duration'],
  ['transitionTimingFunction', 'easings', 'ease'],
  ['animation', 'animations', 'animate'],
];

export function categoryOfScale(name: string): Category | undefined {
  return THEME_SCALES.find(([scale]) => scale === name)?.[1];
}

/** The scale and the key of a variable in `@theme`. A part of one, as `--text-sm--line-height`, has none. */
export function keyOfVariable(variable: string): ThemeKey | undefined {
  const [scale, , namespace = ''] =
    THEME_SCALES.find(([, , name]) => name && variable.startsWith(`--${name}-`)) ?? [];
  const key = variable.slice(namespace.length + '---'.length);
  const isOther = key.includes('--') || /^--(?:text-shadow|font-stretch)-/.test(variable);
  return scale === undefined || isOther
    ? undefined
    : { scale, key: key.replaceAll('\\', '').replace(/(?<=\d)_(?=\d)/, '.'), path: variable };
}
