import { type Token, wrapChannels } from '../../src/engine/rule-api.js';

/** How many tokens a message names, and how many a finding suggests. */
export const MAX_NAMED = 3;
export const MAX_SUGGESTED = 5;

const MAX_LITERAL_LENGTH = 60;

/** A value on one line, cut short if it is long. */
export function showValue(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > MAX_LITERAL_LENGTH ? `${line.slice(0, MAX_LITERAL_LENGTH - 1)}…` : line;
}

/** A token as code would name it, or by its id. */
export function showToken({ variable, references, id }: Token): string {
  const { channels } = references;
  if (variable !== null)
    return channels ? wrapChannels(channels, `var(${variable})`) : `var(${variable})`;
  const { js } = references;
  if (js?.script?.call) return `theme.${js.members[0] ?? ''}(${String(js.script.call.argument)})`;
  if (js?.script?.source.path.length === 0)
    return [js.script.source.alias ?? 'theme', ...js.members].join('.');
  if (js?.script?.source.library !== undefined) return js.members.join('.');
  return (references.scss?.keys ? undefined : references.scss?.variable) ?? references.less ?? id;
}

/** `a`, `a or b`, `a, b, c or 2 more`. */
export function listChoices<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, MAX_NAMED).map(show);
  if (items.length > MAX_NAMED) shown.push(`${String(items.length - MAX_NAMED)} more`);
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1) ?? ''}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
