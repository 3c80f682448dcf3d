import type { TokenFacts } from '../service/token-facts.js';

const MAX_THEMES = 8;

/** A token file may come from others, so nothing in it becomes a link, an image or markup. */
function asText(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>()#!|~&:@$]/g, '\\$&');
}

function asCode(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, padding] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
}

/** What a hover and a completion's details show, in Markdown. */
export function toCard({
  id,
  values,
  pixels,
  aliasChain,
  description,
  isPrivate,
  deprecation,
}: TokenFacts): string {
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
  return [
    [id, ...aliasChain].map(asCode).join(' → '),
    [...shown, ...more].join('\n'),
    description && asText(description),
    deprecation &&
      `**Deprecated.** ${asText(message)}${replacement ? ` Use ${asCode(replacement)}.` : ''}`,
    isPrivate && '**Private:** only for other tokens.',
  ]
    .filter(Boolean)
    .join('\n\n');
}
