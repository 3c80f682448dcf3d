import { isInstalled } from '../../text/package-paths.js';
import type { LibraryToken, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { placeOf, type Binding } from '../shared/sass/compilation.js';
import { isMap, textOf } from '../shared/sass/functions.js';
import { bindingOf, valueIn, type Build } from './build.js';
import { SASS_TOKENS, traitsOf } from './scales.js';

export interface Builds {
  /** The package as it comes. */
  readonly standard: Build;
  /** The project's own, if it compiles Bootstrap's Sass. */
  readonly own: Build | undefined;
  /** The one whose custom properties the page has, if any. */
  readonly onPage: Build | undefined;
  /** Its other skins. */
  readonly skins: readonly Build[];
  /** Its own as it would be after each file of variables that is not seen to be loaded. */
  readonly guesses: readonly { readonly file: string; readonly build: Build }[];
  /** What puts every token in doubt. */
  readonly doubt: string | undefined;
}

const NOT_WORKED_OUT = 'Your Sass gives it a value that only the compiler can work out.';
const SKINNED = 'Another of your stylesheets builds Bootstrap with another value for it.';
const DERIVED = 'It has this value only where your own variables are loaded before Bootstrap’s.';

export function tokensOf(builds: Builds, project: ThemeProject): LibraryToken[] {
  const { standard, own, onPage } = builds;
  const onlyInSass = [...(own?.scope.keys() ?? [])]
    .filter((variable) => SASS_TOKENS.test(variable) && standard.scope.has(variable))
    .map((variable) => variable.slice(1));
  const unlisted = onPage?.isPartial ? standard.light.keys() : [];
  const names = new Set([...(onPage?.light.keys() ?? []), ...unlisted, ...onlyInSass]);
  return [...names].flatMap((name) => tokenOf(name, builds, project) ?? []);
}

function tokenOf(name: string, builds: Builds, project: ThemeProject): LibraryToken | undefined {
  const { standard, own, onPage, skins, guesses } = builds;
  const hasVariable = onPage?.light.has(name) ?? false;
  const build = (hasVariable ? onPage : own) ?? standard;
  const known = valueIn(build, name);
  const value = known ?? valueIn(standard, name);
  if (value === undefined || /^(?:null|inherit)$/.test(value)) return undefined;
  // Some Sass variables only pass on a custom property.
  if (!hasVariable && value.includes('var(')) return undefined;

  const dark = build.dark.has(name) ? (build.dark.get(name) ?? standard.dark.get(name)) : undefined;
  const differs = (other: Build): boolean => valueIn(other, name) !== known;
  const guess = guesses.find((item) => differs(item.build));
  const binding = own && bindingOf(name, own);
  const isOwn = binding !== undefined && isInProject(binding);
  // A component that loads Bootstrap's variables alone gets their defaults.
  const isDerived = !isOwn && value !== valueIn(standard, name);

  const traits = traitsOf(name, value);
  const isSameInSass = textOf(binding?.value) === value && (dark ?? value) === value;
  const hasSass = isSameInSass && traits.category !== null && !guess && !(hasVariable && isDerived);
  if (!hasVariable && !hasSass) return undefined;

  const isWorkedOut = known !== undefined && (!build.dark.has(name) || build.dark.get(name));
  return {
    path: [`bs-${name}`],
    value,
    themes: { dark },
    ...traits,
    // Sass alone has only a few steps of each kind, and the project's own are meant to be used.
    ...(!hasVariable && traits.category !== 'colors' && { isExactOnly: true }),
    ...(isOwn && hasSass && { isExactOnly: undefined, isNeverOffered: undefined }),
    ...(isBehindThemeColor(name, value, build) && { isNeverOffered: true }),
    variable: hasVariable ? build.prefix + name : undefined,
    sass: hasSass ? binding?.name : undefined,
    classes: classesOf(name, build),
    doubt: [
      builds.doubt,
      !isWorkedOut && NOT_WORKED_OUT,
      guess && `${guess.file} gives it another value, if that is loaded before Bootstrap.`,
      skins.some(differs) && SKINNED,
      hasSass && isDerived && DERIVED,
    ].find((doubt) => typeof doubt === 'string'),
    place: placeOf(hasSass || (isOwn && isSameInSass) ? binding : undefined, project),
  };
}

function isInProject({ file }: Binding): boolean {
  return !isInstalled(file.file);
}

/** `$warning` is made from `$yellow`, and says more. */
function isBehindThemeColor(name: string, value: string, { scope }: Build): boolean {
  const [hues, colors] = ['$colors', '$theme-colors'].map((map) => scope.get(map)?.value);
  const isHue = isMap(hues) && hues.has(name) && !/^(?:white|black)$/.test(name);
  return isHue && isMap(colors) && !colors.has(name) && [...colors.values()].includes(value);
}

function classesOf(name: string, { scope }: Build): string[] | undefined {
  const colors = scope.get('$theme-colors')?.value;
  if (!isMap(colors) || !colors.has(name)) return undefined;
  return ['text', 'bg', 'border'].map((utility) => `${utility}-${name}`);
}
