import { isList, isRecord, scalarText, type DataRecord } from '../../data/records.js';
import { didYouMean } from '../../text/spelling.js';
import { isLength, isTime, parseQuantity } from '../../values/quantity.js';
import type { TokenDocument } from '../read/definition.js';
import { valuesByMode } from '../read/dialects/modes.js';
import { hasTokensAt } from '../read/dialects/tree.js';
import { nodesOf, objectsIn, type TreeNode, type Violation } from './violation.js';

const MEMBERS = [
  '$value',
  '$type',
  '$description',
  '$extensions',
  '$deprecated',
  '$extends',
  '$ref',
  '$root',
  '$schema',
  '$private',
];

const UNIT_CHANNELS = /^(?:srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020)$/;

const REQUIRED_MEMBERS: Readonly<Record<string, readonly string[] | undefined>> = {
  border: ['color', 'width', 'style'],
  shadow: ['color', 'offsetX', 'offsetY', 'blur', 'spread'],
  transition: ['duration', 'timingFunction'],
  typography: ['fontFamily', 'fontSize'],
};

/**
 * What DTCG forbids although it can still be read. The string values of its drafts are accepted,
 * and so is a token that takes its type from one that it replaces.
 */
export function checkDtcg(
  { data }: TokenDocument,
  typeFromElsewhere: (keys: readonly string[]) => string | undefined,
): Violation[] {
  const typeByGroup = new Map<string, unknown>();
  return nodesOf(data).flatMap((entry) => {
    const { keys, node, isToken } = entry;
    const type = node.$type ?? typeByGroup.get(keys.slice(0, -1).join('\n'));
    typeByGroup.set(keys.join('\n'), type);
    return [
      ...checkMembers(entry),
      ...(isToken ? checkToken(entry, type ?? typeFromElsewhere(keys)) : []),
    ];
  });
}

function checkMembers({ keys, node, isToken }: TreeNode): Violation[] {
  return Object.entries(node).flatMap(([key, member]): Violation[] => {
    const at = (message: string, isWarning?: boolean): Violation[] => [
      { keys: [...keys, key], message, isWarning },
    ];
    if (key.startsWith('$')) {
      if (!MEMBERS.includes(key))
        return at(`${key} is not a member that DTCG defines.${didYouMean(key, MEMBERS)}`, true);
      const isText = key === '$type' || key === '$description';
      if (isText && typeof member !== 'string') return at(`${key} must be a string.`);
      return key === '$extensions' && !isRecord(member) ? at('$extensions must be an object.') : [];
    }
    if (/[{}.]/.test(key))
      return at(`The name "${key}" has a dot or a brace, so no alias can refer to it. Rename it.`);
    if (!isToken)
      return isRecord(member)
        ? []
        : at(`"${key}" is neither a token nor a group. Give it a $value.`);
    return hasTokensAt(node, key)
      ? at(`"${key}" stands inside a token. Move the outer value to $root.`)
      : [];
  });
}

function checkToken({ keys, node }: TreeNode, type: unknown): Violation[] {
  const modes = valuesByMode(node.$value);
  if (!modes) return checkValue(keys, node.$value, type);
  const message = 'DTCG has no $value with a member for each mode, so other tools may not read it.';
  return [
    { keys, message, isWarning: true },
    ...modes.flatMap(([mode, value]) => checkValue([...keys, '$value', mode], value, type)),
  ];
}

function checkValue(keys: readonly string[], value: unknown, type: unknown): Violation[] {
  const isAlias =
    value === undefined ||
    (typeof value === 'string' && value.startsWith('{')) ||
    (isRecord(value) && '$ref' in value);
  if (isAlias) return [];
  if (type === undefined)
    return [{ keys, message: 'The token has no $type, and no group above it has one.' }];

  const faults = [
    ...objectsIn(value, []).flatMap(({ object }) => [
      ...colorFaults(object),
      ...unitFaults(object.unit),
    ]),
    ...(type === 'dimension' || type === 'duration' ? amountFaults(value) : []),
    ...[value].flat().flatMap((entry) => missingMembers(entry, scalarText(type) ?? '')),
  ];
  return faults.map((message) => ({ keys, message }));
}

function colorFaults({ colorSpace, components }: DataRecord): string[] {
  if (!isList(components) || typeof colorSpace !== 'string') return [];
  if (components.length !== 3)
    return ['A colour has three components; put its opacity in "alpha".'];
  const isOutside = components.some(
    (channel) => typeof channel === 'number' && (channel < 0 || channel > 1),
  );
  return UNIT_CHANNELS.test(colorSpace) && isOutside
    ? [`The components of ${colorSpace} run from 0 to 1.`]
    : [];
}

function unitFaults(unit: unknown): string[] {
  if (typeof unit !== 'string' || unit === '%') return [];
  const quantity = { amount: 1, unit };
  return isLength(quantity) || isTime(quantity) ? [] : [`"${unit}" is not a unit of CSS.`];
}

function amountFaults(value: unknown): string[] {
  const quantity = parseQuantity(scalarText(value) ?? '');
  if (!quantity || quantity.amount === 0) return [];
  return quantity.unit === ''
    ? ['The value has no unit. Write it as { value, unit }.']
    : unitFaults(quantity.unit);
}

function missingMembers(value: unknown, type: string): string[] {
  if (!isRecord(value) || '$ref' in value || !Object.hasOwn(REQUIRED_MEMBERS, type)) return [];
  const missing = REQUIRED_MEMBERS[type]?.filter((name) => !(name in value)) ?? [];
  return missing.length > 0 ? [`A ${type} needs ${missing.join(' and ')}.`] : [];
}
