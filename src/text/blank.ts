/** Spaces in place of everything but line breaks, so that all offsets and lines stay. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}
