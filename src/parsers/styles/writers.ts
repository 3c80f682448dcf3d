import path from 'node:path';
import type { ValuePart } from '../../values/parts.js';
import type { SassReference } from '../../values/references.js';
import type { Rewrite, Writer, WriteRequest } from '../nodes.js';

/** A module that a Sass file loads. `namespace` is `*` if its members are global there. */
export interface SassModule {
  readonly source: string;
  readonly namespace: string;
}

/** Writes `var(--name)`. */
export const writeCssVariable: Writer = (part, { references, negated, fallback }) => {
  const variable = references.css;
  if (variable === undefined || part.substitution !== 'any') return undefined;
  const call = fallback === undefined ? `var(${variable})` : `var(${variable}, ${fallback})`;
  return rewrite(part, negated ? `calc(-1 * ${call})` : call, variable);
};

function rewrite({ range }: ValuePart, text: string, variable: string): Rewrite {
  return { text, variable, fix: { range, text } };
}

/** Writes `$name` where the token has one, and else `var()`. */
export function sassWriter(property: string, modules: readonly SassModule[]): Writer {
  return (part, request) => {
    const { scss, unwritten } = request.references;
    if (!scss || unwritten?.includes('scss')) return writeCssVariable(part, request);

    const name = sassName(scss, modules);
    if (name === undefined || !mayUseVariable(part, property, scss.variable)) return undefined;
    // Sass evaluates nothing in a custom property unless it is interpolated.
    const isText = property.startsWith('--') && part.substitution === 'any';
    const signed = withSign(name, request);
    return rewrite(
      part,
      isText || part.needsInterpolation ? `#{${signed}}` : signed,
      scss.variable,
    );
  };
}

/** Writes `@name` where the token has one, and else `var()`. */
export function lessWriter(property: string): Writer {
  return (part, request) => {
    const { less, unwritten } = request.references;
    if (less === undefined || unwritten?.includes('less')) return writeCssVariable(part, request);
    return mayUseVariable(part, property, less)
      ? rewrite(part, withSign(less, request), less)
      : undefined;
  };
}

function mayUseVariable(part: ValuePart, property: string, variable: string): boolean {
  return part.substitution !== 'none' && property !== variable;
}

/** The brackets keep a minus after another value from being read as a subtraction. */
function withSign(name: string, { negated }: WriteRequest): string {
  return negated ? `(-${name})` : name;
}

/** Gives nothing if the variable cannot be in scope. */
function sassName(reference: SassReference, modules: readonly SassModule[]): string | undefined {
  const namespace = namespaceOf(reference, modules);
  if (namespace === undefined) return undefined;

  const variable = namespace === '*' ? reference.variable : `${namespace}.${reference.variable}`;
  if (!reference.keys) return variable;

  const map = modules.find(({ source }) => source === 'sass:map')?.namespace;
  const get = map === undefined || map === '*' ? 'map-get' : `${map}.get`;
  return reference.keys.reduce((inner, key) => `${get}(${inner}, ${key})`, variable);
}

function namespaceOf(
  { file, namespace }: SassReference,
  modules: readonly SassModule[],
): string | undefined {
  if (namespace !== undefined) {
    return modules.some((module) => module.namespace === namespace) ? namespace : undefined;
  }
  const own = modules.filter(({ source }) => !source.startsWith('sass:'));
  const direct = own.find(
    ({ source }) => file !== undefined && moduleName(source) === moduleName(file),
  );
  if (direct) return direct.namespace;

  // A file that loads nothing gets its variables from whichever file imports it.
  const mayBeGlobal = own.length === 0 || own.some((module) => module.namespace === '*');
  return mayBeGlobal ? '*' : undefined;
}

/** The namespace that Sass gives a module by default. */
export function moduleName(source: string): string {
  const bare = source.replace(/\.s?[ac]ss$/, '').replace(/[\\/]_?index$/, '');
  return path.basename(bare).replace(/^_|^\w+:/, '');
}
