import { toDeclarationValue } from '../values/css-text.js';
import { printTypographyProperties } from '../values/print/typography.js';
import type { Category } from '../values/roles.js';
import { markup, type Markup } from './markup.js';

/** As much of a token as it takes to show it. */
export interface Shown {
  readonly type: string | null;
  readonly category: Category | null;
  readonly css: string | null;
  readonly value: unknown;
}

/** The class that draws a sample, and the property that the token sets on it. */
type Sample = readonly [className: string, property: string];

const SPECIMEN = 'Jackdaws love my big sphinx of quartz';

const BY_CATEGORY: Readonly<Partial<Record<Category, Sample>>> = {
  spacing: ['length', '--sample-length'],
  borderRadius: ['box filled', 'border-radius'],
  borderWidths: ['box outlined', 'border-width'],
  outlines: ['box', 'outline'],
  shadows: ['box raised', 'box-shadow'],
  blurs: ['box filled blurred', '--sample-length'],
  opacity: ['box filled', 'opacity'],
  fonts: ['specimen', 'font-family'],
  fontSizes: ['specimen', 'font-size'],
  fontWeights: ['specimen', 'font-weight'],
  lineHeights: ['specimen lines', 'line-height'],
  letterSpacings: ['specimen', 'letter-spacing'],
  durations: ['motion', 'transition-duration'],
  easings: ['motion', 'transition-timing-function'],
};

const BY_TYPE: ReadonlyMap<string | null, Sample> = new Map([
  ['color', ['paint', 'background']],
  ['gradient', ['paint', 'background']],
  ['border', ['box', 'border']],
  ['strokeStyle', ['box outlined', 'border-style']],
  ['transition', ['motion', 'transition']],
  ['typography', ['specimen', 'font']],
]);

/** A picture of a token's value, if it can have one. The `samples.css` of a page draws it. */
export function previewOf({ type, category, css, value }: Shown): Markup | undefined {
  const [className, property] =
    BY_TYPE.get(type) ??
    (category ? BY_CATEGORY[category] : type === 'dimension' ? BY_CATEGORY.spacing : undefined) ??
    [];
  if (!className || !property) return undefined;

  const properties =
    type === 'typography'
      ? [...printTypographyProperties(value)]
      : [[property, css ?? ''] as const];
  const style = properties.map(([name, text]) => `${name}: ${toDeclarationValue(text)}`).join('; ');
  const text = className.startsWith('specimen') && SPECIMEN;
  const sign = className === 'length' && /^(?:calc\()?-/.test(css ?? '') && ' negative';
  return markup`<div class="sample ${className}${sign}" aria-hidden="true"><div style="${style}">${text}</div></div>`;
}
