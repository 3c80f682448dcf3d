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

/** Compiling the schema takes far longer than any check with it. */
let guard: SchemaGuard | undefined;

/** Checks a document against the DTIF schema. One fault draws many diagnostics; the deepest is kept. */
export function checkDtifSchema(document: TokenDocument): Violation[] {
  const { data, warnings } = withSoundOverrides(withoutExtensionHyphens(document.data));
  guard ??= new SchemaGuard();
  const { diagnostics } = guard.validate(toDecodedDocument({ ...document, data }));
  const faults = diagnostics.map(({ pointer = '#', message }) => ({
    keys: splitPointer(pointer),
    message,
  }));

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
    return ranked
      .slice(0, 1)
      .map(({ keys, message }) => ({ keys, message: `At /${keys.join('/')}: ${message}` }));
  });
  return [...violations, ...warnings];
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
