import { isRecord } from '../../data/records.js';
import { slipOr } from '../../text/spelling.js';
import { tokenTypeNames } from '../format/constants.js';
import type { TokenDocument } from '../read/definition.js';
import { valuesByMode } from '../read/dialects/modes.js';
import { hasTokensAt } from '../read/dialects/tree.js';
import { isAlias, VALUE_SHAPES } from './dtcg-values.js';
import { anything, flag, record, text, when, type Shape } from './shapes.js';
import { nodesOf, type TreeNode, type Violation } from './violation.js';

const tokenType: Shape = (type, keys) => {
  if (VALUE_SHAPES.has(type)) return [];
  const hint = slipOr(`It has ${tokenTypeNames.join(', ')}.`, String(type), tokenTypeNames);
  return [{ keys, message: `DTCG has no type ${JSON.stringify(type)}.${hint}` }];
};

const SHARED_MEMBERS: readonly (readonly [string, Shape])[] = [
  ['$type', tokenType],
  ['$description', text],
  ['$extensions', record],
  [
    '$deprecated',
    when(
      (value) => typeof value === 'boolean' || typeof value === 'string',
      'true, false or a reason',
    ),
  ],
  ['$private', flag],
];

const TOKEN_MEMBERS: ReadonlyMap<string, Shape> = new Map([
  ...SHARED_MEMBERS,
  ['$value', anything],
  ['$ref', text],
]);

const GROUP_MEMBERS: ReadonlyMap<string, Shape> = new Map([
  ...SHARED_MEMBERS,
  [
    '$extends',
    when(
      (value) => isAlias(value) || /^#\//.test(String(value)),
      'an alias such as "{group}", or a pointer',
    ),
  ],
  ['$root', when((value) => isRecord(value) && ('$value' in value || '$ref' in value), 'a token')],
]);

const ROOT_MEMBERS: ReadonlyMap<string, Shape> = new Map([...GROUP_MEMBERS, ['$schema', text]]);

/**
 * What DTCG 2025.10 forbids although it can still be read. The string values of its drafts are
 * accepted, and so is a token that takes its type from an earlier source.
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
  const members = keys.length === 0 ? ROOT_MEMBERS : isToken ? TOKEN_MEMBERS : GROUP_MEMBERS;
  return Object.entries(node).flatMap(([key, member]): Violation[] => {
    const at = (message: string): Violation[] => [{ keys: [...keys, key], message }];
    const shape = members.get(key);
    if (shape) return shape(member, [...keys, key]);

    if (isToken && hasTokensAt(node, key))
      return at(`"${key}" stands inside a token. Move the outer value to $root.`);
    if (isToken || key.startsWith('$')) {
      const hint = slipOr('Move it to $extensions.', key, members.keys());
      return at(
        `${key} is not a member that DTCG defines for a ${isToken ? 'token' : 'group'}.${hint}`,
      );
    }
    if (/[{}.]|^$/.test(key))
      return at(
        `The name "${key}" is empty or has a dot or a brace, so no alias can refer to it. Rename it.`,
      );
    return isRecord(member) ? [] : at(`"${key}" is neither a token nor a group. Give it a $value.`);
  });
}

function checkToken({ keys, node }: TreeNode, type: unknown): Violation[] {
  const { $value: value } = node;
  if ('$ref' in node)
    return '$value' in node
      ? [{ keys, message: 'The token has both $ref and $value. Remove one.' }]
      : [];
  if (valuesByMode(value))
    return [
      {
        keys,
        message:
          'DTCG has no $value with a member for each mode, so other tools may not read it. Use a resolver.',
      },
    ];
  if (type !== undefined) return VALUE_SHAPES.get(type)?.(value, [...keys, '$value']) ?? [];
  return isAlias(value) || (isRecord(value) && '$ref' in value)
    ? []
    : [{ keys, message: 'The token has no $type, and no group above it has one.' }];
}
