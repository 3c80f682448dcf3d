import type { Definition } from '../read/definition.js';
import { joinPath, NAME_CASES } from './name-case.js';

/** `lower` keeps the keys as `preserve` does, but in small letters: `Sea Green.-1` is `sea-green--1`. */
export const SPELLING_CASES = [...NAME_CASES, 'lower'] as const;

export type SpellingCase = (typeof SPELLING_CASES)[number];

/** A way in which code turns the paths of tokens into custom properties. */
export interface Spelling {
  /** Whether it is for the tokens of scripts, which the application sets as variables itself. */
  readonly ofScripts?: boolean;
  /** The first keys of the paths that it is for; without them, it is for all. */
  readonly groups?: readonly string[];
  /** How many keys it leaves off the start of a path. */
  readonly omits?: number;
  readonly prefix?: string;
  /** All the cases that fit what the code has. */
  readonly cases: readonly SpellingCase[];
}

export type Spelt = Pick<Definition, 'path' | 'prefix' | 'nameWords'>;

export function spell(
  { path, prefix: sourcePrefix = [], nameWords }: Spelt,
  { omits = 0, prefix }: Omit<Spelling, 'cases'>,
  nameCase: SpellingCase,
): string {
  const followsTool = nameWords !== undefined && !/preserve|lower/.test(nameCase) && omits === 0;
  const keys = followsTool ? [...sourcePrefix, ...nameWords] : path.slice(omits);
  const name =
    nameCase === 'lower' ? joinPath(keys, 'preserve').toLowerCase() : joinPath(keys, nameCase);
  return prefix ? `--${prefix}${name}` : `--${name}`;
}

/** The name that the code would have for a token; nothing if it does not show that beyond doubt. */
export function spellAsCode(
  token: Spelt | undefined,
  spellings: readonly Spelling[],
): string | undefined {
  const spelling =
    spellings.find(({ groups }) => groups?.includes(token?.path[0] ?? '')) ??
    spellings.find(({ groups }) => !groups);
  if (!token || !spelling || token.path.length <= (spelling.omits ?? 0)) return undefined;
  const [name, ...others] = new Set(spelling.cases.map((item) => spell(token, spelling, item)));
  return others.length === 0 ? name : undefined;
}
