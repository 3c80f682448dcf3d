import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';
import type { Range } from '../../text/range.js';
import { Excerpt } from '../excerpt.js';

/** The text of an attribute with its character references decoded. */
export function decodeAttribute(source: string, range: Range): Excerpt {
  return Excerpt.decoded(source, range, /&#?\w+;/g, (reference) => {
    // Few attributes have any, and the table of names is large.
    const entities = createRequire(import.meta.url)('entities/decode') as typeof Entities;
    return entities.decodeHTMLAttribute(reference);
  });
}
