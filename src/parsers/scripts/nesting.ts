/** Native code that runs out of stack takes the process with it, so it gets no tree this deep. */
const MAX_DEPTH = 1000;

const [OPENS, CLOSES, SEPARATES, OPERATES, SPACES, QUOTES] = [1, 2, 3, 4, 5, 6];
const KINDS = new Uint8Array(128);
for (const [kind, chars] of [
  [OPENS, '([{'],
  [CLOSES, ')]}'],
  [SEPARATES, ',;'],
  [OPERATES, '+-*!~?<|&=.:/%^>'],
  [SPACES, ' \t\r\n'],
  [QUOTES, '"\'`'],
] as const) {
  for (const char of chars) KINDS[char.charCodeAt(0)] = kind;
}

/**
 * The path of an icon, or base64. Quotes are not paired, as that takes a parser, but a line of code
 * does not go on with a word straight after a closing one.
 */
const DATA = /(["'`])(?!in\b|instanceof\b|as\b|satisfies\b)\w[\w .,:;+/=-]{100,}\1/y;

/**
 * A generous estimate: each open bracket is a level, and so is each `else` and each closed bracket
 * since the last comma or semicolon. An operator or a word since then takes less stack, and is half.
 */
export function mayNestDeeply(code: string): boolean {
  if (code.length < MAX_DEPTH) return false;
  const branches = code.match(/else/g)?.length ?? 0;
  return branches >= MAX_DEPTH || (mayByLength(code) && mayByTokens(code));
}

/** Takes each character between two marks for an operator, and so need not look at any. */
function mayByLength(code: string): boolean {
  const marks = /[()[\]{},;]/g;
  const outer: number[] = [];
  let depth = 0;
  let previous = 0;
  while (marks.test(code)) {
    const index = marks.lastIndex;
    depth += (index - previous) / 2;
    if (depth >= MAX_DEPTH) return true;
    const kind = KINDS[code.charCodeAt(index - 1)];
    if (kind === OPENS) outer.push(++depth);
    else depth = (kind === CLOSES ? outer.pop() : outer[outer.length - 1]) ?? 0;
    previous = index;
  }
  return depth + (code.length - previous) / 2 >= MAX_DEPTH;
}

function mayByTokens(code: string): boolean {
  const outer: number[] = [];
  let depth = 0;
  let kind: number | undefined = 0;
  for (let index = 0; index < code.length && depth < MAX_DEPTH; index++) {
    const previous: number | undefined = kind;
    const unit = code.charCodeAt(index);
    kind = unit < KINDS.length ? KINDS[unit] : 0;
    if (kind === QUOTES) {
      DATA.lastIndex = index;
      if (DATA.test(code)) index = DATA.lastIndex - 1;
      // A template may be a tag's argument, which nests as a call does.
      kind = code[index] === '`' ? OPERATES : 0;
    }
    if (kind === 0) continue;
    if (kind === SPACES) depth += previous === 0 ? 0.5 : 0;
    else if (kind === OPERATES) depth += 0.5;
    else if (kind === OPENS) outer.push(++depth);
    else depth = (kind === CLOSES ? outer.pop() : outer.at(-1)) ?? 0;
  }
  return depth >= MAX_DEPTH;
}
