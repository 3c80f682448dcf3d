import { count } from '../../formatters/terminal-text.js';
import { isRecord, memberOf, showData } from '../data/records.js';
import { sortedJson } from '../tokens/resolve/value-key.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import type {
  Alteration,
  TokenAddition,
  TokenChange,
  TokenModification,
  TokenRemoval,
  TokenRename,
  TokenValue,
  ValueChange,
} from './changes.js';
import { METADATA_FIELDS } from './metadata.js';

const MAX_VALUE_LENGTH = 200;

export function describeAddition({ next }: TokenAddition): string {
  return `${next.id} was added, with the value ${showValue(next)}.`;
}

export function describeRemoval({ previous }: TokenRemoval): string {
  return `${previous.id} was removed. Its value was ${showValue(previous)}.`;
}

export function describeRename(change: TokenRename): string {
  return [`${change.previousId} was renamed to ${change.nextId}.`, ...sentencesOf(change)].join(
    ' ',
  );
}

export function describeModification(change: TokenModification): string {
  return [`${change.id} has changed.`, ...sentencesOf(change)].join(' ');
}

export function describeChange(change: TokenChange): string {
  switch (change.kind) {
    case 'added':
      return describeAddition(change);
    case 'removed':
      return describeRemoval(change);
    case 'renamed':
      return describeRename(change);
    case 'changed':
      return describeModification(change);
  }
}

/** What a change means for the code that uses the tokens. */
export function consequenceOf(change: TokenChange): string {
  if (change.kind === 'added') return 'No existing code can depend on it.';
  if (change.kind === 'removed')
    return 'Code that names it loses its value, and needs another token.';
  if (change.kind === 'renamed') return 'Code that names it needs the new name.';
  if (change.changes.includes('type')) return 'It may no longer fit where it is used.';
  if (change.changes.includes('value')) return 'Whatever uses it will look different.';
  if (change.changes.includes('themes')) return 'It has a value where it had none of its own.';
  return 'Its value is the same.';
}

export function showValue(value: TokenValue | null): string {
  if (!value) return 'nothing';
  const text = value.css ?? showData(value.value);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH - 1)}…` : text;
}

/** Both sides as text. Where that would look the same, the members that CSS leaves out are shown. */
export function showValues({ previous, next }: ValueChange): [string, string] {
  const [before, after] = [showValue(previous), showValue(next)];
  if (before !== after || !previous || !next) return [before, after];
  return [showDifferingMembers(previous, next), showDifferingMembers(next, previous)];
}

function showDifferingMembers({ value }: TokenValue, other: TokenValue): string {
  if (!isRecord(value)) return showData(value);
  const members = Object.entries(value).filter(
    ([key, member]) => sortedJson(member) !== sortedJson(memberOf(other.value, key)),
  );
  return JSON.stringify(Object.fromEntries(members));
}

function sentencesOf({ previous, next, changes, values, moved }: Alteration): string[] {
  const metadata = METADATA_FIELDS.filter(
    (field) => changes.includes(field) && field !== 'deprecated',
  );
  const deprecation = next.deprecated ? 'It is deprecated.' : 'It is no longer deprecated.';
  return [
    ...values.map(describeValueChange),
    changes.includes('type') &&
      `Its type goes from ${previous.type ?? 'none'} to ${next.type ?? 'none'}.`,
    changes.includes('deprecated') && deprecation,
    metadata.length > 0 && `Its metadata differs in ${metadata.join(' and ')}.`,
    moved.length > 0 && `It moves ${count(moved.length, 'other token')}.`,
  ].filter((sentence) => sentence !== false);
}

function describeValueChange(change: ValueChange): string {
  const { themes, distance } = change;
  const [before, after] = showValues(change);
  const subject = themes.includes(DEFAULT_THEME)
    ? 'Its value'
    : `In ${themes.join(', ')}, its value`;
  return `${subject} goes from ${before} to ${after}${distance ? ` (${distance})` : ''}.`;
}
