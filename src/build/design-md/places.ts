import { splitWords } from '../../text/words.js';
import { isMarkdown } from '../../tokens/read/carriers/open.js';
import {
  isSection,
  OTHER_SECTION,
  TYPOGRAPHY_MEMBERS,
} from '../../tokens/read/dialects/design-md.js';
import type { Token } from '../../tokens/token.js';
import { NameRegister, type FormatterJob } from '../formatter.js';

/** A group whose name is only such words says no more than its section does. */
const KIND_WORD =
  /^(?:colou?rs?|spaces?|spacings?|border|radius|radii|rounded|typography|shadows?|durations?|easings?|opacity|z|index)$/;

/** The keys of each token in the front matter, by its id. */
export function placeTokens(tokens: readonly Token[], job: FormatterJob): Map<string, string[]> {
  const names = new NameRegister(job, 'DESIGN.md');
  const counts = new Map<string, number>();
  for (const token of tokens) {
    const key = keysOf(token, true).slice(0, 2).join('.');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }

  return new Map(
    tokens.map((token) => {
      // What was read from such a file keeps its place.
      if (isMarkdown(token.source.file) && isSection(token.path[0] ?? '')) {
        names.claim(token.id, token);
        return [token.id, [...token.path]];
      }
      const short = keysOf(token, true);
      const keys = counts.get(short.slice(0, 2).join('.')) === 1 ? short : keysOf(token, false);
      names.claim(keys.slice(0, 2).join('.'), token);
      return [token.id, keys];
    }),
  );
}

function keysOf({ path, type, category }: Token, isShort: boolean): string[] {
  const [group = '', ...rest] = path;
  const isKind = rest.length > 0 && splitWords(group).every((word) => KIND_WORD.test(word));
  const name =
    (isShort && isKind ? rest : path).filter((key) => key !== '$root').join('-') || group;

  if (type === 'color') return ['colors', name];
  if (type === 'typography') return ['typography', name];
  if (category === 'borderRadius') return ['rounded', name];
  // A font size or the like is a level of type that sets nothing else.
  const [member] = [...TYPOGRAPHY_MEMBERS].find(([, kind]) => kind.category === category) ?? [];
  return member ? ['typography', name, member] : [category ?? OTHER_SECTION, name];
}
