import { memoised } from '../data/memoised.js';
import { splitWords } from '../text/words.js';
import type { Token } from '../tokens/token.js';
import { COMPONENT_WORDS, STATE_WORDS, stemOf } from './vocabulary.js';

/** What the names around a literal say about where it stands. Each set holds stems of words. */
export interface Place {
  /** Those of its selectors, and of the name of its component. */
  readonly selector: ReadonlySet<string>;
  /** Those of the last of these selectors alone: the element that it styles. */
  readonly subject: ReadonlySet<string>;
  readonly path: ReadonlySet<string>;
  readonly states: ReadonlySet<string>;
  readonly file: FileContext;
  /** The tokens that its block names already. */
  readonly beside: () => ReadonlySet<Token>;
}

export interface FileContext {
  /** From the config's folder. */
  readonly path: string;
  /** The folder of its package, from the config's. */
  readonly package: string;
  /** Whether nothing shows that the tokens reach that package. */
  readonly isApart?: boolean;
  /** What shows that they do not, as a clause. */
  readonly apartBecause?: string;
  /** Why the team does not write it, if its path or its text shows that. */
  readonly origin?: string;
  readonly isEmail?: boolean;
  /** The tokens that it names already, each with the families of the properties that they are in. */
  readonly uses: ReadonlyMap<Token, ReadonlySet<string>>;
}

/** For a value that stands in no file. */
export const NOWHERE: Place = {
  selector: new Set(),
  subject: new Set(),
  path: new Set(),
  states: new Set(),
  file: { path: '', package: '', uses: new Map() },
  beside: () => new Set(),
};

/** Folders further up name the application, and no component. */
const PATH_SEGMENTS = 3;

/** Neighbours count joined too, so that `side-bar` is found as `sidebar`. */
const stemsOf = memoised((text): ReadonlySet<string> => {
  const words = splitWords(text);
  const joined = words.slice(1).map((word, index) => `${words[index] ?? ''}${word}`);
  return new Set([...words, ...joined].map(stemOf));
});

export function placeOf(
  preludes: readonly string[],
  file: FileContext,
  beside = NOWHERE.beside,
): Place {
  const { selector, subject, states } = wordsOfPreludes(JSON.stringify(preludes));
  return { selector, subject, states, path: stemsOfPath(file.path), file, beside };
}

const stemsOfPath = memoised((path) =>
  stemsOf(
    path
      .replace(/\.\w+$/, '')
      .split('/')
      .slice(-PATH_SEGMENTS)
      .join('/'),
  ),
);

/** Each literal of a block asks for its place several times. */
const wordsOfPreludes = memoised((json): Pick<Place, 'selector' | 'subject' | 'states'> => {
  const preludes = JSON.parse(json) as string[];
  const selectors = preludes
    .filter((prelude) => !/^@(?:media|supports|container|layer)\b/.test(prelude))
    .map((prelude) =>
      prelude.replace(/:not\((?:[^()]|\([^()]*\))*\)|\[[^\]]*=["']?false["']?\]/g, ''),
    )
    .reduce<string[]>((outer, prelude) => [...outer, withParent(prelude, outer.at(-1))], []);
  const selector = stemsOf(selectors.join(' '));
  const subject =
    selectors.findLast((text) => !text.startsWith('@if') && /[.#]|^[a-z]|&[_-]/i.test(text)) ?? '';
  return {
    selector,
    subject: stemsOf(
      subject
        .split(',')
        .map((one) =>
          one
            .trim()
            .split(/[\s>+~]+/)
            .at(-1),
        )
        .join(' '),
    ),
    states: new Set([...selector].flatMap((word) => STATE_WORDS.get(word) ?? [])),
  };
});

/** Sass and Less put `&-title` and `&bar` together with the end of the selector around them. */
function withParent(selector: string, parent = ''): string {
  if (!/&[\w-]/.test(selector)) return selector;
  const ends = parent.split(',').map((one) => /[.#]?[\w-]*$/.exec(one.trim())?.[0] ?? '');
  return ends.map((end) => selector.replace(/&(?=[\w-])/g, end)).join(', ');
}

/** The first word has to be there, and the second too unless the first is a component by itself. */
export function isNamedIn(owner: readonly string[], { selector, path }: Place): boolean {
  const has = (word: string): boolean => selector.has(word) || path.has(word);
  const [first, second] = owner;
  if (first === undefined) return false;
  if (second === undefined || COMPONENT_WORDS.has(first)) return has(first);
  return (has(first) && has(second)) || has(first + second);
}
