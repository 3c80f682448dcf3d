import type { AtRule } from 'postcss';
import type { ParsedStylesheet } from '../carriers/stylesheet.js';

export interface Mixin {
  readonly rule: AtRule;
  readonly sheet: ParsedStylesheet;
}

/** By the name under which a stylesheet includes them. */
export type Mixins = ReadonlyMap<string, Mixin>;

/** A theme is often a mixin that a root block includes. With parameters, its values are not known. */
export function findPlainMixins(sheet: ParsedStylesheet): Mixins {
  return new Map(
    sheet.root.nodes.flatMap((rule) =>
      rule.type === 'atrule' && rule.name === 'mixin' && /^[\w-]+$/.test(nameOfMixin(rule))
        ? [[nameOfMixin(rule), { rule, sheet }] as const]
        : [],
    ),
  );
}

export function nameOfMixin({ params }: AtRule): string {
  return params.replace(/\s*\(\s*\)$/, '');
}

/** What a `@use` puts before the names of a module. */
export function namespaceOf(source: string, params: string): string {
  const own = source.replace(/^.*\/_?|\.\w+$/g, '').replace(/^_/, '');
  const name = /["']\s+as\s+([\w*-]+)/.exec(params)?.[1] ?? own;
  return name === '*' ? '' : `${name}.`;
}
