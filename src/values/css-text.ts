/** A quoted string of CSS, on one line. */
export const CSS_STRING = /"(?:[^"\\\p{Cc}]|\\.)*"|'(?:[^'\\\p{Cc}]|\\.)*'/gu;

const BARE_URL = /\burl\([^\s"'()\\\p{Cc}]*\)/giu;

/** Text as a CSS string. It holds no `<`, so that it can also stand in a `<style>` element. */
export function quoteCss(text: string): string {
  return `"${text.replace(/["\\<\p{Cc}]/gu, escapeCssCharacter)}"`;
}

export function escapeCssCharacter(char: string): string {
  return `\\${(char.codePointAt(0) ?? 0).toString(16)} `;
}

/** Text as one value of a declaration. What could end the declaration or its block is quoted. */
export function toDeclarationValue(text: string): string {
  const oneLine = text.trim().replace(/\s*[\t\n\r]\s*/g, ' ');
  return staysInDeclaration(oneLine) ? oneLine : quoteCss(text);
}

function staysInDeclaration(text: string): boolean {
  const bare = text.replace(new RegExp(`${BARE_URL.source}|${CSS_STRING.source}`, 'giu'), '_');
  // A browser reads a malformed url() up to its first bracket, whatever quotes are in it.
  if (bare === '' || /["'\\;{}!\p{Cc}]|\/\*|\burl\((?!\s*_\s*\))/iu.test(bare)) return false;

  const open: string[] = [];
  for (const [bracket] of bare.matchAll(/[()[\]]/g)) {
    if (bracket === '(' || bracket === '[') open.push(bracket === '(' ? ')' : ']');
    else if (open.pop() !== bracket) return false;
  }
  return open.length === 0;
}

/** Text for a comment of either kind, in CSS or in any language with the same two. */
export function toCommentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|#(?=\{)/g, '$& ')
    .trim();
}
