import type { Markup } from '../../html/markup.js';
import { showPlace, LineIndex } from '../../text/line-index.js';
import { matchTokens } from '../../tokens/names/paths.js';
import { BuildError } from '../build-error.js';
import { escapeText, findEscapes, markerOf } from './escaping.js';

export interface TemplateData {
  /** The fields of each token, by its id. */
  readonly tokens: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly dictionary: ReadonlyMap<string, string>;
  widgetFor(name: string): Markup | undefined;
}

interface Tag {
  readonly name: string;
  readonly written: string;
  readonly offset: number;
}

type Part = string | (Tag & { readonly index: number }) | (Tag & { readonly body: Part[] });

const TAG = /\{\{ +([^{}\s](?:[^{}\n]*[^{}\s])?) +\}\}/g;

/** Fills in a page. A variable that names nothing stays as it is written. */
export function renderTemplate(source: string, file: string, data: TemplateData): string {
  const { parts, skeleton } = parse(source, file);
  const escapes = findEscapes(skeleton);

  const render = (some: readonly Part[], fields?: ReadonlyMap<string, string>): string =>
    some
      .map((part) => {
        if (typeof part === 'string') return part;
        if ('body' in part) {
          const matches = matchTokens([part.name.replace(/^for +/, '')]);
          return Array.from(data.tokens, ([id, own]) =>
            matches(id) ? render(part.body, own) : '',
          ).join('');
        }
        const text = fields?.get(part.name) ?? lookUp(part.name, data);
        if (text !== undefined) return (escapes.get(part.index) ?? escapeText)(text);
        return data.widgetFor(part.name)?.text ?? part.written;
      })
      .join('');
  return render(parts);
}

/** The longest id wins, since `a.b` may be a token as well as a field of `a`. */
function lookUp(name: string, { tokens, dictionary }: TemplateData): string | undefined {
  const keys = name.split('.');
  for (let length = keys.length; length > 0; length--) {
    const text = tokens
      .get(keys.slice(0, length).join('.'))
      ?.get(keys.slice(length).join('.') || 'value');
    if (text !== undefined) return text;
  }
  return dictionary.get(name);
}

/** The skeleton is the page with a marker for each variable, and without the tags of loops. */
function parse(source: string, file: string): { parts: Part[]; skeleton: string } {
  const fail = ({ offset, written }: Tag, fault: string): BuildError => {
    const { line, column } = new LineIndex(source).locate(offset);
    return new BuildError(`${showPlace(file, { line, column })}: ${written} ${fault}`);
  };
  const parts: Part[] = [];
  const loops: (Tag & { body: Part[] })[] = [];
  let skeleton = '';
  let end = 0;

  for (const [index, { 0: written, 1: name = '', index: offset }] of [
    ...source.matchAll(TAG),
  ].entries()) {
    const [current, tag] = [loops.at(-1)?.body ?? parts, { name, written, offset }];
    current.push(source.slice(end, offset));
    skeleton += source.slice(end, offset);
    end = offset + written.length;

    if (name.startsWith('for ')) {
      const loop = { ...tag, body: [] };
      current.push(loop);
      loops.push(loop);
    } else if (name === 'endfor') {
      if (!loops.pop())
        throw fail(tag, 'ends no loop. Remove it, or add {{ for PATTERN }} before it.');
    } else {
      current.push({ ...tag, index });
      skeleton += markerOf(index);
    }
  }
  if (loops[0]) throw fail(loops[0], 'never ends. Add {{ endfor }}.');
  return { parts: [...parts, source.slice(end)], skeleton: skeleton + source.slice(end) };
}
