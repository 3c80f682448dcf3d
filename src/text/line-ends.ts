import { diffArrays } from 'diff';

export function toLineFeeds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

/** An edited text with the line ends that its lines had in the original, be they mixed. */
export function withLineEndsOf(original: string, edited: string): string {
  const text = toLineFeeds(edited);
  if (!original.includes('\r\n')) return text;

  const ends = original.match(/\r?\n/g) ?? [];
  const endOf = (line: number): string => ends[Math.min(line, ends.length - 1)] ?? '\n';
  const linesOf = (whole: string): string[] => whole.split(/(?<=\n)/);

  let result = '';
  let line = 0;
  let replacedCount = 0;
  for (const { added, removed, value } of diffArrays(
    linesOf(toLineFeeds(original)),
    linesOf(text),
  )) {
    // New lines take the ends of those that they replace.
    const first = added ? line - replacedCount : line;
    if (!removed)
      result += value.map((content, index) => content.replace('\n', endOf(first + index))).join('');
    replacedCount = removed ? value.length : 0;
    if (!added) line += value.length;
  }
  return result;
}
