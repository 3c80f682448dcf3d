import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import type { TokenFacts } from '../service/token-facts.js';

const MAX_THEMES = 8;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

const STYLES = {
  [MarkupKind.Markdown]: {
    asText: escaped,
    asCode: fenced,
    strong: (text: string) => `**${text}**`,
  },
  [MarkupKind.PlainText]: { asText: oneLine, asCode: oneLine, strong: oneLine },
};

/** A token file may come from others, so nothing in it becomes a link, an image or markup. */
function escaped(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>()#!|~&:@$]/g, '\\$&');
}

function fenced(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, padding] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + padding + oneLine(text) + padding + fence;
}

/** What a hover and a completion's details show. */
export function toCard(
  { id, values, pixels, aliasChain, description, isPrivate, deprecation }: TokenFacts,
  kind: MarkupKind,
): MarkupContent {
  const { asText, asCode, strong } = STYLES[kind];
  const shown = values.slice(0, MAX_THEMES).map(([theme, css], index) => {
    const value =
      css === null
        ? 'no value in CSS'
        : asCode(css) + (index === 0 && pixels ? ` (${pixels})` : '');
    return values.length > 1 ? `- ${asText(theme)}: ${value}` : value;
  });
  const more =
    values.length > MAX_THEMES ? [`- and ${String(values.length - MAX_THEMES)} more themes`] : [];
  const { message = '', replacement } = deprecation ?? {};
  const paragraphs = [
    [id, ...aliasChain].map(asCode).join(' → '),
    [...shown, ...more].join('\n'),
    description && asText(description),
    deprecation &&
      `${strong('Deprecated.')} ${asText(message)}${replacement ? ` Use ${asCode(replacement)}.` : ''}`,
    isPrivate && `${strong('Private:')} only for other tokens.`,
  ];
  return { kind, value: paragraphs.filter(Boolean).join('\n\n') };
}
