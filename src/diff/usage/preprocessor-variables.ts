import type { Range } from '../../text/range.js';
import { CAVEATS, toMention, type Mention } from './mention.js';
import type { Name, TouchedNames } from './names.js';

export type Preprocessor = 'scss' | 'less';

interface Syntax {
  readonly variable: RegExp;
  /** One more key after a map: `, 'key'` in a call of `get`, or `[key]`. */
  readonly key: RegExp;
}

const SYNTAX: Readonly<Record<Preprocessor, Syntax>> = {
  scss: {
    variable: /\$([\p{L}\p{N}_-]+)/gu,
    key: /\s*(?:\)\s*)?,\s*(?:"([^"\n]*)"|'([^'\n]*)'|([\w-]+))/dy,
  },
  less: {
    variable: /(?<![\w@])@\{?([\w-]+)/g,
    key: /\]?\[\s*([@\w-]+)/dy,
  },
};

/** Finds the variables of Sass or Less in a stretch of a file. */
export function findPreprocessorVariables(
  text: string,
  [start, end]: Range,
  language: Preprocessor,
  names: TouchedNames,
): Mention[] {
  const source = text.slice(start, end);

  return Array.from(source.matchAll(SYNTAX[language].variable)).flatMap((match): Mention | [] => {
    const { 0: written, 1: bare = '', index } = match;
    const variable = written.charAt(0) + bare;
    const parts: Range[] = [[index + written.length - bare.length, index + written.length]];
    const name = [variable];
    const isLookup =
      language === 'less' ||
      /get\(\s*(?:[\w-]+\.)?$/.test(source.slice(Math.max(0, index - 60), index));

    let meaning = names.get(language, name);
    for (const key of isLookup ? keysAfter(source, index + written.length, language) : []) {
      if (meaning) break;
      parts.push(key);
      name.push(source.slice(...key));
      meaning = names.get(language, name);
    }

    const last = parts.at(-1)?.[1] ?? index;
    const range = [start + index, start + last] as const;
    if (!meaning) return wholeMap(name, range, language, names);
    return toMention(meaning, range, (other) => respell(source, index, parts, other));
  });
}

function wholeMap(
  name: Name,
  range: Range,
  language: Preprocessor,
  names: TouchedNames,
): Mention | [] {
  const meaning = names.startingWith(language, name);
  return meaning ? { id: meaning.id, range, caveat: CAVEATS.group } : [];
}

function* keysAfter(source: string, offset: number, language: Preprocessor): Generator<Range> {
  const pattern = new RegExp(SYNTAX[language].key);
  pattern.lastIndex = offset;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const range = match.indices?.slice(1).find(Boolean);
    if (range) yield range;
  }
}

/** The same text with each part of the name replaced, so that the calls and quotes stay. */
function respell(
  source: string,
  start: number,
  parts: readonly Range[],
  name: Name,
): string | undefined {
  if (name.length !== parts.length) return undefined;
  const words = name.map((part, index) =>
    index === 0 ? part.slice(1) : part.replace(/^["']|["']$/g, ''),
  );
  return parts
    .map(
      ([from], index) => source.slice(parts[index - 1]?.[1] ?? start, from) + (words[index] ?? ''),
    )
    .join('');
}
