import { parseColor, toBytes } from '../../values/color.js';
import type { Binding } from '../shared/sass/compilation.js';
import { isMap, mix, type SassValue } from '../shared/sass/functions.js';

/** A variable's value, unless only the compiler knows it, and the setting that it follows from. */
export interface Configured {
  readonly value: string | undefined;
  readonly binding?: Binding;
}

/** By their names without the prefix. */
export type Variables = ReadonlyMap<string, Configured>;

/** The Sass maps whose custom properties start with another name. */
const RENAMED: Readonly<Record<string, string | undefined>> = {
  $colors: 'color',
  '$z-index': 'index',
  '$common-component-size': 'component-size',
};

const DERIVED = /^(color-[a-z]+)-(?:rgb|(light|dark)-(\d))$/;

/** Lays the maps of a `with` over the variables of a ready-made stylesheet. */
export function configure(defaults: Variables, bindings: readonly Binding[]): Variables {
  const variables = new Map(defaults);
  const set = (name: string, value: SassValue, binding: Binding): void => {
    if (isMap(value)) {
      for (const [key, inner] of value) {
        const isItself =
          /^(?:|default)$/.test(key) || (key === 'base' && name.startsWith('color-'));
        set(isItself ? name : `${name}-${key}`, inner, binding);
      }
      return;
    }
    // What is unknown may be a whole map.
    for (const other of defaults.keys())
      if (other === name || (value === undefined && other.startsWith(`${name}-`)))
        variables.set(other, { value, binding });
  };
  // `$color-primary` and its like are only read out of `$colors`, and set nothing.
  for (const binding of bindings.filter(({ name }) => !/^\$color-(?!white|black)/.test(name)))
    set(RENAMED[binding.name] ?? binding.name.slice(1), binding.value, binding);
  return variables;
}

/** Mixes anew the steps of each colour whose ingredients are configured. */
export function withSteps(
  variables: Variables,
  blends: Readonly<Record<string, Configured | undefined>>,
): Variables {
  const stepOf = (name: string, given: Configured): Configured => {
    const [, color = '', mode, step] = DERIVED.exec(name) ?? [];
    const [base, blend] = [variables.get(color), blends[mode ?? '']];
    const binding = base?.binding ?? blend?.binding;
    if (!base || !binding || given.binding) return given;
    if (mode) return { value: mix(blend?.value, base.value, `${step ?? ''}0%`), binding };
    const parsed = parseColor(base.value ?? '');
    return { value: parsed && toBytes(parsed).slice(0, 3).join(', '), binding };
  };
  return new Map(Array.from(variables, ([name, given]) => [name, stepOf(name, given)]));
}
