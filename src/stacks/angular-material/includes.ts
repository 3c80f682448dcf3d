import type { AtRule, Node } from 'postcss';
import type { BlockScope } from '../../tokens/read/dialects/theme-selectors.js';
import type { ThemePlace, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { scopeWithin } from '../shared/declarations.js';
import type { SassModule } from './sass-module.js';

/** An `@include` of `mat.theme` or `mat.theme-overrides`. */
export interface Include {
  readonly mixin: string;
  /** Its arguments as they are written. */
  readonly written: string;
  /** The same so that they stand alone, if they can be worked out. */
  readonly args: string | undefined;
  /** Nothing if it is for a part of the page, or stands in a mixin or a condition. */
  readonly scope: BlockScope | undefined;
  readonly place: ThemePlace;
}

/** A `color-scheme` for the whole page, which decides what `light-dark()` gives. */
export interface ColorScheme {
  readonly value: string;
  readonly scope: BlockScope;
}

const CALL = /^(?:([\w-]+)\.)?(theme(?:-overrides)?)\s*\((.*)\)$/s;

export async function includesIn(module: SassModule, project: ThemeProject): Promise<Include[]> {
  const rules: AtRule[] = [];
  module.root.walkAtRules('include', (rule) => {
    rules.push(rule);
  });

  const includes: Include[] = [];
  for (const rule of rules) {
    const [, namespace = '', mixin, written = ''] = CALL.exec(rule.params) ?? [];
    if (mixin === undefined || !module.isMaterial(namespace)) continue;
    includes.push({
      mixin,
      written,
      args: await module.expand(written),
      scope: scopeOf(rule),
      place: project.placeIn(module.file, rule.source?.start?.offset ?? 0, '@include'.length),
    });
  }
  return includes;
}

export function colorSchemesIn({ root }: SassModule): ColorScheme[] {
  const schemes: ColorScheme[] = [];
  root.walkDecls('color-scheme', (declaration) => {
    const scope = scopeOf(declaration);
    if (scope) schemes.push({ value: declaration.value, scope });
  });
  return schemes;
}

/** Outside of any block, Material declares its variables on the root. */
function scopeOf(node: Node): BlockScope | undefined {
  const within: string[] = [];
  for (let block = node.parent; block && block.type !== 'root'; block = block.parent) {
    const {
      selector,
      name = '',
      params = '',
    } = block as Partial<Record<'selector' | 'name' | 'params', string>>;
    within.unshift(selector ?? `@${name} ${params}`);
  }
  return scopeWithin(within.length > 0 ? within : ['html']);
}
