import { deltaE, toBytes } from './color.js';
import { isColor, isQuantity, readComponents, type Component } from './components.js';
import { roundAmount, type Quantity, type RootFontSize } from './quantity.js';
import type { Role } from './roles.js';
import { readTerms } from './terms.js';

/** A value in comparable form. Two values are equal when their keys are. */
export interface Measure {
  readonly key: string;
  readonly components: readonly Component[];
}

/** How far apart two values are. */
export interface Distance {
  /** For ranking: ΔE for colours, the difference for quantities, a rough sum for composites. */
  readonly score: number;
  /** The unit of the score: `ΔE`, `px`, `ms`, another CSS unit, or `parts` for composites. */
  readonly unit: string;
  /** For people: `ΔE 2.3`, `1px away`, `2 parts differ`. */
  readonly label: string;
}

/** The score of a full step in alpha; black to white is 100 too. */
const ALPHA_WEIGHT = 100;

export function measure(role: Role, css: string, rootFontSize: RootFontSize): Measure | undefined {
  const components = readComponents(role, readTerms(css), rootFontSize);
  return components && toMeasure(components);
}

function toMeasure(components: readonly Component[]): Measure {
  return { key: components.map(keyOf).join(' '), components };
}

function keyOf(component: Component): string {
  if (typeof component === 'string') return component;
  if (isColor(component)) return `#${toBytes(component).join('.')}`;
  return component.amount === 0 ? '0' : `${String(component.amount)}${component.unit}`;
}

/** The quantity that a measure consists of, if that is all it is. */
export function soleQuantity({ components }: Measure): Quantity | undefined {
  const [first] = components;
  return components.length === 1 && first && isQuantity(first) ? first : undefined;
}

/** The positive counterpart of a negative quantity. */
export function withoutSign(value: Measure): Measure | undefined {
  const quantity = soleQuantity(value);
  if (!quantity || quantity.amount >= 0) return undefined;
  return toMeasure([{ amount: -quantity.amount, unit: quantity.unit }]);
}

/** Gives nothing for values that cannot be compared, such as `em` and `px`. */
export function distance(from: Measure, to: Measure): Distance | undefined {
  const [first, second] = [from.components[0], to.components[0]];
  if (first === undefined || second === undefined) return undefined;
  const areSingle = from.components.length === 1 && to.components.length === 1;

  if (areSingle && isColor(first) && isColor(second)) {
    const hue = deltaE(first, second);
    const alpha = Math.abs(first.alpha - second.alpha);
    const alphaLabel = alpha < 1 / 510 ? '' : `, alpha ${String(roundAmount(alpha, 2))} away`;
    const label = `ΔE ${hue.toFixed(hue < 0.1 ? 2 : 1)}${alphaLabel}`;
    return { score: hue + alpha * ALPHA_WEIGHT, unit: 'ΔE', label };
  }

  const [start, end] = [soleQuantity(from), soleQuantity(to)];
  if (start ?? end) {
    if (!start || start.unit !== end?.unit) return undefined;
    const score = roundAmount(Math.abs(start.amount - end.amount), 4);
    return { score, unit: start.unit, label: `${String(score)}${start.unit} away` };
  }
  return compositeDistance(from.components, to.components);
}

function compositeDistance(from: readonly Component[], to: readonly Component[]): Distance {
  const gaps = Array.from({ length: Math.max(from.length, to.length) }, (_, index) =>
    componentGap(from[index], to[index]),
  );
  const count = gaps.filter((gap) => gap > 0).length;
  return {
    score: gaps.reduce((sum, gap) => sum + gap, 0),
    unit: 'parts',
    label: count === 1 ? '1 part differs' : `${String(count)} parts differ`,
  };
}

/** From 0 for equal components to 1 for unrelated ones. */
function componentGap(first: Component | undefined, second: Component | undefined): number {
  if (first === undefined || second === undefined) return 1;
  if (keyOf(first) === keyOf(second)) return 0;
  if (isColor(first) && isColor(second)) {
    return Math.min(1, deltaE(first, second) / 100 + Math.abs(first.alpha - second.alpha));
  }
  if (isQuantity(first) && isQuantity(second) && first.unit === second.unit) {
    const size = Math.abs(first.amount) + Math.abs(second.amount);
    return Math.abs(first.amount - second.amount) / size;
  }
  return 1;
}
