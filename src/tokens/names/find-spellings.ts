import { groupBy } from '../../data/group-by.js';
import { splitWords } from '../../text/words.js';
import type { LoadedTokens } from '../loaded-tokens.js';
import type { Token } from '../token.js';
import { withoutRootKey } from './paths.js';
import { spell, SPELLING_CASES, type Spelling, type SpellingCase, type Spelt } from './spelling.js';

/** A variable of the code that is a token's name in another spelling. */
export interface Match {
  readonly theirs: string;
  readonly token: Token;
}

/** Another spelling than the one that fixes would write, which the code prefers. */
export interface Rival {
  readonly spelling: Spelling;
  readonly matches: readonly Match[];
  /** Whether enough names show it, and no others of their family speak against it. */
  readonly isClear: boolean;
}

export interface SpellingEvidence {
  /** The tokens that the code spells as a fix would. */
  readonly confirmed: readonly Token[];
  readonly rivals: readonly Rival[];
}

interface Reading extends Match {
  readonly prefix: string;
  readonly omits: number;
  readonly cases: readonly SpellingCase[];
}

const MAX_PREFIX_WORDS = 3;
const FEWEST_CLEAR = 2;

const NO_LETTER_OR_DOT = /[^\p{L}\p{M}\p{N}.\n]+/gu;

/** A prefix such as Chakra's `colors` stands for one kind of token, and says nothing of the others. */
const CATEGORY_PREFIX =
  /(?:colou?r|palette|space|spacing|size|radii|radius|shadow|font|weight|height|duration|easing|index|indice)s?[-_]*$/i;

/** The tokens whose custom property follows from a rule only. */
export function assumedTokens(tokens: LoadedTokens): Token[] {
  return tokens.all().filter(({ variable }) => variable !== null && tokens.isAssumed(variable));
}

/**
 * Compares the names that the code has with those that fixes would write.
 * @param mayBe whether a variable can be a token at all, as far as its value is known
 */
export function findSpellings(
  tokens: LoadedTokens,
  names: ReadonlySet<string>,
  mayBe: (match: Match) => boolean = () => true,
): SpellingEvidence {
  const assumed = assumedTokens(tokens);
  const confirmed = assumed.filter(({ variable }) => names.has(variable ?? ''));
  const strange = [...names].filter((name) => !tokens.variables().has(name));
  const readings = readingsOf(strange, assumed, tokens).filter(mayBe);
  const ways = [...groupBy(readings, ({ prefix, omits }) => `${String(omits)} ${prefix}`).values()];

  const rivals: Rival[] = [];
  const taken = new Set<string | Token>();
  for (const way of ways.sort(
    (a, b) => b.length - a.length || (a[0]?.omits ?? 0) - (b[0]?.omits ?? 0),
  )) {
    const free = way.filter(({ theirs, token }) => !taken.has(theirs) && !taken.has(token));
    const rival = toRival(free, assumed, strange);
    if (!rival) continue;
    const covers = ({ path }: Token): boolean =>
      rival.spelling.groups?.includes(path[0] ?? '') ?? true;
    const against = confirmed.filter(covers).length;
    if (rival.matches.length <= against || (!rival.isClear && confirmed.length > 0)) continue;

    rivals.push({ ...rival, isClear: rival.isClear && rival.matches.length >= against * 2 });
    for (const item of [...assumed.filter(covers), ...free.map(({ theirs }) => theirs)])
      taken.add(item);
  }
  return { confirmed: confirmed.filter((token) => !taken.has(token)), rivals };
}

/** No rival has more matches than this. It is told from the ids alone, so that no token is built. */
export function mostMatches(tokens: LoadedTokens, names: readonly string[]): number {
  const endings = new Set<string>();
  const ids = [...tokens.table.ids()].map((id) => withoutRootKey(id.split('.')).join('.'));
  // One pass over all is far quicker than one for each.
  const dotted = ids.join('\n').toLowerCase().replace(NO_LETTER_OR_DOT, '');
  for (const id of dotted.split('\n')) {
    let ending = '';
    for (const key of id.split('.').reverse()) endings.add((ending = key + ending));
  }
  const prefixes = names.flatMap((name) =>
    prefixesOf(name).filter((prefix) => endings.has(lettersOf(name.slice(2 + prefix.length)))),
  );
  return Math.max(0, ...Array.from(groupBy(prefixes, String).values(), ({ length }) => length));
}

/** The groups of all the tokens that are of a kind with some. */
export function groupsLike(examples: readonly Token[], all: readonly Token[]): string[] {
  const kindOf = ({ category, type }: Token): string | null => category ?? type;
  const kinds = new Set(examples.map(kindOf));
  return [...groupBy(all, ({ path }) => path[0] ?? '')].flatMap(([group, members]) =>
    members.some((token) => examples.includes(token)) ||
    members.every((token) => kinds.has(kindOf(token)))
      ? group
      : [],
  );
}

