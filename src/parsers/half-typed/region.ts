/** What kind of code stands at a place. `template` is a template literal of a script. */
export type Region = 'css' | 'preprocessor' | 'script' | 'template' | 'markup';

const BLOCK_START = /<(style|script)\b([^>]*)>/gi;

/** Goes by the text alone, so it also works where the file does not parse. */
export function regionAt(file: string, text: string, offset: number): Region {
  if (/\.p?css$/i.test(file)) return 'css';
  if (/\.(?:s[ac]ss|less|styl)$/i.test(file)) return 'preprocessor';
  const before = text.slice(0, offset);
  if (/\.[cm]?[jt]sx?$/i.test(file)) return inScript(before);

  const isFrontMatter =
    /\.astro$/i.test(file) && /^\s*---/.test(before) && !/\n---/.test(before.trimStart());
  if (isFrontMatter) return inScript(before);

  const block = [...before.matchAll(BLOCK_START)].at(-1);
  const [tag = '', name = '', attributes = ''] = block ?? [];
  const inner = before.slice((block?.index ?? 0) + tag.length);
  if (!block || inner.toLowerCase().includes(`</${name.toLowerCase()}`)) return 'markup';
  if (name.toLowerCase() === 'script') return inScript(inner);
  return /\b(?:s[ac]ss|less|stylus)\b/.test(attributes) ? 'preprocessor' : 'css';
}

function inScript(before: string): Region {
  const backticks = before.replace(/\\./g, '').split('`').length - 1;
  return backticks % 2 === 1 ? 'template' : 'script';
}
