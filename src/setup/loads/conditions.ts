/** When a load takes effect, if not always: on paper, or under some other query or selector. */
export type LoadCondition = 'print' | 'some';

const ALWAYS = /^(?:@layer\b.*|@media\s+(?:only\s+)?(?:screen|all)|(?:only\s+)?(?:screen|all)|)$/s;
const PRINT = /^(?:@media\s+)?(?:only\s+)?print\b[^,]*$/;

/** What may follow the source of an `@import` without being a query. */
const NO_QUERY =
  /\b(?:layer|theme|source|prefix|supports)\([^()]*\)|\b(?:layer|important|reference)\b/g;
const SOURCES = /^(?:\s*,?\s*(?:url\([^()]*\)|"[^"]*"|'[^']*'))+|^\S+/;

/** From the blocks around an `@import` at an offset, and the query after its sources. */
export function conditionOfImport(
  code: string,
  offset: number,
  list: string,
): LoadCondition | undefined {
  const query = list.replace(SOURCES, '').replace(NO_QUERY, '').replace(/}.*/s, '');
  return conditionOf([...blocksOpenAt(code, offset), query]);
}

/** From the `media` of the `<link>` that stands around an offset. */
export function conditionOfLink(code: string, offset: number): LoadCondition | undefined {
  const start = code.lastIndexOf('<', offset);
  const tag = /^<link\b(?:[^>]|%>)*>/.exec(code.slice(Math.max(0, start), offset + 300))?.[0] ?? '';
  // A page may ask for print only to load a stylesheet without blocking, and then switch it on.
  return conditionOf(tag.includes('onload') ? [] : [/\smedia=["']([^"']*)/.exec(tag)?.[1] ?? '']);
}

function conditionOf(preludes: readonly string[]): LoadCondition | undefined {
  const conditions = preludes.map((text) => text.trim()).filter((text) => !ALWAYS.test(text));
  if (conditions.length === 0) return undefined;
  return conditions.some((text) => PRINT.test(text)) ? 'print' : 'some';
}

function blocksOpenAt(code: string, offset: number): string[] {
  const open: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of code.slice(0, offset).matchAll(/[{};]/g)) {
    if (mark === '{') open.push(code.slice(start, index));
    if (mark === '}') open.pop();
    start = index + 1;
  }
  return open;
}
