const NAME = String.raw`--[\p{L}\p{N}_-]+`;

const DEFINITION = new RegExp(
  [
    // A declaration, a key, a Svelte directive or prop, a Tailwind arbitrary property.
    String.raw`(?<![\w&.#-])(${NAME})\s*[:=]`,
    String.raw`(?:@property\s+|style:)(${NAME})`,
    // A name in quotes is a key, an argument of setProperty, or a constant that becomes one.
    String.raw`(?<!(?:getPropertyValue|removeProperty)\(\s*)["'\x60](${NAME})["'\x60]`,
  ].join('|'),
  'gu',
);

const COMMENT = /^[ \t]*\/\/.*|(?<=^|[\s{;])\/\*[^]*?\*\/|<!--[^]*?-->/gm;

/**
 * The custom properties that a file of any language sets. It searches the text, because it runs on
 * a whole project, and because a name that a script hands around may be set in ways no parser sees.
 */
export function findDefinedVariables(text: string): Set<string> {
  if (!text.includes('--')) return new Set();
  const matches = text.replace(COMMENT, '').matchAll(DEFINITION);
  return new Set(Array.from(matches, (match) => match[1] ?? match[2] ?? match[3] ?? ''));
}
