/** The kinds of design value that tokens are sorted into. */
export const CATEGORIES = [
  'colors',
  'spacing',
  'borderRadius',
  'borderWidths',
  'borderColors',
  'shadows',
  'durations',
  'animations',
  'blurs',
  'opacity',
  'outlines',
  'zIndex',
  'fontSizes',
  'fontWeights',
  'fonts',
  'lineHeights',
  'letterSpacings',
  'easings',
] as const;

export type Category = (typeof CATEGORIES)[number];

/** Token types that span several categories. */
export const COMPOSITES = ['border', 'transition', 'gradient', 'typography'] as const;

export type Composite = (typeof COMPOSITES)[number];

/** What a part of a declaration's value does. */
export type Role = Category | Composite;

/** What a colour paints. */
export type Surface = 'text' | 'background' | 'border';

export function isCategory(name: string): name is Category {
  return (CATEGORIES as readonly string[]).includes(name);
}

export function isComposite(name: string): name is Composite {
  return (COMPOSITES as readonly string[]).includes(name);
}

/** How messages name each role. */
export const ROLE_NOUNS: Readonly<Record<Role, string>> = {
  colors: 'colour',
  spacing: 'spacing',
  borderRadius: 'radius',
  borderWidths: 'border width',
  borderColors: 'border colour',
  shadows: 'shadow',
  durations: 'duration',
  animations: 'animation',
  blurs: 'blur',
  opacity: 'opacity',
  outlines: 'outline',
  zIndex: 'z-index',
  fontSizes: 'font size',
  fontWeights: 'font weight',
  fonts: 'font family',
  lineHeights: 'line height',
  letterSpacings: 'letter spacing',
  easings: 'easing',
  border: 'border',
  transition: 'transition',
  gradient: 'gradient',
  typography: 'typography',
};

/** A border colour is a colour too. */
export function generalRole<Given extends Role>(role: Given): Given | 'colors' {
  return role === 'borderColors' ? 'colors' : role;
}
