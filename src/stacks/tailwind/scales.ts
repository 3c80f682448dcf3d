import type { Category } from '../../values/roles.js';
import type { TailwindTheme, ThemeEntry } from '../../values/tailwind.js';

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
