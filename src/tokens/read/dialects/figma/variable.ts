import { isList, memberOf } from '../../../../data/records.js';
import {
  inferCategory,
  inferCategoryOfBareLength,
} from '../../../../meaning/category/infer-category.js';
import { splitSlant } from '../../../../values/font.js';
import { roundAmount } from '../../../../values/quantity.js';
import type { Category, Surface } from '../../../../values/roles.js';
import { inferType } from '../../../resolve/infer-type.js';
import type { Definition } from '../../definition.js';
import { toLineHeight } from '../studio/values.js';

const SCOPE_CATEGORIES: ReadonlyMap<unknown, Category | null> = new Map([
  ['GAP', 'spacing'],
  ['CORNER_RADIUS', 'borderRadius'],
  ['STROKE_FLOAT', 'borderWidths'],
  ['OPACITY', 'opacity'],
  ['FONT_SIZE', 'fontSizes'],
  ['FONT_WEIGHT', 'fontWeights'],
  ['FONT_STYLE', 'fontWeights'],
  ['FONT_FAMILY', 'fonts'],
  ['LINE_HEIGHT', 'lineHeights'],
  ['LETTER_SPACING', 'letterSpacings'],
  ['WIDTH_HEIGHT', null],
  ['PARAGRAPH_SPACING', null],
  ['PARAGRAPH_INDENT', null],
]);

const SCOPE_SURFACES: ReadonlyMap<unknown, Surface> = new Map([
  ['TEXT_FILL', 'text'],
  ['FRAME_FILL', 'background'],
  ['SHAPE_FILL', 'background'],
  ['STROKE_COLOR', 'border'],
]);

/** Figma keeps single-precision floats, which are exact to about this many decimals. */
const FIGMA_DECIMALS = 4;

export function isFigmaVariable({ extensions = {} }: Definition): boolean {
  return Object.keys(extensions).some((key) => key.startsWith('com.figma.'));
}

/** Gives a file's variables the units and the categories that their scopes and their names imply. */
export function refineFigmaVariables(
  definitions: readonly Definition[],
  isVariable: (definition: Definition) => boolean = () => true,
): Definition[] {
  const refined = definitions.map((item) => (isVariable(item) ? refineVariable(item) : item));
  const isOpacity = (item: Definition): boolean =>
    item.category === 'opacity' && item.type === 'number' && isVariable(item);

  // Figma counts opacity in percent, but a file that never passes 1 was filled from code.
  const isInPercent = refined.some((item) => isOpacity(item) && Number(item.value) > 1);
  const convert: Definition['convert'] = (_, { written }) => {
    const amount = Number.parseFloat(String(written));
    return clean(isInPercent || amount > 1 ? amount / 100 : amount);
  };
  return refined.map((item) => (isOpacity(item) ? { ...item, convert } : item));
}

function clean(value: unknown): unknown {
  return typeof value === 'number' ? roundAmount(value, FIGMA_DECIMALS) : value;
}

function refineVariable(definition: Definition): Definition {
  const { extensions = {}, type, path } = definition;
  const listed = extensions['com.figma.scopes'];
  const scopes = isList(listed) ? listed : [];
  const webName = memberOf(extensions['com.figma.codeSyntax'], 'WEB');
  const css = /^(?:var\()?(--[\w-]+)\)?$/.exec(String(webName))?.[1];
  const named = { ...definition, references: css ? { css } : undefined };

  if (type === 'color') {
    const [surface, ...others] = new Set(scopes.map((scope) => SCOPE_SURFACES.get(scope)));
    return { ...named, surface: others.length === 0 ? surface : undefined };
  }

  const scoped = scopes
    .map((scope) => SCOPE_CATEGORIES.get(scope))
    .filter((item) => item !== undefined);
  if (type === 'string') {
    if (scoped.includes('fonts')) return { ...named, type: 'fontFamily' };
    const isWeight = inferType(['weight'], splitSlant(definition.value).weight) === 'fontWeight';
    if (isWeight && scoped.includes('fontWeights'))
      return {
        ...named,
        type: 'fontWeight',
        category: splitSlant(definition.value).slant ? null : undefined,
      };
    return { ...named, type: undefined };
  }
  return type === 'number' ? refineNumber(named, chooseCategory(scoped, path)) : named;
}

/** One scope decides; between several, or with none, the name does. */
function chooseCategory(
  scoped: readonly (Category | null)[],
  path: readonly string[],
): Category | null | undefined {
  const byName = inferCategory(path, 'number') ?? inferCategoryOfBareLength(path);
  if (scoped.length === 0 || (byName !== undefined && scoped.includes(byName))) return byName;
  return scoped.find((category) => category !== null) ?? null;
}

function refineNumber(definition: Definition, category: Category | null | undefined): Definition {
  const refined = { ...definition, category, convert: clean };

  switch (category) {
    case 'lineHeights':
      return { ...refined, convert: (_, { written }) => toLineHeight(clean(written)) };
    case 'fontWeights':
      return { ...refined, type: 'fontWeight' };
    case 'opacity':
    case 'zIndex':
      return refined;
    case undefined:
      return /duration|delay/i.test(definition.path.join())
        ? { ...refined, type: 'duration' }
        : refined;
    default:
      return { ...refined, type: 'dimension' };
  }
}
