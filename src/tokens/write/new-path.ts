import { sharedStart } from '../../data/lists.js';
import { splitWords } from '../../text/words.js';
import type { LoadedTokens } from '../loaded-tokens.js';
import { joinPath } from '../names/name-case.js';
import { variableOf } from '../names/naming.js';
import { toId, wordsOf } from '../names/paths.js';
import type { Token } from '../token.js';
import { sigilOf } from './models.js';
import { Refusal } from './refusal.js';

const LANGUAGES = { '--': 'css', $: 'scss', '@': 'less' } as const;

/** The path of a new token whose variable, if it has one, follows from its path. */
export function pathFor(name: string, model: Token, tokens: LoadedTokens): string[] {
  const sigil = sigilOf(name);
  if (!sigil) return name.split('.');

  const language = LANGUAGES[sigil];
  const example = variableOf(tokens.namesOf(model.id), language);
  const prefix =
    tokens.learntPrefix(language) ??
    (example === undefined ? undefined : splitWords(example).slice(0, -wordsOf(model.path).length));
  if (!prefix)
    throw new Refusal(`the tokens have no such variables. Give it an id, like ${model.id}.`);
  const all = splitWords(name);
  if (sharedStart(prefix, all) < prefix.length || all.length === prefix.length)
    throw new Refusal(
      `the variables of the tokens start with ${sigil}${prefix.join('-')}-. Give it such a name, or an id.`,
    );

  const words = all.slice(prefix.length);
  const paths = tokens.all().map(({ path }) => path);
  const group = deepestGroup(words, paths);
  const rest = words.slice(wordsOf(group).length);
  // It lies as deep as the model, unless that would put it inside a token.
  const levels = Math.max(0, Math.min(model.path.length - group.length, rest.length) - 1);
  const isFree = !tokens.table.has(toId([...group, ...rest.slice(0, 1)]));
  const made = rest.slice(0, isFree ? levels : 0);
  const hasHumps = paths.some((path) => /\p{Ll}\p{Lu}/u.test(path.at(-1) ?? ''));
  return [...group, ...made, joinPath(rest.slice(made.length), hasHumps ? 'camel' : 'kebab')];
}

/** Of the groups whose words the name starts with. */
function deepestGroup(
  words: readonly string[],
  paths: readonly (readonly string[])[],
): readonly string[] {
  let deepest: readonly string[] = [];
  for (const path of paths) {
    for (let length = deepest.length + 1; length < path.length; length++) {
      const own = wordsOf(path.slice(0, length));
      if (own.length < words.length && sharedStart(own, words) === own.length)
        deepest = path.slice(0, length);
    }
  }
  return deepest;
}

/** The token that the next build will give this variable, where names are learnt from a build. */
export function findUnbuilt(name: string, tokens: LoadedTokens): Token | undefined {
  const sigil = sigilOf(name);
  const prefix = sigil && tokens.learntPrefix(LANGUAGES[sigil]);
  const words = splitWords(name).join();
  return prefix && tokens.all().find(({ path }) => [...prefix, ...wordsOf(path)].join() === words);
}
