import { finite } from './token-prefab.js';

/** A DTIF length. */
export interface Length {
  readonly dimensionType: 'length';
  readonly value: number;
  readonly unit: string;
  readonly fontScale?: boolean;
}

export type LengthInput = readonly [value: number, unit: string] | Omit<Length, 'dimensionType'>;

export function toLength(input: LengthInput, least = -Infinity): Length {
  const { value, unit, fontScale } =
    'unit' in input ? input : { value: input[0], unit: input[1], fontScale: undefined };
  const name = unit.trim().toLowerCase();
  if (!/^(?:%|[a-z]+)$/.test(name))
    throw new TypeError(`"${unit}" is not a unit. Use one such as px or rem.`);
  return {
    dimensionType: 'length',
    value: Math.max(least, finite(value, 'A length')),
    unit: name,
    fontScale,
  };
}
