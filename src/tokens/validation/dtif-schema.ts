import { SchemaGuard } from '@lapidist/dtif-parser';
import { groupBy } from '../../data/group-by.js';
import { isList, isRecord, memberOf } from '../../data/records.js';
import { toPointer, splitPointer } from '../names/paths.js';
import type { TokenDocument } from '../read/definition.js';
import { toDecodedDocument } from '../read/dialects/dtif.js';
import type { Violation } from './violation.js';

/** The specification allows hyphens inside the labels of an extension's key; the schema does not yet. */
const INNER_HYPHENS = /(?<=[a-z\d])-+(?=[a-z\d])/g;

/** What the schema says of a choice between shapes tells less than what it says of each shape. */
const VAGUE = /match|oneOf|anyOf|"then"|"else"/;

const EXTRA = /(?:additional|unevaluated) properties/;

/** These are too many only for the group that a faulty token is tried as. */
const TOKEN_MEMBER = /^\$(?:type|value|ref)$/;

/** Compiling the schema takes far longer than any check with it. */
let guard: SchemaGuard | undefined;

/** Checks a document against the DTIF schema. One fault draws many diagnostics; the deepest is kept. */
export function checkDtifSchema(document: TokenDocument): Violation[] {
  const { data, warnings } = withSoundOverrides(withoutExtensionHyphens(document.data));
  const faults = faultsIn({ ...document, data });

  const outer = new Set(
    faults.flatMap(({ keys }) => keys.map((_, depth) => toPointer(keys.slice(0, depth)))),
  );
  const innermost = faults.filter(({ keys }) => !outer.has(toPointer(keys)));
  const byOwner = groupBy(innermost, ({ keys }) => ownerOf(keys).join('\n'));
  const violations = [...byOwner.values()].flatMap((group) => {
    const ranked = group.toSorted(
      (first, second) =>
        Number(VAGUE.test(first.message)) - Number(VAGUE.test(second.message)) ||
        second.keys.length - first.keys.length,
    );
    return ranked.slice(0, 1).flatMap(({ keys, message }) => {
      const unknown = EXTRA.test(message) ? unknownKeysAt(keys, { ...document, data }) : [];
      if (unknown.length === 0) return { keys, message: `At /${keys.join('/')}: ${message}` };
      return unknown.map((key) => ({
        keys: [...keys, key],
        message: `At /${keys.join('/')}: DTIF has no member "${key}" here. Correct or remove it.`,
      }));
    });
  });
  return [...violations, ...warnings];
}

function faultsIn(document: TokenDocument): Violation[] {
  guard ??= new SchemaGuard();
  return guard
    .validate(toDecodedDocument(document))
    .diagnostics.map(({ pointer = '#', message }) => ({ keys: splitPointer(pointer), message }));
}

/** The schema does not say which key is too many: those are, without which it only finds less. */
function unknownKeysAt(keys: readonly string[], document: TokenDocument): string[] {
  const node = keys.reduce(memberOf, document.data);
  const owner = ownerOf(keys);
  const faultsWithout = (key?: string): string[] => {
    const pare = (value: unknown, depth: number): unknown => {
      const next = keys[depth];
      if (isList(value))
        return value.map((item, index) => (String(index) === next ? pare(item, depth + 1) : item));
      if (!isRecord(value)) return value;
      if (next === undefined)
        return Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
      return { ...(depth >= owner.length && value), [next]: pare(value[next], depth + 1) };
    };
    return faultsIn({ ...document, data: pare(document.data, 0) }).map(({ message }) => message);
  };

  const all = faultsWithout();
  const countMissing = (faults: readonly string[]): number =>
    faults.filter((fault) => fault.includes('required')).length;
  return Object.keys(isRecord(node) ? node : {}).filter((key) => {
    if (TOKEN_MEMBER.test(key)) return false;
    const faults = faultsWithout(key);
    return faults.length < all.length && countMissing(faults) <= countMissing(all);
  });
}

/** The token, group or override that a key belongs to. */
function ownerOf(keys: readonly string[]): readonly string[] {
  if (keys[0] === '$overrides') return keys.slice(0, 2);
  const member = keys.findIndex((key) => key.startsWith('$'));
  return member < 0 ? keys : keys.slice(0, member);
}

function withoutExtensionHyphens(value: unknown, isExtensions = false): unknown {
  if (isList(value)) return value.map((item) => withoutExtensionHyphens(item));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) =>
      isExtensions
        ? [key.replace(INNER_HYPHENS, ''), member]
        : [key, withoutExtensionHyphens(member, key === '$extensions')],
    ),
  );
}

/** The format's conformance suite accepts an override with no value, or with two; they get a warning. */
function withSoundOverrides(data: unknown): { data: unknown; warnings: Violation[] } {
  const overrides = memberOf(data, '$overrides');
  if (!isRecord(data) || !isList(overrides)) return { data, warnings: [] };

  const warnings: Violation[] = [];
  const $overrides = overrides.map((override, index) => {
    if (!isRecord(override)) return override;
    const warn = (message: string): number =>
      warnings.push({ keys: ['$overrides', String(index)], message, isWarning: true });
    const { $ref, ...rest } = override;

    if ($ref !== undefined && '$value' in rest) {
      warn('The override has both $ref and $value. Remove one.');
      return rest;
    }
    if ($ref !== undefined || '$value' in rest || '$fallback' in rest) return override;
    warn('The override has no $value, $ref or $fallback, so it changes nothing.');
    return { ...rest, $ref: rest.$token };
  });
  return { data: { ...data, $overrides }, warnings };
}
