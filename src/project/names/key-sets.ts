const KEY = /["'`]([\w-]+)["'`]|(?<![\w-])([\w-]+)\??\s*[:=]|\(\s*([\w-]+)\s*,/g;

/** The keys, the words in quotes and the first arguments in a text, each as its letters and digits in lower case. */
export function keysIn(text: string): string[] {
  const keys = Array.from(text.matchAll(KEY), (match) => match[1] ?? match[2] ?? match[3] ?? '');
  // A name that starts with a dash is a variable already.
  return [...new Set(keys)]
    .filter((key) => !key.startsWith('-'))
    .map((key) => key.replace(/[-_]/g, '').toLowerCase());
}

/** The keys of one file, of which a loop may make names. */
export class KeySet {
  private readonly keys: ReadonlySet<string>;

  constructor(text: string) {
    this.keys = new Set(keysIn(text));
  }

  /** Whether some of them, one after the other, are these words. */
  spells(words: readonly string[]): boolean {
    const ends = new Set([0]);
    for (const start of ends)
      for (let end = start + 1; end <= words.length; end++)
        if (this.keys.has(words.slice(start, end).join(''))) ends.add(end);
    return words.length > 0 && ends.has(words.length);
  }
}
