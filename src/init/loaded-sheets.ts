import type { CodeFile } from '../setup/code.js';
import type { Codebase } from '../setup/codebase.js';
import { conditionOn, reachOf } from '../setup/loads/reach.js';
import { useOf, type SheetUse } from '../setup/sheet-use.js';
import type { TokenSheet } from '../setup/token-sheets.js';
import { isNamedDark } from '../text/dark-name.js';
import { variablesOf, type Candidate } from './candidates.js';

/**
 * The stylesheets among some candidates that the pages are shown not to have as their theme. One
 * that is the only reading there is stays, and `init` then says what it doubts.
 */
export function findUnloaded(
  pool: readonly Candidate[],
  code: readonly CodeFile[],
  codebase: Codebase,
): Candidate[] {
  // A theme is mostly switched on by code that no search can follow.
  const whole = pool.filter(({ kind, ids }) => kind === 'properties' && ids.size > 0);
  const bases = whole.filter(({ name }) => !isNamedDark(name));
  const darkBases = whole.filter(
    (item) =>
      !bases.includes(item) &&
      reachOf(item.file, codebase).extent === 'everywhere' &&
      conditionOn(item.file, codebase) === undefined,
  );
  const isReplaced = ({ ids }: Candidate): boolean =>
    darkBases.some((dark) => [...ids].filter((id) => dark.ids.has(id)).length * 2 > ids.size);
  const sheets = new Map(
    bases.map((item): [Candidate, TokenSheet] => [
      item,
      { file: item.file, variables: variablesOf(item) },
    ]),
  );
  const uses = new Map(
    Array.from(sheets, ([item, sheet]): [Candidate, SheetUse] => [
      item,
      useOf(sheet, [...sheets.values()], code, codebase),
    ]),
  );
  const loaded = bases.filter((item) => uses.get(item)?.state === 'loaded');
  const supplied = new Set(loaded.flatMap((item) => [...variablesOf(item)]));
  const isNeeded = (item: Candidate): boolean =>
    [...variablesOf(item)].some(
      (name) =>
        !supplied.has(name) &&
        code.some(({ file, variables }) => file !== item.file && variables.has(name)),
    );

  const isPartial = (item: Candidate): boolean =>
    ['on-some-pages', 'of-one-skin'].includes(uses.get(item)?.state ?? '');

  return bases.filter((item) => {
    const use = uses.get(item);
    if (isPartial(item)) return !bases.every(isPartial);
    const isOnlyAtHand = use?.state === 'unknown' && use.load?.kind === 'name';
    if (use?.state === 'unloaded' && use.isOfItsPackage) return true;
    if (use?.state !== 'loaded' && isReplaced(item)) return true;
    return (use?.state === 'unloaded' || isOnlyAtHand) && loaded.length > 0 && !isNeeded(item);
  });
}

/** A fix has to know what becomes of a token in each dark theme that the pages have at hand. */
export function isDarkSkinInEffect(
  { file, kind, ids, definitions }: Candidate,
  codebase: Codebase,
): boolean {
  return (
    kind === 'properties' &&
    ids.size === 0 &&
    definitions.some(({ when }) => when?.all.some(isNamedDark)) &&
    reachOf(file, codebase).extent === 'everywhere'
  );
}
