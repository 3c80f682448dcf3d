import { HOLE } from '../../values/terms.js';
import { closingBracket } from './statements.js';

const EACH = /(?<![\w.@-])each\([^{};]*(?=\{)/g;
const MIXIN_WITH_RULESET = /([.#][\w-]+\s*\()((?:[^{}()]|\([^{}()]*\))*?[,;:])?\s*(?=\{)/g;

/**
 * postcss-less stumbles over interpolations, and over a ruleset that is an argument. They become
 * text of the same length that means as little to the rules: a hole, and a block of its own.
 */
export function withoutLessSnags(code: string): string {
  const text = code.replace(/@\{[\w-]+\}/g, (interpolation) => HOLE.repeat(interpolation.length));
  let units: string[] | undefined;

  for (const { 0: head, index } of text.matchAll(EACH)) {
    const end = endOfCall(text, index + 'each('.length);
    if (end === undefined) continue;
    units ??= text.split('');
    units.fill('', index, index + head.length);
    units[index] = '@each'.padEnd(head.length);
    units[end] = ' ';
  }
  for (const { 1: name = '', 2: others = '', index } of text.matchAll(MIXIN_WITH_RULESET)) {
    const start = index + name.length;
    const end = endOfCall(text, start);
    if (end === undefined || /^\s*!/.test(text.slice(end + 1, end + 10))) continue;
    units ??= text.split('');
    // The brackets close before the ruleset, or go if it is all that they hold.
    units[start + others.length - 1] = others === '' ? ' ' : ')';
    units[end] = ' ';
  }
  return units?.join('') ?? text;
}

/** The closing bracket of a call whose last argument is a ruleset. */
function endOfCall(text: string, start: number): number | undefined {
  const end = closingBracket(text, start);
  return /\}[\s;]*$/.test(text.slice(start, end)) ? end : undefined;
}
