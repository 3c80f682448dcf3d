import path from 'node:path';
import { relativePosix } from '../../config/files/file-globs.js';
import { canParse } from '../../parsers/parse-source.js';
import { guessPlatform } from '../../project/surroundings/platform.js';
import { lineOf } from '../../text/line-index.js';
import { isInstalled } from '../../text/package-paths.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { splitFontShorthand } from '../../values/font.js';
import { BROWSER_FONT_SIZE, type RootFontSize } from '../../values/quantity.js';
import { readTerms } from '../../values/terms.js';
import type { Codebase } from '../codebase.js';
import { MODULE_FILE } from '../loads/mentions.js';
import { conditionOn, reachOf, skinOf, startsPages } from '../loads/reach.js';
import { Settings, type Setting } from '../root-styles.js';
import { SizeEvaluator, type Size } from './evaluate.js';

/** The font size that the code gives the root, and the place that decides it. */
export interface FoundRootSize {
  readonly size: RootFontSize;
  /** Whether it only counts as varying because it cannot be worked out. */
  readonly isUnknown: boolean;
  readonly file: string;
  readonly line: number;
}

interface Sighting {
  readonly size: Size;
  readonly file: string;
  readonly line: number;
  /** Whether it only restates the browser's size, as a reset does, and so gives way to any other. */
  readonly isReset?: boolean;
  readonly isConditional?: boolean;
}

const MAY_SET_SIZE = /(?:\bhtml\b|:root|(?:^|[\s,}])\*\s*[,{])/i;
const RESET = /^(?:100(?:\.01)?%|1r?em|medium|initial|inherit|unset|revert)$/;
const WHOLE_PAGE = /<html\b[^]*<\/html>/i;

const ROOT_ELEMENT = String.raw`(?:documentElement|querySelector(?:<\w+>)?\(["'](?:html|:root)["']\)|getElementsByTagName\(["']html["']\)\[0\])`;
const ROOT_ALIAS = new RegExp(String.raw`\b(\w+)\s*=\s*[\w.]*${ROOT_ELEMENT}(?![.\w])`, 'g');
const SETS_SIZE = String.raw`[!?]?\.style\.(?:fontSize\s*=(?!=)|setProperty\(\s*["']font-size)`;

/** The global styles of a library that no parser knows: `html: { fontSize: 14 }`. */
const ROOT_OBJECT =
  /(?<![\w.-])(?:html|:root)(?:,\s?body)?["']?\s*[:,]\s*\{[^{}]*?\bfontSize\s*:\s*["']?([^"',}\n]+)/;
const SIZE_CLASS =
  /(?:<html\b[^>]*\bclass(?:Name)?=[^>]*?|(?<![\w.-])(?:html|:root)\s*\{[^{}]*@apply[^;}]*?)\btext-(?:xs|sm|lg|\d?xl)\b/;

/** Looks in some files of an application, and in the stylesheets that those load. */
export async function findRootSize(
  own: readonly string[],
  codebase: Codebase,
): Promise<FoundRootSize | undefined> {
  const { graph } = codebase;
  const loaded = [...graph.below(own)].filter((file) => STYLESHEET_FILE.test(file));
  const files = [...new Set([...own, ...loaded])].filter(canParse);
  const settings = new Settings();
  const evaluator = new SizeEvaluator(files, settings, graph.textOf);

  const sightings: Sighting[] = [];
  for (const file of files) {
    const text = graph.textOf(file);
    if (!/font|text-/i.test(text) || !isForPages(file, text, codebase)) continue;
    const declared = MAY_SET_SIZE.test(text) ? await settings.in(file) : [];
    const condition = declared.length > 0 ? conditionOn(file, codebase) : undefined;
    if (condition === 'print') continue;
    const found = await sightingsIn(
      condition ? declared.map((setting) => ({ ...setting, isPlain: false })) : declared,
      evaluator,
    );
    // What a library leaves to its users is mostly not set at all.
    sightings.push(...found.filter(({ size }) => !isInstalled(file) || size !== 'unknown'));
    if (found.length === 0 && !isInstalled(file))
      sightings.push(...(await inText(file, text, evaluator)));
  }
  return conclude(sightings, own, codebase);
}

