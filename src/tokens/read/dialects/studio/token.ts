import { isDeepStrictEqual } from 'node:util';
import { isList, isRecord, memberOf, type DataRecord } from '../../../../data/records.js';
import { splitSlant } from '../../../../values/font.js';
import { isKnownType, knownTypeLike } from '../../../../values/print/index.js';
import type { Category } from '../../../../values/roles.js';
import type { Definition } from '../../definition.js';
import {
  modify,
  toAngle,
  toBorder,
  toLetterSpacing,
  toLineHeight,
  toShadow,
  toTextKeyword,
  toTypography,
} from './values.js';

type Convert = (value: unknown) => unknown;
type Meaning = readonly [type: string, category?: Category | null, convert?: Convert];

/** The type names of Tokens Studio and Penpot, in lower case. Other tools have taken some up too. */
const TYPES: ReadonlyMap<string, Meaning> = new Map<string, Meaning>([
  ['spacing', ['dimension', 'spacing']],
  ['sizing', ['dimension', null]],
  ['borderradius', ['dimension', 'borderRadius']],
  ['borderwidth', ['dimension', 'borderWidths']],
  ['strokewidth', ['dimension', 'borderWidths']],
  ['fontsize', ['dimension', 'fontSizes']],
  ['fontsizes', ['dimension', 'fontSizes']],
  ['letterspacing', ['dimension', 'letterSpacings', toLetterSpacing]],
  ['paragraphspacing', ['dimension', null]],
  ['paragraphindent', ['dimension', null]],
  ['lineheight', ['number', 'lineHeights', toLineHeight]],
  ['lineheights', ['number', 'lineHeights', toLineHeight]],
  ['fontfamilies', ['fontFamily']],
  ['fontweights', ['fontWeight']],
  ['boxshadow', ['shadow']],
  ['rotation', ['string', null, toAngle]],
  ['textcase', ['string', undefined, toTextKeyword]],
  ['textdecoration', ['string', undefined, toTextKeyword]],
  ['time', ['duration']],
  ['size', ['dimension']],
  ['float', ['number']],
  ...['text', 'other', 'asset', 'composition', 'fontstyle', 'content', 'html'].map(
    (name) => [name, ['string']] as const,
  ),
]);

const COMPOSITES: ReadonlyMap<unknown, Convert> = new Map([
  ['typography', toTypography],
  ['shadow', toShadow],
  ['border', toBorder],
]);

/** Those of them that only Tokens Studio and Penpot write. */
const OWN_TYPE =
  /^(?:spacing|sizing|border(?:Radius|Width)|font(?:Sizes|Families|Weights)|lineHeights|boxShadow|paragraph\w+|text(?:Case|Decoration))$/;

const FREE_TEXT_TYPE = /^(?:text|other|asset|string|content|html)$/;
const DOLLAR_ALIAS = /(?<![\w{.])\$([\p{L}_](?:[\p{L}\p{N}_.-]*[\p{L}\p{N}_])?)/gu;
/** In free text a dollar sign may be just that. */
const WHOLE_DOTTED_ALIAS = /^\$\p{L}[^\s.]*\.\S+$/u;

/** Whether a token shows that its file comes from Tokens Studio. */
export function isStudioToken({ type = '', extensions }: Definition): boolean {
  return OWN_TYPE.test(type) || extensions?.['studio.tokens'] !== undefined;
}

/** What holds for the tokens of a file that Tokens Studio wrote, beyond the names of their types. */
export function readStudioToken(definition: Definition): Definition {
  const { type = '', value } = definition;
  const isText = FREE_TEXT_TYPE.test(type) && !WHOLE_DOTTED_ALIAS.test(String(value));
  const braced = isText ? value : withBracedAliases(value);
  const refined = refineType(
    isDeepStrictEqual(braced, value)
      ? definition
      : { ...definition, value: braced, valueKeys: undefined },
  );
  return { ...refined, convert: COMPOSITES.get(refined.type) ?? refined.convert };
}

/** The plugin's older way to write `{name}` is `$name`. */
function withBracedAliases(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(DOLLAR_ALIAS, '{$1}');
  if (isList(value)) return value.map(withBracedAliases);
  if (!isRecord(value) || '$ref' in value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withBracedAliases(member)]),
  );
}

/** Puts type names, their units and colour modifiers in the model's terms. */
export function refineType(definition: Definition): Definition {
  const [type, category = definition.category, convert = definition.convert] = meaningOf(
    definition.type,
  ) ?? [definition.type];
  const refined = { ...definition, type, convert };

  const modifier = memberOf(definition.extensions?.['studio.tokens'], 'modify');
  if (isRecord(modifier) && (type ?? 'color') === 'color') {
    return {
      ...refined,
      convert: (value, { resolve }) =>
        modify(value, resolve(withBracedAliases(modifier)) as DataRecord),
    };
  }
  if (type === 'color' && String(definition.value).includes('-gradient('))
    return { ...refined, type: 'gradient' };
  // "Bold Italic" is a style of its own, and no stand-in for 700.
  const isSlanted = type === 'fontWeight' && splitSlant(definition.value).slant !== undefined;
  return { ...refined, category: isSlanted ? null : category };
}

/** Files also write `border-radius`, `font_size` and `COLOR`. */
function meaningOf(type: string | undefined): Meaning | undefined {
  if (type === undefined || isKnownType(type)) return undefined;
  const letters = type.toLowerCase().replace(/[-_ ]/g, '');
  const known = knownTypeLike(letters);
  return TYPES.get(letters) ?? (known === undefined ? undefined : [known]);
}
