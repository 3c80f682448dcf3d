/** Where Sass, Less, a script or a server's template prints a part of a name. */
const HOLE = String.raw`[$#@]\{[^{}\n]*\}|\{\{[^{}\n]*\}\}|\{[\w.$()[\]]*\}|<[%?][^>\n]*>|%[sdv]|\$\(?[a-zA-Z]\w*\)?|["'\x60]\s*[+.~]\s*[\w$.()[\]]+`;
const HOLES = new RegExp(HOLE, 'g');
const BUILT = String.raw`[\w-]*(?:(?:${HOLE})[\w-]*)+`;

const BUILT_VARIABLE = new RegExp(
  String.raw`(?<![\w&.#}!<-]|(?:var|getPropertyValue|removeProperty)\(\s*["'\x60]?)--(${BUILT})`,
  'g',
);
const BUILT_CLASS = new RegExp(
  String.raw`(?<![\w)\]])\.([a-z][\w-]*(?:[$#@]\{[^{}\n]*\}[\w-]*)+)`,
  'g',
);

/** The custom properties whose names a text puts together, with a `*` for each part that it prints. */
export function findBuiltVariables(text: string): string[] {
  return Array.from(text.matchAll(BUILT_VARIABLE), ([whole, name = '']) => {
    // More may be added after the part that was seen.
    const isJoined = /["'`]\s*[+.~]/.test(whole);
    return `--${name.replace(HOLES, '*')}${isJoined ? '*' : ''}`.replace(/\*+/g, '*');
  });
}

/** The same for the classes of its selectors. */
export function findBuiltClasses(text: string): string[] {
  return Array.from(text.matchAll(BUILT_CLASS), ([, name = '']) => name.replace(HOLES, '*'));
}

/** Whether a pattern has no word of its own, and so tells nothing of the names that it gives. */
export function isOpenPattern(pattern: string): boolean {
  return !/[a-z]/i.test(pattern);
}

export function matchesPattern(pattern: string, name: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return pattern === name;
  let offset = first.length;
  for (const part of parts) {
    const found = name.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return name.startsWith(first) && name.slice(offset).endsWith(last);
}
