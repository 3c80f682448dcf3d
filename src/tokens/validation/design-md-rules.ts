import { isRecord, memberOf, scalarText } from '../../data/records.js';
import { didYouMean } from '../../text/spelling.js';
import { parseQuantity } from '../../values/quantity.js';
import type { TokenDocument } from '../read/definition.js';
import { COMPONENT_PROPERTIES } from '../read/dialects/design-md.js';
import type { Violation } from './violation.js';

const UNITS = ['px', 'em', 'rem'];

/** What the specification asks of a front matter, beyond what reading it takes. */
export function checkDesignMd({ data }: TokenDocument): Violation[] {
  const below = (keys: string[]): string[][] => {
    const node = keys.reduce(memberOf, data);
    return isRecord(node) ? Object.keys(node).map((key) => [...keys, key]) : [];
  };

  const dimensions = [
    ...below(['rounded']),
    ...below(['typography']).flatMap((keys) => [
      [...keys, 'fontSize'],
      [...keys, 'letterSpacing'],
    ]),
  ];
  const units = dimensions.flatMap((keys): Violation[] => {
    const quantity = parseQuantity(scalarText(keys.reduce(memberOf, data)) ?? '');
    return quantity && quantity.amount !== 0 && !UNITS.includes(quantity.unit)
      ? [
          {
            keys,
            message: `${keys.join('.')} is no dimension of a DESIGN.md. Give it in px, em or rem.`,
          },
        ]
      : [];
  });

  const properties = below(['components'])
    .flatMap(below)
    .flatMap((keys): Violation[] => {
      const name = keys.at(-1) ?? '';
      const message = `Other tools may not know the property "${name}".${didYouMean(name, [...COMPONENT_PROPERTIES.keys()])}`;
      return COMPONENT_PROPERTIES.has(name) ? [] : [{ keys, message, isWarning: true }];
    });
  return [...units, ...properties];
}