/** An e-mail has a root of its own, and so has a page that loads nothing of the application. */
function isForPages(file: string, text: string, { graph, root }: Codebase): boolean {
  const standsAlone =
    !MODULE_FILE.test(file) &&
    WHOLE_PAGE.test(text) &&
    !/\{[{%]|<%|%\w+[.%]|<app-root/.test(text) &&
    !graph.loadsIn(file).some(({ targets }) => targets.length > 0) &&
    path.basename(file) !== 'index.html';
  return !standsAlone && guessPlatform(relativePosix(root, file), text) === undefined;
}

async function sightingsIn(
  declared: readonly Setting[],
  evaluator: SizeEvaluator,
): Promise<Sighting[]> {
  const sizes = declared.filter(
    ({ element, property, queries }) =>
      element === 'html' &&
      (property === 'font-size' || property === 'font') &&
      !queries.some((query) => /^@media\s+(?:only\s+)?print\b[^,]*$/.test(query)),
  );
  const stated = sizes.filter((item) => item.isPlain && !RESET.test(sizeIn(item)));
  // A rule that names the root outweighs one for `*`, wherever that stands.
  const plain = stated.findLast(({ selectors }) => !selectors.includes('*')) ?? stated.at(-1);
  const counted = sizes.filter((item) => !item.isPlain || item === (plain ?? item));

  const sightings: Sighting[] = [];
  for (const setting of counted) {
    const { file, line, isPlain } = setting;
    const value = sizeIn(setting);
    const isReset = isPlain && RESET.test(value);
    for (const size of isReset ? [BROWSER_FONT_SIZE] : await evaluator.sizesOf(value, file))
      sightings.push({ size, file, line, isReset, isConditional: !isPlain });
  }
  return sightings;
}

function sizeIn({ property, value }: Setting): string {
  return property === 'font' ? (splitFontShorthand(readTerms(value))?.size.text ?? value) : value;
}

/** What is no declaration: a script that sets the size, a class, or an object of global styles. */
async function inText(file: string, text: string, evaluator: SizeEvaluator): Promise<Sighting[]> {
  const roots = [
    ROOT_ELEMENT,
    ...Array.from(text.matchAll(ROOT_ALIAS), ([, name = '']) => `\\b${name}`),
  ];
  const script = new RegExp(`(?:${roots.join('|')})${SETS_SIZE}`);
  if (script.test(text)) return [{ size: 'varies', file, line: lineOf(text, script) }];
  if (SIZE_CLASS.test(text)) return [{ size: 'unknown', file, line: lineOf(text, SIZE_CLASS) }];

  const value = MODULE_FILE.test(file) ? ROOT_OBJECT.exec(text)?.[1]?.trim() : undefined;
  if (value === undefined) return [];
  const line = lineOf(text, ROOT_OBJECT);
  const sizes = await evaluator.sizesOf(value, file);
  return sizes.map((size) => ({ size, file, line, isReset: RESET.test(value) }));
}

function conclude(
  sightings: readonly Sighting[],
  own: readonly string[],
  codebase: Codebase,
): FoundRootSize | undefined {
  const hasBase = sightings.some(({ isReset, isConditional }) => !isReset && !isConditional);
  const counted = hasBase ? sightings.filter(({ isReset }) => !isReset) : sightings;
  const [first] = counted;
  if (!first) return undefined;
  // Where no condition holds, the size is the browser's unless something else sets it.
  const base = hasBase ? first.size : BROWSER_FONT_SIZE;

  const odd =
    counted.find(({ size }) => size === 'varies') ??
    counted.find(({ size }) => size !== base || size === 'unknown');
  if (odd) return { ...odd, size: 'varies', isUnknown: odd.size === 'unknown' };
  const isShared = first.size === BROWSER_FONT_SIZE || isEverywhere(counted, own, codebase);
  const size = typeof first.size === 'number' && isShared ? first.size : 'varies';
  return { ...first, size, isUnknown: false };
}

/** A size that only one route, one skin or one of several applications, sets is not that of the others. */
function isEverywhere(
  sightings: readonly Sighting[],
  own: readonly string[],
  codebase: Codebase,
): boolean {
  const { packages } = codebase;
  const applicationsOf = (file: string): (string | undefined)[] => {
    const reach = STYLESHEET_FILE.test(file) ? reachOf(file, codebase) : undefined;
    const entries = reach?.extent === 'everywhere' ? reach.entries : [];
    return entries
      .filter((entry) => startsPages(entry, codebase))
      .map((entry) => packages.of(path.dirname(entry))?.folder);
  };
  const isPartial = ({ file }: Sighting): boolean => {
    const reach = reachOf(file, codebase);
    if (skinOf(file, codebase) !== undefined) return true;
    return (
      reach.extent === 'partly' &&
      own.filter((item) => reach.files.has(item)).length * 2 < own.length
    );
  };
  const served = new Set(sightings.flatMap(({ file }) => applicationsOf(file)));
  const all = served.size > 0 ? own.flatMap(applicationsOf) : [];
  return !sightings.every(isPartial) && all.every((application) => served.has(application));
}
