import path from 'node:path';
import { isInside } from '../config/files/file-globs.js';
import { groupBy } from '../data/group-by.js';
import { Packages } from '../project/surroundings/packages.js';
import type { CodeFile } from '../setup/code.js';
import { hasStyles } from '../setup/inventory.js';
import { packageNameOf } from '../text/package-paths.js';
import type { Candidate } from './candidates.js';
import { isTheme } from './scripts.js';
import type { Usage } from './usage.js';

/** How a repository's packages share its tokens. */
export interface PackageSets {
  /** The candidates for the config at the root. */
  readonly main: readonly Candidate[];
  /** The folders of the packages that have other tokens, each with those. */
  readonly others: ReadonlyMap<string, readonly Candidate[]>;
  /** The folders of the packages that get no tokens at all. */
  readonly unreached: readonly string[];
}

/** A package of the repository, or an installed one, that has tokens. */
interface Home {
  /** Nothing for an installed one. */
  readonly folder: string | undefined;
  readonly name: string | undefined;
  readonly candidates: readonly Candidate[];
}

/** A package of the repository. */
interface Member {
  readonly folder: string;
  readonly name: string | undefined;
  readonly dependencies: readonly string[];
  readonly hasStyles: boolean;
  /** The ids that it reads of each home, once for each file that does. */
  readonly reads: ReadonlyMap<Home, readonly string[]>;
}

/** A package that takes more than this share of its tokens from the main set only adds to that. */
const BORROWED_SHARE = 0.2;
/** A module of plain constants is a package's own set once this many of its files with styles read it. */
const STYLED_READERS = 3;
/** Fewer variables only override the main set's. */
const EDITION_SIZE = 12;

/** Gives each package the tokens that it reads most, or else those that it holds or depends on. */
export function findPackageSets(
  root: string,
  candidates: readonly Candidate[],
  usage: Usage,
  packages: Packages,
): PackageSets {
  const folderOf = ({ file }: { file: string }): string => {
    const folder = packages.of(path.dirname(file))?.folder ?? root;
    return isInside(root, folder) ? folder : root;
  };
  const homes = Array.from(
    groupBy(candidates, (item) => (item.isInstalled ? packageNameOf(item.name) : folderOf(item))),
    ([key, own]): Home =>
      path.isAbsolute(key)
        ? { folder: key, name: packages.of(key)?.name, candidates: own }
        : { folder: undefined, name: key, candidates: own },
  );
  const members = Array.from(groupBy(usage.code, folderOf), ([folder, files]): Member => {
    const { name, dependencies = [] } = packages.of(folder) ?? {};
    const reads = readsOf(folder, files, homes, usage);
    return {
      folder,
      name,
      dependencies,
      reads,
      hasStyles: files.some((file) => hasStyles(file.name)),
    };
  });

  const suppliers = findSuppliers(members, homes);
  const weightOf = (home: Home): number =>
    members.reduce(
      (sum, member) =>
        sum + (suppliers.get(member) === home ? (member.reads.get(home)?.length ?? 0) : 0),
      0,
    );
  const atRoot = members.find(
    ({ folder, hasStyles: isStyled, reads }) => folder === root && isStyled && reads.size > 0,
  );
  const main =
    (atRoot && suppliers.get(atRoot)) ?? homes.toSorted((a, b) => weightOf(b) - weightOf(a))[0];
  if (!main || weightOf(main) === 0) return { main: candidates, others: new Map(), unreached: [] };

  const withMain = new Set(
    members.flatMap((member) => (suppliers.get(member) === main ? homesOf(member, main) : [])),
  );
  const others = new Map<string, Home[]>();
  for (const [member, home] of suppliers) {
    if (
      member.folder !== root &&
      member.hasStyles &&
      !withMain.has(home) &&
      standsApart(member, home, main)
    )
      others.set(member.folder, homesOf(member, home));
  }

  const supplied = Array.from(suppliers.keys(), ({ folder }) => folder);
  const unreached = members
    .filter(
      ({ folder, hasStyles: isStyled }) =>
        isStyled && folder !== root && !supplied.some((other) => isInside(folder, other)),
    )
    .map(({ folder }) => folder);
  const apart = new Set([...others.values()].flat());
  // Token data serves whatever is built from it, wherever it lies.
  const isIdle = ({ folder = '' }: Home, { kind }: Candidate): boolean =>
    kind !== 'data' && unreached.includes(folder);
  return {
    main: homes.flatMap((home) =>
      home.candidates.filter(
        (item) => withMain.has(home) || !(apart.has(home) || isIdle(home, item)),
      ),
    ),
    others: new Map(
      Array.from(others, ([folder, own]) => [folder, own.flatMap((home) => home.candidates)]),
    ),
    unreached,
  };
}

