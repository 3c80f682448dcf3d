import { isList, isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { inferCategory } from '../../meaning/category/infer-category.js';
import { measure } from '../../values/measure.js';
import type { RootFontSize } from '../../values/quantity.js';
import { printValue } from '../../values/print/index.js';
import { printTypographyProperties, propertyOfMember } from '../../values/print/typography.js';
import { isComposite, type Role } from '../../values/roles.js';
import type { Token } from '../token.js';

/** The members of a typography value that the `font` shorthand holds. */
const IN_SHORTHAND = new Set([
  'fontFamily',
  'fontSize',
  'fontStyle',
  'fontWeight',
  'lineHeight',
  'typographyType',
]);

type KeyOf = (role: Role, css: string) => string;

/** The role by whose rules a value of this type is compared. Any length role reads plain values. */
export function roleOfType(type: string | null | undefined): Role {
  return type && isComposite(type) ? type : (inferCategory([], type ?? undefined) ?? 'spacing');
}

export function valueKey(
  { type, css, value }: Pick<Token, 'type' | 'css' | 'value'>,
  rootFontSize: RootFontSize,
): string {
  if (css === null) return sortedJson(value);
  if (type === 'string') return css;
  const keyOf: KeyOf = (role, text) => measure(role, text, rootFontSize)?.key ?? text;
  const key = keyOf(roleOfType(type), css);

  // CSS text leaves out a dash pattern, and much of a typography value.
  if (type === 'strokeStyle') return key + dashKey(value, keyOf);
  if (type === 'border') return key + dashKey(memberOf(value, 'style'), keyOf);
  return type === 'typography' && isRecord(value) ? key + longhandKey(value, keyOf) : key;
}

function dashKey(style: unknown, keyOf: KeyOf): string {
  const dashes = memberOf(style, 'dashArray');
  if (!isList(dashes)) return '';
  const lengths = dashes.map((dash) => keyOf('spacing', printDash(dash)));
  return sortedJson([lengths, memberOf(style, 'lineCap')]);
}

/** A token is valid even if a dash is not, since CSS has no use for it. */
function printDash(dash: unknown): string {
  try {
    return printValue('dimension', dash) ?? '';
  } catch {
    return sortedJson(dash);
  }
}

function longhandKey(value: DataRecord, keyOf: KeyOf): string {
  const properties = printTypographyProperties(value);
  const members = Object.entries(value)
    .filter(([name]) => !IN_SHORTHAND.has(name))
    .map(([name, member]): [string, unknown] => {
      const property = propertyOfMember(name) ?? name;
      const text = properties.get(property);
      const role = property === 'color' ? 'colors' : 'spacing';
      return [property, text === undefined ? member : keyOf(role, text)];
    });
  return members.length > 0 ? sortedJson(Object.fromEntries(members)) : '';
}

/** JSON in which the order of an object's keys makes no difference. */
export function sortedJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_, member: unknown) =>
    isRecord(member)
      ? Object.fromEntries(
          Object.entries(member).sort(([first], [second]) => (first < second ? -1 : 1)),
        )
      : member,
  );
}
