import { isRecord } from '../values/data.js';
import { measure } from '../values/measure.js';
import { isComposite, type Role } from '../values/roles.js';
import { inferCategory } from './infer-category.js';
import type { Token } from './token.js';

/** The members of a typography value that the `font` shorthand holds. */
const IN_SHORTHAND = new Set([
  'fontFamily',
  'fontSize',
  'fontStyle',
  'fontWeight',
  'lineHeight',
  'typographyType',
]);

/** The role by whose rules a value of this type is compared. Any length role reads plain values. */
export function roleOfType(type: string | null | undefined): Role {
  return type && isComposite(type) ? type : (inferCategory([], type ?? undefined) ?? 'spacing');
}

export function valueKey(
  { type, css, value }: Pick<Token, 'type' | 'css' | 'value'>,
  rootFontSize: number,
): string {
  if (css === null) return sortedJson(value);
  const key = type === 'string' ? css : (measure(roleOfType(type), css, rootFontSize)?.key ?? css);

  // CSS text leaves out a dash pattern, and much of a typography value.
  if (type === 'strokeStyle' && isRecord(value)) return sortedJson(value);
  if (type !== 'typography' || !isRecord(value)) return key;
  return (
    key +
    sortedJson(
      Object.fromEntries(Object.entries(value).filter(([member]) => !IN_SHORTHAND.has(member))),
    )
  );
}

function sortedJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_, member: unknown) =>
    isRecord(member)
      ? Object.fromEntries(
          Object.entries(member).sort(([first], [second]) => (first < second ? -1 : 1)),
        )
      : member,
  );
}