function findSuppliers(members: readonly Member[], homes: readonly Home[]): Map<Member, Home> {
  const suppliers = new Map<Member, Home>();
  for (const member of members) {
    const nearness = ({ folder, name = '' }: Home): number =>
      folder === member.folder ? 2 : Number(member.dependencies.includes(name));
    const [best] = Array.from(member.reads, ([home, ids]) => ({
      home,
      count: new Set(ids).size,
    })).sort(
      (first, second) => second.count - first.count || nearness(second.home) - nearness(first.home),
    );
    const own = homes.find(({ folder }) => folder === member.folder);
    if (best) suppliers.set(member, own && repeatsSet(own, best.home) ? own : best.home);
  }

  const readers = [...suppliers];
  for (const member of members.filter((item) => !suppliers.has(item))) {
    const [, home] =
      readers.find(
        ([, { folder, name = '' }]) =>
          folder === member.folder || member.dependencies.includes(name),
      ) ??
      readers.find(([{ name = '' }]) => member.dependencies.includes(name)) ??
      [];
    // A library's components read a theme, even if the package's own code never does.
    const supplier =
      home ??
      homes.find(({ folder, candidates }) => folder === member.folder && candidates.some(isTheme));
    if (supplier) suppliers.set(member, supplier);
  }
  return suppliers;
}

/** Beside its supplier, a package reads its own tokens and those of its libraries. */
function homesOf({ folder, reads }: Member, supplier: Home): Home[] {
  return [
    supplier,
    ...[...reads.keys()].filter((home) => home !== supplier && (home.folder ?? folder) === folder),
  ];
}

function standsApart({ reads }: Member, home: Home, main: Home): boolean {
  const own = new Set(reads.get(home));
  const borrowed = new Set(reads.get(main)?.filter((id) => !own.has(id)));
  const addsNothing = borrowed.size <= own.size * BORROWED_SHARE || repeatsSet(home, main);
  return addsNothing && !extendsSet(home.candidates, main.candidates);
}

/** A package that declares most of its variables under the main set's names has an edition of its own. */
function repeatsSet(home: Home, main: Home): boolean {
  const ids = home.candidates.flatMap((item) => (item.kind === 'properties' ? [...item.ids] : []));
  const repeated = ids.filter((id) => main.candidates.some((item) => item.ids.has(id)));
  return repeated.length >= EDITION_SIZE && repeated.length * 2 > ids.length;
}

/** A component's token file names its tokens below the set's own name, and adds to the set. */
function extendsSet(candidates: readonly Candidate[], main: readonly Candidate[]): boolean {
  const namesOf = (list: readonly Candidate[]): Set<string | undefined> =>
    new Set(
      list.flatMap(({ kind, definitions, placeholders }) =>
        kind === 'data' ? [...definitions, ...placeholders].map((item) => item.path[0]) : [],
      ),
    );
  const [name, ...others] = namesOf(candidates);
  return (
    name !== undefined &&
    others.length === 0 &&
    namesOf(main).has(name) &&
    !/^colou?rs?$/.test(name)
  );
}

function readsOf(
  folder: string,
  files: readonly CodeFile[],
  homes: readonly Home[],
  usage: Usage,
): Map<Home, string[]> {
  const defined = new Set(files.flatMap((file) => [...file.defined]));
  const own = new Set(files);
  // A server or a canvas has constants of colours too.
  const isUsedForStyles = (candidate: Candidate): boolean =>
    candidate.kind !== 'script' ||
    isTheme(candidate) ||
    [...usage.readersOf(candidate).keys()].filter((file) => own.has(file) && hasStyles(file.name))
      .length >= STYLED_READERS;
  const reads = homes.map((home) => {
    const ids = home.candidates
      .filter(isUsedForStyles)
      .flatMap((candidate) =>
        [...usage.readersOf(candidate)].flatMap(([file, read]) => (own.has(file) ? [...read] : [])),
      );
    // A variable that the package sets itself only has the name of another package's token.
    return [
      home,
      (home.folder ?? folder) === folder ? ids : ids.filter((id) => !defined.has(`--${id}`)),
    ] as const;
  });
  return new Map(reads.filter(([, ids]) => ids.length > 0));
}
