import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { noteInput } from './input-notes.js';

/** A file's text, and how to turn text into bytes of the same kind again. */
export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  /** Whether it is in neither UTF-8 nor UTF-16. */
  readonly isGuessed?: boolean;
  encode(text: string): Buffer;
}

const MAX_MEGABYTES = 50;

const BOM = '\uFEFF';
const UTF_32_MARKS = new Set([0xfffe0000, 0x0000feff]);

/** What Windows-1252 has at 0x80 to 0x9F, where Latin-1 has control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export async function readText(file: string): Promise<string> {
  return decode(await readBytes(file)).text;
}

/** For a file that is only consulted: one that cannot be read says nothing. */
export function textOrNothing(file: string, maxBytes = Infinity): string {
  noteInput(file);
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= maxBytes ? decode(readFileSync(file)).text : '';
  } catch {
    return '';
  }
}

/** For files of this size, a trip through the thread pool costs more than the read. */
export function readBytes(file: string, maxMegabytes = MAX_MEGABYTES): Promise<Buffer> {
  noteInput(file);
  return new Promise((resolve) => {
    const stats = statSync(file);
    // Reading a pipe or a device may never end.
    if (!stats.isFile()) throw new Error('it is not a regular file. Check the path.');
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is larger than ${String(maxMegabytes)} MB. Split it, or leave it out.`);
    resolve(readFileSync(file));
  });
}

/** Reads UTF-8 and UTF-16. Any other bytes are taken as Windows-1252, which keeps each of them. */
export function decode(bytes: Buffer): DecodedText {
  if (bytes.length >= 4 && UTF_32_MARKS.has(bytes.readUInt32BE(0)))
    throw new Error('it is in UTF-32, which is not read. Save it as UTF-8.');

  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);

  if (bytes.length % 2 === 0 && bytes.length > 0 && (isLittleEndian || isBigEndian)) {
    const ordered = (buffer: Buffer): Buffer =>
      isBigEndian ? Buffer.from(buffer).swap16() : buffer;
    return withoutBom(ordered(bytes).toString('utf16le'), (text) =>
      ordered(Buffer.from(text, 'utf16le')),
    );
  }
  if (isUtf8(bytes)) return withoutBom(bytes.toString(), (changed) => Buffer.from(changed));

  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, BOM);
  const mapped = text.replace(/[\x80-\x9f]/g, (char) =>
    WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80),
  );
  return { ...withoutBom(mapped, toWindows1252), isGuessed: true };
}

function withoutBom(text: string, encode: (text: string) => Buffer): DecodedText {
  if (!text.startsWith(BOM)) return { text, encode };
  return { text: text.slice(1), encode: (changed) => encode(BOM + changed) };
}

function toWindows1252(text: string): Buffer {
  const latin1 = text.replace(/^\uFEFF/, '\xef\xbb\xbf').replace(/[\u0100-\uffff]/g, (char) => {
    const index = WINDOWS_1252.indexOf(char);
    if (index < 0)
      throw new Error(`it is not in UTF-8, and its encoding has no "${char}". Save it as UTF-8.`);
    return String.fromCharCode(0x80 + index);
  });
  return Buffer.from(latin1, 'latin1');
}
