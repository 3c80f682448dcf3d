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
  /** Whether a part of the config that is not worked out may give it another value. */
  readonly isOverridable?: boolean;
}

/** What a theme has under one key of a scale. It need not be a token. */
export interface ThemeEntry extends Pick<ThemeKey, 'scale' | 'key' | 'path' | 'alsoSets'> {
  /** With the theme's own variables worked out. Nothing if only its name is known. */
  readonly value?: string;
  /** The variables in its value that the theme only refers to, and leaves to another to declare. */
  readonly needs?: readonly string[];
}

export function isEntryOf({ scale, key, path }: ThemeKey, entry: ThemeEntry): boolean {
  return scale === entry.scale && key === entry.key && path === entry.path;
}

/** What a class can be made of in one project. */
export interface TailwindTheme {
  readonly version: 3 | 4;
  /** `tw-` in Tailwind 3, `tw` in Tailwind 4. */
  readonly prefix: string;
  /** The entries of each scale. `null` hides the one that it would take over from a more general scale. */
  readonly keys: ReadonlyMap<string, ReadonlyMap<string, ThemeEntry | null>>;
  /** The scales that take nothing over from a more general one. */
  readonly replaced: ReadonlySet<string>;
  readonly byPath: ReadonlyMap<string, ThemeKey>;
}

export interface TailwindSetup extends TailwindTheme {
  /** Whether Tailwind 4 searches every file but stylesheets for the variables of its theme. */
  readonly searchesAllFiles: boolean;
  /** Whether the sources load Tailwind, and so are more than a part of what it compiles. */
  readonly hasEntry: boolean;
  /** The names of all the theme's variables, without a prefix. */
  readonly variables: ReadonlySet<string>;
  /** The project's variables that only `@theme` brings to the browser, with their values. */
  readonly declared: ReadonlyMap<string, unknown>;
}

/** The first of the members by which a class names a token. The scale and the key follow. */
export const THEME_MEMBER = '@tailwind';

export function membersOfKey({ scale, key, path }: ThemeKey): string[] {
  return [THEME_MEMBER, scale, key, path];
}

interface Scale {
  readonly category?: Category;
  /** The more general scale, which has the keys that it lacks. */
  readonly parent?: string;
  /** Its namespace in Tailwind 4, unless that is its name in kebab case. */
  readonly namespace?: string;
}

const COLOR: Scale = { category: 'colors', parent: 'colors' };
const SPACE: Scale = { category: 'spacing', parent: 'spacing' };

const TOKEN_SCALES: Readonly<Record<string, Scale>> = {
  colors: { category: 'colors', namespace: 'color' },
  backgroundColor: COLOR,
  borderColor: COLOR,
  fill: COLOR,
  outlineColor: COLOR,
  ringColor: COLOR,
  stroke: COLOR,
  textColor: COLOR,

  spacing: { category: 'spacing' },
  gap: SPACE,
  inset: SPACE,
  margin: SPACE,
  padding: SPACE,
  space: SPACE,

  animation: { category: 'animations', namespace: 'animate' },
  blur: { category: 'blurs' },
  borderRadius: { category: 'borderRadius', namespace: 'radius' },
  borderWidth: { category: 'borderWidths' },
  boxShadow: { category: 'shadows', namespace: 'shadow' },
  fontFamily: { category: 'fonts', namespace: 'font' },
  fontSize: { category: 'fontSizes', namespace: 'text' },
  fontWeight: { category: 'fontWeights' },
  letterSpacing: { category: 'letterSpacings', namespace: 'tracking' },
  lineHeight: { category: 'lineHeights', namespace: 'leading' },
  opacity: { category: 'opacity' },
  outlineWidth: { category: 'borderWidths' },
  ringWidth: { category: 'borderWidths' },
  transitionDuration: { category: 'durations' },
  transitionTimingFunction: { category: 'easings', namespace: 'ease' },
  zIndex: { category: 'zIndex' },
};

/** These hold no tokens. Their keys matter because they take the names of classes. */
const OTHER_SCALES: Readonly<Record<string, Scale>> = {
  accentColor: COLOR,
  boxShadowColor: COLOR,
  caretColor: COLOR,
  divideColor: { ...COLOR, parent: 'borderColor' },
  gradientColorStops: COLOR,
  placeholderColor: COLOR,
  ringOffsetColor: COLOR,
  textDecorationColor: COLOR,

  borderSpacing: SPACE,
  scrollMargin: SPACE,
  scrollPadding: SPACE,

  backdropBlur: { parent: 'blur' },
  backgroundImage: {},
  backgroundPosition: {},
  backgroundSize: {},
  divideWidth: { parent: 'borderWidth' },
  gradientColorStopPositions: {},
  ringOffsetWidth: {},
  strokeWidth: {},
  textDecorationThickness: {},
};

const SCALES = new Map(Object.entries({ ...TOKEN_SCALES, ...OTHER_SCALES }));

export const SCALE_NAMES: readonly string[] = [...SCALES.keys()];

export function holdsTokens(scale: string): boolean {
  return Object.hasOwn(TOKEN_SCALES, scale);
}

export function categoryOfScale(scale: string): Category | undefined {
  return SCALES.get(scale)?.category;
}

export function parentOfScale(scale: string): string | undefined {
  return SCALES.get(scale)?.parent;
}

/** What its variables start with in Tailwind 4: `--radius`. */
export function namespaceOfScale(scale: string): string {
  const kebab = scale.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return `--${SCALES.get(scale)?.namespace ?? kebab}`;
}

/** The entry that a utility finds under a key of its scale, or of a more general one. */
export function entryOf(
  scale: string,
  key: string,
  theme: Pick<TailwindTheme, 'keys' | 'replaced'>,
): ThemeEntry | undefined {
  const own = theme.keys.get(scale)?.get(key);
  const parent = theme.replaced.has(scale) ? undefined : parentOfScale(scale);
  return own === undefined && parent ? entryOf(parent, key, theme) : (own ?? undefined);
}
