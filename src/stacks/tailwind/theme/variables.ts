import type { ThemeKey } from '../../../values/tailwind.js';
import { namespaceOfScale, SCALE_NAMES } from '../scales.js';

/** The longest first, as `--font-weight-bold` is no font. */
const NAMESPACES = SCALE_NAMES.map((scale) => [namespaceOfScale(scale), scale] as const).sort(
  ([first], [second]) => second.length - first.length,
);

/** The namespaces that start like a shorter one, and are no part of it. */
const APART: Readonly<Record<string, RegExp>> = {
  '--font': /^--font-(?:weight|size)/,
  '--inset': /^--inset-(?:shadow|ring)/,
  '--text': /^--text-(?:color|decoration-(?:color|thickness)|indent|shadow|underline-offset)/,
};

/** The scales whose utility needs no key. */
const BARE_CLASS = /^(?:borderRadius|boxShadow|blur|(?:border|ring|outline)Width)$/;

/** The scale and the key of a variable in `@theme`. A part of one, as `--text-sm--line-height`, has none. */
export function keyOfVariable(variable: string): ThemeKey | undefined {
  const [namespace = '', scale] =
    NAMESPACES.find(([name]) => variable.startsWith(`${name}-`)) ?? [];
  const key = variable.slice(namespace.length + 1);
  const isOther =
    key.includes('--') ||
    variable.startsWith('--font-stretch-') ||
    APART[namespace]?.test(variable) === true;
  return scale === undefined || isOther
    ? undefined
    : { scale, key: key.replace(/(?<=\d)_(?=\d)/, '.'), path: variable };
}

/** The variable that Tailwind 4 makes of a key in a config. */
export function variableOfKey({ scale, key }: Pick<ThemeKey, 'scale' | 'key'>): string {
  const namespace = namespaceOfScale(scale);
  if (key !== 'DEFAULT') return `${namespace}-${key.replaceAll('.', '_')}`;
  return /^(?:border|ring|outline)Width$/.test(scale)
    ? `--default${namespace.slice(1)}`
    : namespace;
}

/** Whether Tailwind 4 has a class for a key in a config. */
export function hasClass({ scale, key }: ThemeKey): boolean {
  return key !== 'DEFAULT' || BARE_CLASS.test(scale);
}

/** Whether `name: initial` takes a variable out. `--spacing-*` takes `--spacing` too. */
export function clears(name: string, variable: string): boolean {
  if (!name.endsWith('-*')) return name === variable;
  const namespace = name.slice(0, -'-*'.length);
  return variable.startsWith(namespace) && !APART[namespace]?.test(variable);
}

export function variablesIn(value: string): string[] {
  return Array.from(value.matchAll(/var\(\s*(--[\w-]+)/g), ([, name = '']) => name);
}
