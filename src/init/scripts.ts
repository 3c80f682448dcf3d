import path from 'node:path';
import type { CodeFile } from '../setup/code.js';
import { colorsIn, isNamedForTheme, PALETTE_SIZE, wordsAround } from '../setup/palettes.js';
import { isNamedDark } from '../text/dark-name.js';
import { splitWords } from '../text/words.js';
import { isScript, type TokenHost } from '../tokens/read/carriers/open.js';
import { readSources } from '../tokens/read/read-sources.js';
import { MAKES_THEME } from '../tokens/read/scripts/theme-makers.js';
import { parseColor } from '../values/color.js';
import { describe, type Candidate } from './candidates.js';
import type { Usage } from './usage.js';

const NOT_A_MODULE = /\.(?:d|test|spec|stories|config)\.\w+$/;
const CONSTANTS_WORD = /^(?:constants?|styles?|design|variables|vars|brand)$/;

const DEFAULT_WORD = /^(?:default|light|base|main|theme)$/;

/** Fewer may be a theme, its dark side and their index. */
const FEWEST_SKINS = 4;
const FEWEST_TOKENS = 2;
const HANDED_ON_SHARE = 0.9;

/** A second module of tokens has this many readers, or it is one feature's own. */
const COMPANION_READERS = 2;

/** The modules that hold a theme or a palette, and those beside them that hold other tokens. None is run. */
export async function findScriptCandidates(
  code: readonly CodeFile[],
  host: TokenHost,
): Promise<Candidate[]> {
  const scripts = code.filter(({ file }) => isScript(file) && !NOT_A_MODULE.test(file));
  const found = await examineAll(scripts.filter(mayHoldTheme), host);
  const folders = new Set(found.map(({ file }) => path.dirname(file)));
  const isNeighbour = (entry: CodeFile): boolean =>
    folders.has(path.dirname(entry.file)) &&
    !mayHoldTheme(entry) &&
    !entry.file.endsWith('x') &&
    wordsAround(entry).some((word) => CONSTANTS_WORD.test(word));
  return [...found, ...(await examineAll(scripts.filter(isNeighbour), host))];
}

function mayHoldTheme(file: CodeFile): boolean {
  if (file.text.includes('Theme') && MAKES_THEME.test(file.text)) return true;
  if (isNamedForTheme(file)) return !file.file.endsWith('x') || colorsIn(file) > 0;
  return (
    wordsAround(file).some((word) => CONSTANTS_WORD.test(word)) && colorsIn(file) >= FEWEST_TOKENS
  );
}

async function examineAll(files: readonly CodeFile[], host: TokenHost): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { file, name, standing, isIgnored } of files) {
    const contents = await readSources([{ documents: [{ script: file }], layer: '' }], host).catch(
      () => undefined,
    );
    if (!contents || contents.definitions.length < FEWEST_TOKENS) continue;
    const kind = contents.dialects.size > 0 ? 'data' : 'script';
    candidates.push({
      ...describe(contents, kind),
      file,
      name,
      standing,
      isIgnored,
      dialect: undefined,
    });
  }
  return candidates;
}

/** The module that the code reads most, and those that add to it. */
export function chooseScripts(candidates: readonly Candidate[], usage: Usage): Candidate[] {
  const reach = (candidate: Candidate): number => usage.readersOf(candidate).size;
  const standing = (candidate: Candidate): number =>
    Number(isTheme(candidate)) - Number(isNamedDark(candidate.name));
  const ranked = candidates
    .filter((candidate) => !handsOn(candidate, candidates))
    .filter(
      (candidate) =>
        reach(candidate) > 0 || isTheme(candidate) || colorCount(candidate) >= PALETTE_SIZE,
    )
    .sort((a, b) => reach(b) - reach(a) || standing(b) - standing(a) || b.ids.size - a.ids.size);
  if (!ranked[0]) return [];
  const skins = skinsLike(ranked[0], candidates);
  const main = defaultAmong(skins, ranked[0]);
  const others = ranked.filter(
    (item) => item !== main && (!skins.includes(item) || isNamedDark(item.name)),
  );

  const isBeside = ({ file }: Candidate): boolean =>
    path.dirname(file) === path.dirname(main.file) || main.members.has(file);
  const sharesNames = ({ ids }: Candidate): boolean => [...ids].some((id) => main.ids.has(id));
  const companions = others.filter((candidate) =>
    sharesNames(candidate)
      ? isNamedDark(candidate.name) && !main.members.has(candidate.file)
      : isBeside(candidate) &&
        reach(candidate) >= Math.min(COMPANION_READERS, Math.max(1, reach(main))),
  );
  const sides = darkSidesAmong(companions.filter(sharesNames), main);
  return [main, ...companions.filter((item) => !sharesNames(item) || sides.includes(item))];
}

/** Of several dark themes, the one that is named only so and has most of the main one's names. */
function darkSidesAmong(darks: readonly Candidate[], main: Candidate): Candidate[] {
  const isPlain = ({ file }: Candidate): number =>
    Number(
      splitWords(path.parse(file).name).every((word) => word === 'dark' || DEFAULT_WORD.test(word)),
    );
  const shared = ({ ids }: Candidate): string[] => [...ids].filter((id) => main.ids.has(id));
  const ranked = darks.toSorted(
    (a, b) => isPlain(b) - isPlain(a) || shared(b).length - shared(a).length,
  );
  const [best] = ranked;
  return ranked.filter((item) => item === best || !shared(item).some((id) => best?.ids.has(id)));
}

/** The modules of one folder that give values to the same names, if there are many. */
function skinsLike(fullest: Candidate, all: readonly Candidate[]): Candidate[] {
  // The path of a skin's token may start with the skin's name.
  const endsOf = ({ definitions }: Candidate): string[] =>
    definitions.map((definition) => definition.path.slice(-2).join('.'));
  const ends = new Set(endsOf(fullest));
  const skins = all.filter(
    (item) =>
      path.dirname(item.file) === path.dirname(fullest.file) &&
      endsOf(item).some((end) => ends.has(end)),
  );
  return skins.length < FEWEST_SKINS ? [] : skins;
}

/** The fullest skin explains most reads. It is their list, or else a name, that tells the default. */
function defaultAmong(skins: readonly Candidate[], fullest: Candidate): Candidate {
  const themeCount = ({ definitions }: Candidate): number =>
    new Set(definitions.flatMap(({ when }) => when?.all ?? [])).size;
  const list = skins.find((item) => item.members.has(fullest.file) && themeCount(item) > 1);
  const isDefault = ({ file }: Candidate): boolean =>
    splitWords(path.parse(file).name).every((word) => DEFAULT_WORD.test(word));
  return list ?? skins.find(isDefault) ?? fullest;
}

/** An index file, or a component that provides the theme, has little that the modules behind it lack. */
function handsOn({ file, ids, members }: Candidate, all: readonly Candidate[]): boolean {
  const behind = all.filter((other) => other.file !== file && members.has(other.file));
  const repeated = [...ids].filter((id) => behind.some((other) => other.ids.has(id)));
  return repeated.length >= ids.size * HANDED_ON_SHARE;
}

export function isTheme({ definitions }: Candidate): boolean {
  return definitions.some(({ references }) => references?.js?.script?.source.path.length === 0);
}

function colorCount({ definitions }: Candidate): number {
  return definitions.filter(({ value }) => parseColor(String(value))).length;
}
