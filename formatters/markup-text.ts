import { printable } from './terminal-text.js';

/** Text for XML or HTML, in an element or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}
