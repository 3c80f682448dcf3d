import { isRecord, scalarText, type DataRecord } from '../../../data/records.js';
import { didYouMean } from '../../../text/spelling.js';
import { evaluate } from '../../../values/arithmetic.js';
import { parseQuantity } from '../../../values/quantity.js';
import { isCategory } from '../../../values/roles.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';
import { TYPE_OF_CATEGORY } from './category-map.js';

type Kind = Pick<Definition, 'type' | 'category' | 'surface'>;

/** The sections of the specification, in its order. */
export const SECTIONS = ['colors', 'typography', 'rounded', 'spacing', 'components'] as const;

/** Beyond the specification, a section may be named for a category. This one is for all else. */
export const OTHER_SECTION = 'other';

const RADIUS: Kind = { type: 'dimension', category: 'borderRadius' };
const SIZE: Kind = { category: null };

export const TYPOGRAPHY_MEMBERS: ReadonlyMap<string, Kind> = new Map([
  ['fontFamily', { type: 'fontFamily', category: 'fonts' }],
  ['fontSize', { type: 'dimension', category: 'fontSizes' }],
  ['fontWeight', { type: 'fontWeight', category: 'fontWeights' }],
  ['lineHeight', { category: 'lineHeights' }],
  ['letterSpacing', { type: 'dimension', category: 'letterSpacings' }],
]);

export const COMPONENT_PROPERTIES = new Map<string, Kind>([
  ['backgroundColor', { type: 'color' }],
  ['textColor', { type: 'color' }],
  ['typography', { type: 'typography' }],
  ['rounded', RADIUS],
  ['padding', { category: 'spacing' }],
  ['size', SIZE],
  ['height', SIZE],
  ['width', SIZE],
]);

/** Reads the tokens of a DESIGN.md. Their ids are the paths that its references use. */
export function readDesignMd(document: TokenDocument): Reading {
  const definitions: Definition[] = [];
  const add = (keys: string[], value: unknown, more: Partial<Definition>): void => {
    const fault = faultOf(value);
    definitions.push({ document, keys, valueKeys: keys, path: keys, value, fault, ...more });
  };

  const visit = (keys: string[], value: unknown): void => {
    const kind = kindAt(keys, value);
    const isComposite = kind.type === 'typography' && isGroup(value) && !isGroupOfGroups(value);
    if (isGroup(value) && !(isComposite && keys.length > 1)) {
      for (const [key, member] of Object.entries(value)) visit([...keys, key], member);
    } else if (keys.length === 1) {
      if (value !== null)
        add(keys, value, {
          fault: 'a section is a map. Write "name: value" on the lines below it.',
        });
    } else if (isComposite) {
      const fault = Object.values(value).map(faultOf).find(Boolean);
      add(keys, value, { ...kind, fault });
      // The members are the only scales of type that such a file has.
      for (const [key, own] of fault ? [] : TYPOGRAPHY_MEMBERS)
        if (key in value) add([...keys, key], value[key], { ...own, isMember: true });
    } else {
      add(keys, value, kind);
    }
  };

  const warnings: string[] = [];
  for (const [key, value] of Object.entries(document.data as DataRecord)) {
    if (isSection(key)) visit([key], value);
    else if (isRecord(value))
      warnings.push(
        `"${key}" is no section of tokens, so it is not read.${didYouMean(key, SECTIONS)}`,
      );
  }
  return { definitions, warnings };
}

export function isSection(key: string): boolean {
  return SECTIONS.some((name) => name === key) || isCategory(key) || key === OTHER_SECTION;
}

function kindAt(keys: readonly string[], value: unknown): Kind {
  const [section = ''] = keys;
  if (section === 'colors') return { type: 'color' };
  if (section === 'typography') return { type: 'typography' };
  if (section === 'rounded') return RADIUS;
  if (section === 'components')
    return (keys.length > 2 && COMPONENT_PROPERTIES.get(keys.at(-1) ?? '')) || {};
  if (section === 'spacing') {
    // A bare number there is a count of columns, or a ratio.
    const quantity = parseQuantity(scalarText(value) ?? '');
    if (quantity?.unit !== '') return { category: 'spacing' };
    return quantity.amount === 0
      ? { type: 'dimension', category: 'spacing' }
      : { type: 'number', category: null };
  }
  if (isCategory(section)) return { type: TYPE_OF_CATEGORY[section], category: section };
  // The format has no arithmetic, so what looks like a sum is text.
  const isSum = typeof value === 'string' && !parseQuantity(value) && evaluate(value) !== undefined;
  return { type: isSum && !value.startsWith('calc(') ? 'string' : undefined, category: null };
}

function isGroup(value: unknown): value is DataRecord {
  return isRecord(value) && bareReferenceIn(value) === undefined;
}

function isGroupOfGroups(group: DataRecord): boolean {
  return Object.values(group).every(isGroup);
}

/** To YAML, `{colors.primary}` without quotes is a map with one key and no value. */
function bareReferenceIn(value: unknown): string | undefined {
  const [[key, member] = [], other] = isRecord(value) ? Object.entries(value) : [];
  return !other && member === null && key?.includes('.') ? key : undefined;
}

function faultOf(value: unknown): string | undefined {
  if (value === null)
    return 'it has no value. In YAML a # starts a comment, so put a hex colour in quotes.';
  const reference = bareReferenceIn(value);
  return reference && `YAML reads its reference as a map. Put it in quotes: "{${reference}}".`;
}
