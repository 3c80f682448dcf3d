import { wrapChannels } from '../../values/channels.js';
import type { ValuePart } from '../../values/parts.js';
import type { Rewrite } from '../edits.js';
import type { Speller, Reference } from '../site.js';
import { themeCall } from './theme-calls.js';

/** Spells `var(--name)`, and nothing else. */
export const spellCustomProperty: Speller = ({ range }, reference) => {
  if (reference.kind !== 'css') return undefined;
  const { variable, fallback, negated, channels, alpha } = reference;
  const call = fallback === undefined ? `var(${variable})` : `var(${variable}, ${fallback})`;
  const text = channels
    ? wrapChannels(channels, call, alpha)
    : negated
      ? `calc(-1 * ${call})`
      : call;
  return { text, variable, fix: { range, text } };
};

/** Spells `var(--name)`, `$name` and `@name` in the value of a property. */
export function stylesheetSpeller(property: string): Speller {
  return (part, reference) => {
    if (reference.kind === 'tailwind') return spellThemeCall(part, reference);
    if (!('text' in reference)) return spellCustomProperty(part, reference);

    const signed = reference.negated ? negative(reference.text) : reference.text;
    // Sass evaluates nothing in a custom property unless it is interpolated.
    const isText = property.startsWith('--') && part.substitution === 'any';
    const isInterpolated = reference.kind === 'scss' && (isText || part.needsInterpolation);
    const text = isInterpolated ? `#{${signed}}` : signed;
    return { text, variable: reference.variable, fix: { range: part.range, text } };
  };
}

function spellThemeCall(
  { range }: ValuePart,
  { key, negated }: Extract<Reference, { kind: 'tailwind' }>,
): Rewrite {
  const text = negated ? `calc(-1 * ${themeCall(key.path)})` : themeCall(key.path);
  return { text, fix: { range, text } };
}

/**
 * The brackets keep a minus after another value from being read as a subtraction. Before a
 * namespace or a function, a minus would become part of its name.
 */
function negative(expression: string): string {
  return /^[$@][\w-]+$/.test(expression) ? `(-${expression})` : `(-1 * ${expression})`;
}