function readingsOf(
  names: readonly string[],
  assumed: readonly Token[],
  tokens: LoadedTokens,
): Reading[] {
  const endings = assumed.flatMap((token) =>
    [0, 1].flatMap((omits) => {
      const letters = lettersOf(withoutRootKey(token.path).slice(omits).join(''));
      return letters === '' ? [] : { token, omits, letters };
    }),
  );
  const byLetters = groupBy(endings, ({ letters }) => letters);

  return names.flatMap((theirs) =>
    prefixesOf(theirs).flatMap((prefix) =>
      (byLetters.get(lettersOf(theirs.slice(2 + prefix.length))) ?? []).flatMap(
        ({ token, omits }) => {
          const spelt: Spelt = tokens.table.all(token.id)[0] ?? token;
          const cases = SPELLING_CASES.filter(
            (item) => spell(spelt, { prefix, omits }, item) === theirs,
          );
          return cases.length > 0 && mayStandFor(prefix, token, omits)
            ? { theirs, token, prefix, omits, cases }
            : [];
        },
      ),
    ),
  );
}

/** `--color-brand` or `--brand` may be `colors.brand`, but `--button-brand` and `--lg` are no token's. */
function mayStandFor(prefix: string, { path, type }: Token, omits: number): boolean {
  const [word = ''] = CATEGORY_PREFIX.exec(prefix.toLowerCase()) ?? [];
  if (word !== '' && /^(?:colo|palette)/.test(word) !== (type === 'color')) return false;
  if (omits === 0) return true;

  const [group = '', ...rest] = path;
  const isStep = /^(?:\d+|\d*x*[sml]|sm|md|lg|base|default)$/.test(lettersOf(rest.join('')));
  const isItsGroup = word !== '' && group.toLowerCase().startsWith(word.slice(0, 3));
  return isItsGroup || (!isStep && (prefix === '' || word !== ''));
}

/** What may stand before a token's name, with its separator: nothing, `ds-`, `ds-colors-`. */
function prefixesOf(name: string): string[] {
  const bare = name.slice(2);
  const ends = Array.from(
    bare.matchAll(/[-_]+|(?<=[a-z\d])(?=[A-Z])/g),
    (match) => match.index + match[0].length,
  );
  return [0, ...ends.slice(0, MAX_PREFIX_WORDS)].map((end) => bare.slice(0, end));
}

function toRival(
  readings: readonly Reading[],
  assumed: readonly Token[],
  strange: readonly string[],
): Rival | undefined {
  const [first] = readings;
  if (!first) return undefined;
  const { prefix, omits } = first;
  // In one case, a name may fit two tokens. It still counts once.
  const fitting = (item: SpellingCase): Reading[] => {
    const own = readings.filter(({ cases }) => cases.includes(item));
    return [...new Map(own.map((reading) => [reading.theirs, reading])).values()];
  };
  const most = Math.max(...SPELLING_CASES.map((item) => fitting(item).length));
  const cases = SPELLING_CASES.filter((item) => fitting(item).length === most);
  const matches = fitting(cases[0] ?? 'kebab');

  const examples = matches.map(({ token }) => token);
  const groups =
    omits > 0
      ? [...new Set(examples.map(({ path }) => path[0] ?? ''))]
      : CATEGORY_PREFIX.test(prefix)
        ? groupsLike(examples, assumed)
        : undefined;
  // A library's variables have a prefix too, and a few of them end like any set's tokens.
  const family =
    prefix === '' ? 0 : strange.filter((name) => name.startsWith(`--${prefix}`)).length;
  return {
    spelling: {
      groups: groups?.sort(),
      omits: omits || undefined,
      prefix: prefix || undefined,
      cases,
    },
    matches,
    isClear: matches.length >= FEWEST_CLEAR && matches.length * 2 > family,
  };
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
}

/** The value of `references.css` that gives a spelling, if one does. */
export function settingFor({ omits, prefix, cases }: Spelling): string | undefined {
  const [nameCase] = cases;
  const isJoinedPlainly = prefix === undefined || nameCase !== 'kebab' || prefix.endsWith('-');
  if (omits || nameCase === 'lower' || !isJoinedPlainly) return undefined;
  const isCamel = nameCase === 'pascal' && /^[a-z]/.test(prefix ?? '');
  return JSON.stringify({
    prefix: prefix && splitWords(prefix).join('-'),
    case: isCamel ? 'camel' : nameCase === 'kebab' ? undefined : nameCase,
  });
}
