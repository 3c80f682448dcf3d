import { isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { toId } from '../names/paths.js';
import type { TokenEdit } from '../read/carriers/edits.js';
import { holdsYaml } from '../read/carriers/open.js';
import type { Definition, Span } from '../read/definition.js';
import { isTokenNode } from '../read/dialects/tree.js';
import { indentAt, insertAfter, lineEndAt } from './layout.js';
import { nested, printMember, quoteAt, stepOf, type MemberStyle } from './print-member.js';
import { BY_HAND, Refusal } from './refusal.js';

/** A value to write as one of the model's definitions has its own. */
export interface DataValue {
  readonly definition: Definition;
  readonly value: unknown;
}

export interface NewNode {
  readonly keys: readonly string[];
  /** More than one where a token lists its modes. */
  readonly values: readonly DataValue[];
  readonly type: string | undefined;
}

/** Adds a token to JSON or YAML: after the model if that is in its group, or else at the group's end. */
export function addNode(model: Definition, node: NewNode): TokenEdit {
  const { document } = model;
  const { keys } = node;
  const groups = groupsAlong(document.data, keys);
  const depth = groups.length - 1;
  const [key = '', ...inner] = keys.slice(depth);
  const group = groups[depth] ?? {};
  if (Object.hasOwn(group, key))
    throw new Refusal(`"${toId(keys.slice(0, depth + 1))}" is taken. Choose another name.`);

  const parent = keys.slice(0, depth);
  const isNear = parent.every((name, index) => name === model.keys[index]);
  const sibling = (isNear ? model.keys[depth] : undefined) ?? Object.keys(group).at(-1);
  const span = sibling === undefined ? undefined : document.spanOf?.([...parent, sibling]);
  if (!span) throw new Refusal(`its group has no member to put it after. ${BY_HAND}`);

  const { text } = span;
  const isYaml = holdsYaml(document.file);
  const isBlock = isYaml && text.charAt(document.spanOf?.(parent)?.value[0] ?? 0) !== '{';
  const style = styleOf(model, span, isYaml);
  const isOpen = isYaml ? isBlock : indentAt(text, span.key[0]) !== undefined;
  const member = printMember(key, nested(inner, tokenLike(model, node, groups)), {
    ...style,
    openLevels: isOpen ? inner.length + style.openLevels : 0,
  });
  const end = text.slice(0, span.value[1]).trimEnd().length;
  return insertAfter(text, [span.key[0], end], isBlock ? '' : ',', member);
}

/** The root, and the groups that exist on the way to a path. */
function groupsAlong(data: unknown, keys: readonly string[]): DataRecord[] {
  const groups = isRecord(data) ? [data] : [];
  for (const key of keys.slice(0, -1)) {
    const next = memberOf(groups.at(-1), key);
    if (!isRecord(next) || isTokenNode(next, '$') || isTokenNode(next, '')) break;
    groups.push(next);
  }
  return groups;
}

function tokenLike(model: Definition, node: NewNode, groups: readonly DataRecord[]): unknown {
  const { values, type } = node;
  const example = model.keys.reduce(memberOf, model.document.data);
  const valueKey = valueKeyOf(model);
  if (valueKey === undefined) return values[0]?.value;

  const members = values
    .map(({ definition: { keys, valueKeys = [] }, value }) =>
      nested(values.length > 1 ? valueKeys.slice(keys.length) : [valueKey], value),
    )
    .reduce(merged);
  const typeKey = valueKey === '$value' ? '$type' : 'type';
  const inherited = groups.findLast(({ $type }) => $type !== undefined)?.$type;
  if (type === undefined || type === inherited) return members;

  const order = Object.keys(isRecord(example) ? example : {});
  const typed = { [typeKey]: type };
  return order.indexOf(typeKey) > order.indexOf(valueKey)
    ? merged(members, typed)
    : merged(typed, members);
}

/** Nothing if the token is its value. */
function valueKeyOf({ document, keys }: Definition): string | undefined {
  const node = keys.reduce(memberOf, document.data);
  if (!isRecord(node) || 'unit' in node) return undefined;
  return isTokenNode(node, '$') ? '$value' : isTokenNode(node, '') ? 'value' : undefined;
}

/** The type as the file spells it, on the token or on a group above. */
export function writtenTypeOf({ document, keys }: Definition): string | undefined {
  const node = keys.reduce(memberOf, document.data);
  const above = groupsAlong(document.data, keys).map(({ $type }) => $type);
  return [...above, memberOf(node, 'type'), memberOf(node, '$type')].findLast(
    (type) => typeof type === 'string',
  );
}

function merged(first: unknown, second: unknown): unknown {
  if (!isRecord(first) || !isRecord(second)) return second;
  const members = Object.entries(second).map(
    ([key, value]) => [key, merged(memberOf(first, key), value)] as const,
  );
  return { ...first, ...Object.fromEntries(members) };
}

function styleOf(model: Definition, sibling: Span, isYaml: boolean): MemberStyle {
  const { document, keys } = model;
  const { text } = sibling;
  const valueKey = valueKeyOf(model);
  const token = document.spanOf?.(keys) ?? sibling;
  const value =
    (valueKey === undefined ? undefined : document.spanOf?.([...keys, valueKey])) ?? token;
  const isOpen = ({ key, value: [, end] }: Span): boolean =>
    /[\r\n]/.test(text.slice(key[0], end).trimEnd());

  const keyQuote = quoteAt(text, token.key[0]);
  const ownQuote = quoteAt(text, value.value[0]);
  return {
    isYaml,
    keyQuote,
    quote: ownQuote || keyQuote || (/: '/.test(text) ? "'" : '"'),
    hasBareStrings: isYaml && (ownQuote === '' || /type: [a-z]/.test(text)),
    space: isYaml || /\s/.test(text.slice(token.key[1], token.value[0])) ? ' ' : '',
    lineEnd: lineEndAt(text, sibling.key[0]),
    indent: indentAt(text, sibling.key[0]) ?? '',
    step: stepOf(text),
    openLevels: isOpen(value) ? Infinity : Number(isOpen(token)),
    hasTrailingCommas: /,\s*\}$/.test(text.slice(...token.value)),
  };
}
