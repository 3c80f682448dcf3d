import type { Category, Surface } from '../values/roles.js';
import { inferCategory, inferSurface } from './infer-category.js';
import type { Definition } from './read/definition.js';
import type { Token } from './token.js';

export interface Classification {
  readonly category: Category | null;
  readonly categories: readonly Category[];
  readonly surface: Surface | undefined;
  /** A length whose name does not say what it is for. */
  readonly isGeneralLength: boolean;
}

export interface ClassifyInput {
  readonly definition: Definition;
  readonly type: string | undefined;
  /** The categories that the config puts it in. */
  readonly configured: readonly Category[];
  readonly aliasTarget: Token | undefined;
}

/** The config decides, then the dialect, then the name, and last the token that it is an alias of. */
export function classify({
  definition,
  type,
  configured,
  aliasTarget,
}: ClassifyInput): Classification {
  const { path } = definition;
  const stated = configured[0] ?? definition.category;
  const inferred = stated === undefined ? inferCategory(path, type) : stated;
  const category = inferred === undefined ? (aliasTarget?.category ?? undefined) : inferred;

  const isColor = category === 'colors' || category === 'borderColors';
  const surface = isColor ? (definition.surface ?? inferSurface(path)) : undefined;
  if (category === 'colors' && surface === 'border' && stated === undefined) {
    return {
      category: 'borderColors',
      categories: ['borderColors', 'colors'],
      surface,
      isGeneralLength: false,
    };
  }
  return {
    category: category ?? null,
    categories: configured.length > 0 ? configured : category ? [category] : [],
    surface: category === 'borderColors' ? 'border' : surface,
    isGeneralLength: type === 'dimension' && category === undefined,
  };
}
