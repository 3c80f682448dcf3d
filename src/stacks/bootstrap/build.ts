import type { Binding, Compilation, Scope } from '../shared/sass/compilation.js';
import { textOf, unquote } from '../shared/sass/functions.js';

const VARIABLES = /[\\/]bootstrap[\\/]scss[\\/]_variables\.scss$/;
const ROOT = /[\\/]bootstrap[\\/]scss[\\/]_root\.scss$/;

/** What one compilation makes of Bootstrap. */
export interface Build {
  /** Its Sass variables, as they are at the end. */
  readonly scope: Scope;
  /** What the names of its custom properties start with. */
  readonly prefix: string;
  /** Its custom properties by their names after the prefix. None if it leaves out the root's. */
  readonly light: ReadonlyMap<string, string | undefined>;
  readonly dark: ReadonlyMap<string, string | undefined>;
  /** Whether it may have custom properties besides these. */
  readonly isPartial: boolean;
  /** An import above Bootstrap that cannot be followed, and so may set anything. */
  readonly missed: string | undefined;
}

/** Nothing for a compilation that does not take in Bootstrap's variables. */
export function buildOf({
  scopes,
  properties,
  missed,
  partlyRead,
}: Compilation): Build | undefined {
  const files = [...scopes.keys()];
  const index = files.findIndex((file) => VARIABLES.test(file));
  const scope = scopes.get(files[index] ?? '');
  if (!scope) return undefined;

  const ofRoot = properties.filter(({ file }) => ROOT.test(file.file));
  const named = scope.get('$prefix') ?? scope.get('$variable-prefix');
  // Version 4 has no prefix, whatever a project calls so.
  const hasPrefix = scope.has('$variable-prefix');
  const prefix = `--${hasPrefix ? unquote(textOf(named?.value) ?? 'bs-') : ''}`;
  const inScheme = (isDark: boolean): Build['light'] =>
    new Map(
      ofRoot
        .filter(({ within }) => within.some((prelude) => prelude.includes('dark')) === isDark)
        .filter(({ name, value }) => name.startsWith(prefix) && value !== 'null')
        .map(({ name, value }) => [name.slice(prefix.length), value]),
    );
  const light = new Map(inScheme(false));
  // A mixin writes this one, beside its weight.
  if (light.has('body-font-weight'))
    light.set('body-font-size', textOf(scope.get('$font-size-base')?.value));
  return {
    scope,
    prefix,
    light,
    dark: inScheme(true),
    isPartial: [...partlyRead].some((file) => ROOT.test(file)),
    missed: missed.find(({ after, source }) => after <= index && !isBuiltCss(source))?.source,
  };
}

/** The styles that a package ships for a widget set no Sass variable. */
function isBuiltCss(source: string): boolean {
  return /\/(?:dist|css)\//.test(source) && !/variables|s[ac]ss|boots/.test(source);
}

/** The Sass variable that a custom property is made from, or that has this name itself. */
export function bindingOf(name: string, { scope }: Build): Binding | undefined {
  const names = [name, `body-${name}`, name.replace(/^font-/, 'font-family-')];
  return names.map((other) => scope.get(`$${other}`)).find(Boolean);
}

/** The value of a custom property, or else of the Sass variable. */
export function valueIn(build: Build, name: string): string | undefined {
  return build.light.has(name) ? build.light.get(name) : textOf(bindingOf(name, build)?.value);
}
