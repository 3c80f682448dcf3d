import path from 'node:path';
import { groupBy } from '../data/group-by.js';
import { isNamedDark } from '../text/dark-name.js';
import { type Candidate, variablesOf } from './candidates.js';
import { Usage } from './usage.js';

/** This many stylesheets in one folder that override the same tokens are there to choose from. */
const SKIN_COLLECTION = 3;

/**
 * The optional skins and the adapters among some stylesheets. Such a one lies apart from the one that
 * the code reads most, overrides or passes on its variables, and adds none that the code reads.
 */
export function findAddOns(candidates: readonly Candidate[], usage: Usage): Candidate[] {
  const sheets = candidates.filter(({ kind }) => kind === 'properties');
  const files = new Set(sheets.map(({ file }) => file));
  const isRead = (name: string): boolean =>
    usage.filesReading(name).some(({ file }) => !files.has(file));

  const [main] = sheets
    .map((sheet) => ({ sheet, readCount: [...variablesOf(sheet)].filter(isRead).length }))
    .filter(({ readCount }) => readCount > 0)
    .sort((first, second) => second.readCount - first.readCount)
    .map(({ sheet }) => sheet);
  if (!main) return [];

  const isBeside = ({ file }: Candidate): boolean => path.dirname(file) === path.dirname(main.file);
  const core = new Set(sheets.filter(isBeside).flatMap((sheet) => [...variablesOf(sheet)]));
  const others = sheets.filter((sheet) => !isBeside(sheet));
  const overriding = others.filter(({ definitions }) =>
    definitions.some(({ references }) => core.has(references?.css ?? '')),
  );
  const skins = [...groupBy(overriding, ({ file }) => path.dirname(file)).values()]
    .filter((group) => group.length >= SKIN_COLLECTION)
    .flat();
  const hasOwnDark = main.definitions.some(({ when }) => when?.all.includes('dark'));

  return others.filter((sheet) => {
    if (skins.includes(sheet)) return hasOwnDark || !isNamedDark(sheet.name);
    const passesOn = [...core].some((name) =>
      usage.filesReading(name).some(({ file }) => file === sheet.file),
    );
    const addsRead = [...variablesOf(sheet)].some((name) => !core.has(name) && isRead(name));
    const isTheme = isNamedDark(sheet.name) || sheet.ids.size === 0;
    return (overriding.includes(sheet) || passesOn) && !addsRead && !isTheme;
  });
}
