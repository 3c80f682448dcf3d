import type { Range } from '../../text/range.js';
import type { ValuePart } from '../../values/parts.js';
import type { LibraryNames } from '../../values/references.js';
import { classFor, type TailwindTheme } from '../../values/tailwind.js';
import type { Rewrite } from '../edits.js';
import type { Reference, Speller } from '../site.js';
import { spellCustomProperty } from '../styles/spellers.js';

/** A utility with an arbitrary value. */
export interface ArbitraryClass {
  readonly tailwind: TailwindTheme;
  /** The utility alone: `mt`. */
  readonly name: string;
  /** As it is written, with its sign and prefix: `-tw-mt`. */
  readonly signed: string;
  /** From there to the closing bracket. */
  readonly range: Range;
}

/** Puts the theme's class in place of an arbitrary one. Variants, `!` and a modifier are around it. */
export function spellClass(
  { key, negated = false, alpha }: Extract<Reference, { kind: 'tailwind' }>,
  { tailwind, signed, range }: ArbitraryClass,
): Rewrite {
  const sign = signed.startsWith('-') === negated ? '' : '-';
  const modifier = alpha === undefined ? '' : tailwind.classes.opacityModifier(alpha);
  const text = sign + classFor(signed.replace(/^-/, ''), key.key) + modifier;
  return { text, fix: { range, text }, isClass: true };
}

/** A library's class for a utility. Beside another of that utility, its name would decide which wins. */
export function libraryClassFor(
  utility: string | undefined,
  { classes = [], replacesArbitraryClasses }: LibraryNames,
  list: string,
): string | undefined {
  const start = `${utility ?? ''}-`;
  const rivals = list.split(/\s+/).filter((name) => name.startsWith(start) && !isOtherKind(name));
  if (!replacesArbitraryClasses || rivals.length > 1) return undefined;
  return classes.filter((name) => name.startsWith(start)).sort((a, b) => a.length - b.length)[0];
}

/** Beside `text-[#fff]`, these set something else than a colour. */
function isOtherKind(name: string): boolean {
  return /-(?:\d?x[sl]|sm|base|lg|left|center|right|\d|[trblxy])$/.test(name);
}

/** Puts a `var()` between the brackets. */
export function variableSpeller(
  isWholeValue: (part: ValuePart) => boolean,
  typeHint: string | undefined,
): Speller {
  return (part, reference) => {
    const rewrite = spellCustomProperty(part, reference);
    if (!rewrite || /[_'"[\]]/.test(rewrite.text)) return undefined;
    const hint = isWholeValue(part) && typeHint ? `${typeHint}:` : '';
    const text = hint + rewrite.text.replace(/(?<=,) | (?=\/)|(?<=\/) /g, '').replaceAll(' ', '_');
    return { ...rewrite, fix: { range: part.range, text } };
  };
}
