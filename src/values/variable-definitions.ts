const NAME = String.raw`--[\p{L}\p{N}_-]+`;

const DEFINITION = new RegExp(
  [
    // A declaration, a key, a Svelte directive or prop, a Tailwind arbitrary property.
    String.raw`(?<![\w&.#-])(${NAME})\s*[:=]`,
    String.raw`(?:@property\s+|style[:.])(${NAME})`,
    // A name in quotes is a key, an argument of setProperty, or a constant that becomes one.
    String.raw`(?<!(?:getPropertyValue|removeProperty)\(\s*)["'\x60](${NAME})["'\x60]`,
  ].join('|'),
  'gu',
);

/** Each key of this object becomes a variable. */
const ASTRO_VARIABLES = /<style\b[^>]*\bdefine:vars=\{\s*(\{[^]*?\})\s*\}(?=[\s\w:="'-]*>)/g;
const KEY = /(?<=[{,]\s*)["']?([\w-]+)["']?(?=\s*[:,}])/g;

/** Each branch starts with its mark, which the engine can skip ahead to. */
const COMMENT = /\/\/(?<=^[ \t]*\/\/).*|\/\*(?<=(?:^|[\s{;])\/\*)[^]*?\*\/|<!--[^]*?-->/gm;

/**
 * The custom properties that a file of any language sets. It searches the text, because it runs on
 * a whole project, and because a name that a script hands around may be set in ways no parser sees.
 */
export function findDefinedVariables(text: string): Set<string> {
  if (!text.includes('--') && !text.includes('define:vars')) return new Set();
  const code = text.replace(COMMENT, '');
  return new Set([
    ...Array.from(code.matchAll(DEFINITION), (match) => match[1] ?? match[2] ?? match[3] ?? ''),
    ...Array.from(code.matchAll(ASTRO_VARIABLES), ([, entries = '']) =>
      Array.from(entries.matchAll(KEY), ([, key = '']) => `--${key}`),
    ).flat(),
  ]);
}
