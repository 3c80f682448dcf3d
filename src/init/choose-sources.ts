import { isNamedDark } from '../text/dark-name.js';
import { GeneratedNames } from '../tokens/names/generated-names.js';
import { toId, wordsOf } from '../tokens/names/paths.js';
import type { TokenHost } from '../tokens/read/carriers/open.js';
import type { Candidate } from './candidates.js';

/** The files that make up one set of tokens. */
export interface Sources {
  readonly base: readonly Candidate[];
  /** Files with the dark values, which do not say so themselves. */
  readonly dark: readonly Candidate[];
  /** Files that define the same tokens again, for another brand or theme. */
  readonly leftOut: readonly Candidate[];
}

/** A file that shares more than this of its tokens with those taken is another edition of them. */
const REPEAT_SHARE = 0.5;

/** Takes each token once: from a resolver before its files, and from a plain name before a variant's. */
export function chooseSources(candidates: readonly Candidate[]): Sources {
  const [base, dark, leftOut]: [Candidate[], Candidate[], Candidate[]] = [[], [], []];

  for (const candidate of candidates.toSorted(byPrecedence)) {
    const isMember = base.some(({ members }) => members.has(candidate.file));
    if (isMember && candidate.kind !== 'script') continue;
    const isOverBase = base.some(({ ids }) => [...candidate.ids].some((id) => ids.has(id)));
    const list = isNamedDark(candidate.name) && isOverBase ? dark : base;
    (isNew(candidate, list) ? list : leftOut).push(candidate);
  }
  const byName = (first: Candidate, second: Candidate): number =>
    first.name < second.name ? -1 : 1;
  const hasBase = ({ ids }: Candidate): number => Math.sign(ids.size);
  const isOwn = ({ isInstalled }: Candidate): number => Number(!isInstalled);
  // A theme's own file has to come after the values that it replaces, and the project's after a library's.
  return {
    base: base.sort((a, b) => hasBase(b) - hasBase(a) || isOwn(a) - isOwn(b) || byName(a, b)),
    dark: dark.sort(byName),
    leftOut,
  };
}

function isNew(
  { ids, definitions, kind, isInstalled }: Candidate,
  all: readonly Candidate[],
): boolean {
  // What an application sets over a library is in effect, and a variable in Sass is not the one in CSS.
  const taken = all.filter(
    (other) =>
      other.isInstalled === isInstalled && (other.kind === 'variables') === (kind === 'variables'),
  );
  // Of the files that hold only a theme, the dark one is enough to keep fixes safe.
  if (ids.size === 0)
    return definitions.every(({ when }) => when?.all.every((theme) => theme === 'dark'));
  const repeated = [...ids].filter((id) => taken.some((other) => other.ids.has(id)));
  return repeated.length <= ids.size * REPEAT_SHARE;
}

function byPrecedence(first: Candidate, second: Candidate): number {
  const rank = (candidate: Candidate): number => {
    if (candidate.kind === 'data' && candidate.members.size > 0) return 0;
    const has = (pattern: RegExp): boolean =>
      wordsOf([candidate.name]).some((word) => pattern.test(word));
    const tier = isNamedDark(candidate.name) ? 3 : has(/^(?:light|default|base)$/) ? 1 : 2;
    // A theme of high contrast is there for those who ask for it.
    return has(/^(?:high|contrast|hc)$/) ? tier + 0.5 : tier;
  };
  return rank(first) - rank(second) || first.name.length - second.name.length;
}

/** The stylesheets whose variables are, for the most part, these tokens. */
export async function findGenerated(
  { base }: Sources,
  stylesheets: readonly Candidate[],
  host: TokenHost,
): Promise<Candidate[]> {
  const paths = new Map(
    base.flatMap(({ definitions }) => definitions.map(({ path }) => [toId(path), path] as const)),
  );
  const generated: Candidate[] = [];
  for (const sheet of stylesheets) {
    const names = await GeneratedNames.read([sheet.file], '--', host);
    if (names.match(paths).size > Math.min(paths.size, [...names.names()].length) * REPEAT_SHARE)
      generated.push(sheet);
  }
  return [...chooseSources(generated).base];
}
