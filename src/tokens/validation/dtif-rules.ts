import { isList, isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { splitPointer } from '../names/paths.js';
import type { TokenDocument } from '../read/definition.js';
import { checkDtifSchema } from './dtif-schema.js';
import { valueFaults } from './dtif-values.js';
import { nodesOf, objectsIn, type TreeNode, type Violation } from './violation.js';

const LENGTH = ['dimension'];

/** The types of token that a member of a composite may refer to. */
const MEMBER_TYPES: ReadonlyMap<string, readonly string[]> = new Map([
  ['color', ['color']],
  ['strokeStyle', ['strokeStyle']],
  ['easing', ['easing']],
  ['lineHeight', ['dimension', 'line-height']],
  ...[
    'width',
    'fontSize',
    'letterSpacing',
    'wordSpacing',
    'offsetX',
    'offsetY',
    'blur',
    'spread',
    'x',
    'y',
    'z',
    'angle',
  ].map((member) => [member, LENGTH] as const),
]);

const MAX_HOPS = 100;

/** Holds a document to the DTIF schema, and to the rules that no schema can state. */
export function checkDtif(document: TokenDocument): Violation[] {
  const schemaViolations = checkDtifSchema(document);
  if (schemaViolations.some(({ isWarning }) => !isWarning)) return schemaViolations;

  const { data } = document;
  const nodes = nodesOf(data);
  return [
    ...schemaViolations,
    ...nodes.flatMap((entry) => (entry.isToken ? checkToken(entry, data) : checkOrder(entry))),
    ...checkOverrides(data),
  ];
}

function targetOf(ref: unknown, data: unknown): DataRecord | undefined {
  if (typeof ref !== 'string' || !ref.startsWith('#')) return undefined;
  // As in a lint run, the last key may have a slash that should have been written `~1`.
  return [ref, ref.replace(/\/([^/]*)$/, '~1$1')]
    .map((pointer) => splitPointer(pointer).reduce(memberOf, data))
    .filter(isRecord)
    .find((target) => '$value' in target || '$ref' in target);
}

function finalValueOf(token: DataRecord | undefined, data: unknown, hops = 0): unknown {
  const next = hops < MAX_HOPS ? targetOf(token?.$ref, data) : undefined;
  return next ? finalValueOf(next, data, hops + 1) : token?.$value;
}

function typeFault(ref: unknown, expected: readonly unknown[], data: unknown): string[] {
  const type = targetOf(ref, data)?.$type;
  if (type === undefined || expected.includes(type)) return [];
  return [
    `${String(ref)} is a token of type ${JSON.stringify(type)}, where ${expected.join(' or ')} is needed.`,
  ];
}

function checkToken({ keys, node }: TreeNode, data: unknown): Violation[] {
  const replacement = memberOf(node.$deprecated, '$replacement');
  const own = [
    ...typeFault(node.$ref, [node.$type], data),
    ...typeFault(replacement, [node.$type], data),
  ];
  const isDangling =
    typeof replacement === 'string' && replacement.startsWith('#') && !targetOf(replacement, data);
  if (isDangling) own.push(`The replacement ${replacement} is no token.`);
  return [
    ...own.map((message) => ({ keys, message })),
    ...checkValue(node.$value, node.$type, [...keys, '$value'], data),
  ];
}

function checkValue(
  value: unknown,
  type: unknown,
  start: readonly string[],
  data: unknown,
): Violation[] {
  return objectsIn(value, start).flatMap(({ keys, object }) => {
    const faults = [...valueFaults(object), ...typeFault(object.easing, ['easing'], data)];
    const member = keys.at(-1) ?? '';
    const isArgument = keys.at(-2) === 'parameters' && type === 'dimension';
    const isWhole = keys.length === start.length;
    const expected = object.$type ?? (isArgument || isWhole ? type : undefined);
    const allowed = expected === undefined ? MEMBER_TYPES.get(member) : [expected];
    if (allowed) faults.push(...typeFault(object.$ref, allowed, data));

    const kind = memberOf(finalValueOf(targetOf(object.$ref, data), data), 'dimensionType');
    const wanted = member === 'angle' ? 'angle' : 'length';
    if (MEMBER_TYPES.has(member) && typeof kind === 'string' && kind !== wanted) {
      faults.push(`${String(object.$ref)} measures ${kind}, where ${wanted} is needed.`);
    }
    return faults.map((message) => ({ keys, message }));
  });
}

function checkOrder({ keys, node }: TreeNode): Violation[] {
  // An object lists whole-number keys first, whatever their order in the file.
  const names = Object.keys(node).filter((key) => !/^(?:\$|\d+$)/.test(key));
  const misplaced = names.find((name, index) => name < (names[index - 1] ?? name));
  if (misplaced === undefined) return [];
  return [
    {
      keys: [...keys, misplaced],
      message: 'DTIF asks for the members of a collection in lexicographic order.',
      isWarning: true,
    },
  ];
}

function checkOverrides(data: unknown): Violation[] {
  const overrides = memberOf(data, '$overrides');
  return (isList(overrides) ? overrides : []).filter(isRecord).flatMap((override, index) => {
    const keys = ['$overrides', String(index)];
    const target = targetOf(override.$token, data);
    if (!target) return [];
    if (target.$type === undefined)
      return [{ keys, message: `${String(override.$token)} needs a $type to be overridden.` }];

    const entries = [
      { keys, object: override },
      ...objectsIn(override.$fallback, [...keys, '$fallback']),
    ];
    return entries.flatMap(({ keys: at, object }) => [
      ...typeFault(object.$ref, [target.$type], data).map((message) => ({ keys: at, message })),
      ...checkValue(object.$value, target.$type, [...at, '$value'], data),
    ]);
  });
}
