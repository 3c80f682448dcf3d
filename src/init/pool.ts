import { variablesOf, type Candidate } from './candidates.js';
import type { Usage } from './usage.js';

/** A stylesheet of styles holds the tokens if the code reads this many of its variables. */
const FEWEST_READ = 4;
const FEWEST_READERS = 2;

/** The candidates that may be the project's tokens. Builds and copies count only for want of others. */
export function choosePool(
  own: readonly Candidate[],
  installed: readonly Candidate[],
  usage: Usage,
): Candidate[] {
  const plain = own.filter(({ isAmongStyles }) => !isAmongStyles);
  // A copy of a library has tokens as the installed package would, if the code reads them.
  const copies = plain
    .filter((item) => item.standing === 'foreign' && usage.readersOf(item).size > 0)
    .map((item) => ({ ...item, isInstalled: true }));
  const written = [
    ...installed,
    ...copies,
    ...plain.filter(({ standing }) => standing === 'source'),
  ];
  const pool = [...written, ...findAmongStyles(own, written, usage)];
  return pool.length > 0 ? pool : plain.filter(({ isIgnored }) => !isIgnored);
}

/** The main stylesheet of a site may open with the tokens. It does if the code reads them about as widely as any others. */
function findAmongStyles(
  own: readonly Candidate[],
  others: readonly Candidate[],
  usage: Usage,
): Candidate[] {
  const reach = (item: Candidate): number => usage.readersOf(item).size;
  const readOf = (item: Candidate): string[] =>
    [...variablesOf(item)].filter(
      (name) => name.startsWith('--') && usage.filesReading(name).length > 0,
    );
  const [best] = own
    .filter(({ isAmongStyles, standing }) => isAmongStyles === true && standing === 'source')
    .sort((a, b) => reach(b) - reach(a) || readOf(b).length - readOf(a).length);
  if (!best) return [];

  const rivals = others.filter(({ kind }) => kind === 'properties');
  const supplied = new Set(rivals.flatMap(readOf));
  const added = readOf(best).filter((name) => !supplied.has(name));
  const leads =
    others.length === 0 || reach(best) >= Math.max(FEWEST_READERS, usage.reachOf(rivals) / 2);
  return leads && added.length >= FEWEST_READ ? [best] : [];
}
