import path from 'node:path';
import type { Root } from 'postcss';
import { extractComments } from '../../../values/comments.js';
import { loadStylesheetParser, StylesheetSyntaxError } from '../../../values/stylesheet.js';
import type { Definition } from '../definition.js';
import { locatorFor, placesIn } from './locations.js';
import { DataSyntaxError } from './syntax-error.js';

export interface ParsedStylesheet {
  readonly root: Root;
  /** The text without its comments. */
  readonly code: string;
  /** The `document` and `keys` of a definition whose name stands at these offsets. */
  readonly placeAt: (start: number, length: number) => Pick<Definition, 'document' | 'keys'>;
}

export async function parseStylesheet(
  file: string,
  text: string,
  extension = path.extname(file).slice(1).toLowerCase(),
): Promise<ParsedStylesheet> {
  const language = extension === 'scss' || extension === 'less' ? extension : 'css';
  const { code } = extractComments(text, language !== 'css');
  try {
    return {
      root: (await loadStylesheetParser(language))(code),
      code,
      placeAt: placesIn(file, text),
    };
  } catch (error) {
    if (!(error instanceof StylesheetSyntaxError)) throw error;
    throw new DataSyntaxError(error.message, locatorFor(file, text)(error.offset, error.offset));
  }
}
