import path from 'node:path';
import type { CodeFile } from '../setup/code.js';
import { toId } from '../tokens/names/paths.js';
import type { Definition } from '../tokens/read/definition.js';
import { inferType } from '../tokens/resolve/infer-type.js';
import { speaksOfTokens, type Candidate } from './candidates.js';
import { chooseScripts, isTheme } from './scripts.js';
import type { Usage } from './usage.js';

/** Custom properties are a stray few if there are this many times as many variables. */
const STRAY_PROPERTIES = 10;

/** Beside the main kind, another counts if this many files read it, and this share of the main one's readers. */
const SECOND_KIND = { files: 2, share: 0.2 };

/** A kind that has more than this share of its values in common with the main one is the same set again. */
const REPEAT_SHARE = 0.7;

/** Of the kinds of file that hold tokens, takes the one that the others come from, and what else the code reads. */
export function chooseKinds(pool: readonly Candidate[], usage: Usage): Candidate[] {
  const ofKind = (kind: Candidate['kind']): Candidate[] =>
    pool.filter((candidate) => candidate.kind === kind);
  const [data, properties] = [ofKind('data'), ofKind('properties')];
  const scripts = chooseScripts(ofKind('script'), usage);
  const named = ofKind('variables').filter(
    ({ name, isInstalled }) => isInstalled ?? speaksOfTokens(path.basename(name)),
  );
  const variables = named.length > 0 ? named : ofKind('variables');
  const reach = (kind: readonly Candidate[]): number => usage.reachOf(kind);

  // Token data is the origin of whatever stylesheets repeat it, unless the code reads none of it.
  const isDataIdle =
    reach(data) === 0 && Math.max(reach(properties), reach(scripts)) >= SECOND_KIND.files;
  if (data.length > 0 && !isDataIdle)
    return [...data, ...properties.filter(({ isInstalled }) => isInstalled)];

  const isStray =
    sizeOf(properties) * STRAY_PROPERTIES <= sizeOf(named) && reach(properties) <= reach(named);
  const stylesheets = properties.length === 0 || isStray ? [variables] : [properties, variables];
  const kinds =
    reach(scripts) > Math.max(...stylesheets.map(reach))
      ? [scripts, ...stylesheets]
      : [...stylesheets, scripts];
  const [main = [], ...others] = kinds.filter((kind) => kind.length > 0);

  const least = Math.max(
    Math.min(SECOND_KIND.files, reach(main)),
    reach(main) * SECOND_KIND.share,
    1,
  );
  const isRead = (kind: readonly Candidate[]): boolean => {
    const outside = kind
      .flatMap((item) => readersOfValues(item, usage))
      .filter(({ file }) => !pool.some((item) => item.file === file));
    // Beside stylesheets, constants are mostly for a canvas or a chart.
    const areConstants = kind.every((item) => item.kind === 'script' && !isTheme(item));
    return new Set(outside).size >= (areConstants ? Math.max(least, reach(main)) : least);
  };
  return [main, ...others.filter((kind) => isRead(kind) && !repeats(kind, main))].flat();
}

/** To read a keyword, or a value that is not known, shows nothing of where a team keeps its design values. */
function readersOfValues(candidate: Candidate, usage: Usage): CodeFile[] {
  const isKeyword = ({ path: keys, value }: Definition): boolean =>
    typeof value === 'string' && /^[a-z-]+$/.test(value) && inferType(keys, value) === 'string';
  const idle = new Set(
    [...candidate.placeholders, ...candidate.definitions.filter(isKeyword)].map(({ path: keys }) =>
      toId(keys),
    ),
  );
  return [...usage.readersOf(candidate)].flatMap(([reader, ids]) =>
    [...ids].every((id) => idle.has(id)) ? [] : reader,
  );
}

function sizeOf(candidates: readonly Candidate[]): number {
  return candidates.reduce((sum, { ids }) => sum + ids.size, 0);
}

/** Sass variables serve where a custom property cannot, so they stay. A script's copy serves nowhere new. */
function repeats(kind: readonly Candidate[], main: readonly Candidate[]): boolean {
  if (kind[0]?.kind !== 'script') return false;
  const valuesOf = (list: readonly Candidate[]): string[] =>
    list.flatMap(({ definitions }) => definitions.map(({ value }) => String(value).toLowerCase()));
  const known = new Set(valuesOf(main));
  const own = valuesOf(kind);
  return (
    own.filter((value) => known.has(value) || value.startsWith('var(')).length >
    own.length * REPEAT_SHARE
  );
}
