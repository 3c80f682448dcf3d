import { ConfigError } from '../../config/config-error.js';
import { isInside, relativePosix } from '../../config/files/file-globs.js';
import { textOrNothing } from '../../config/files/text-file.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { groupBy } from '../../data/group-by.js';
import { isInstalled } from '../../text/package-paths.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { TokenSourceError, type Token } from '../../tokens/token.js';
import { Draft } from '../../tokens/write/draft.js';
import { isOfCategory, rankModels, sigilOf, type Wish } from '../../tokens/write/models.js';
import { BY_HAND, Refusal } from '../../tokens/write/refusal.js';
import { findNamed, hasValue, verify } from '../../tokens/write/verify.js';
import { ROLE_NOUNS } from '../../values/roles.js';
import { guessOrigin } from '../surroundings/platform.js';
import { toWish, type NewToken } from './wishes.js';

export type { NewToken };

export interface Additions {
  /** The new texts of the token sources that change. */
  readonly sources: ReadonlyMap<string, string>;
  /** The tokens as they are with those texts. */
  readonly tokens: LoadedTokens;
}

/** Each try may load all tokens again. */
const MAX_TRIES = 8;

/**
 * Works out the edits that add tokens, and writes nothing.
 * @param unsaved The `sources` of an earlier call, for another config that may share them. The result has them too.
 * @throws {ConfigError} for one that cannot be added.
 */
export async function withNewTokens(
  entries: readonly NewToken[],
  config: ResolvedConfig,
  unsaved: ReadonlyMap<string, string> = new Map(),
): Promise<Additions> {
  const tokens = unsaved.size > 0 ? await config.reloadTokens(unsaved) : config.tokens;
  let additions: Additions = { sources: unsaved, tokens };
  for (const [name, own] of groupBy(entries, (entry) => entry.name)) {
    const existing = findNamed(name, additions.tokens);
    const entry = own.find(({ value }) => existing !== undefined || value !== undefined) ?? own[0];
    if (!entry) continue;
    try {
      if (existing) checkExisting(existing, entry, additions.tokens, config);
      else additions = await add(toWish(entry, config), additions, config);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      throw new ConfigError(`${entry.place}: cannot add ${name}: ${cause.message}`, { cause });
    }
  }
  return withUnbuiltVariables(entries, additions, config);
}

function checkExisting(
  token: Token,
  entry: NewToken,
  tokens: LoadedTokens,
  { meaning }: ResolvedConfig,
): void {
  const { value: css, category, darkValue } = entry;
  const light = darkValue === undefined ? undefined : meaning.themes.of('light');
  const own = tokens.get(token.id, light ?? meaning.themes.at(entry));
  if (css !== undefined && !hasValue(own, { css, category }, tokens))
    throw new Refusal(
      `it exists, and is ${own?.css ?? 'something else'}, not ${css}. Choose another name, or answer with "${token.id}" to use it as it is.`,
    );
}

/** Tries the best model of each file, and gives the reason of the first if none will do. */
async function add(wish: Wish, before: Additions, config: ResolvedConfig): Promise<Additions> {
  const { tokens } = before;
  const textOf = (file: string): string => before.sources.get(file) ?? textOrNothing(file);
  const ownFiles = new Set([...tokens.files].filter((file) => isOwn(file, textOf(file), config)));
  const isOwnFile = (file: string): boolean => ownFiles.has(file);
  const models = rankModels(wish, tokens, isOwnFile);

  const kinds = groupBy(
    models.filter(({ token }) => isOfCategory(token, wish.category)),
    ({ carrier, definitions: [first] }) => [carrier, first?.document.file, first?.isInTheme].join(),
  );
  const isNamedAlike = (carrier: string): number => Number(carrier === sigilOf(wish.name));
  const best = [...kinds.values()]
    .flatMap((own) => own.slice(0, 1))
    .sort((first, second) => isNamedAlike(second.carrier) - isNamedAlike(first.carrier));

  let refusal: Refusal | undefined;
  for (const model of best.slice(0, MAX_TRIES)) {
    try {
      const texts = await new Draft(wish, model, { tokens, models, textOf, isOwnFile }).toTexts();
      const sources = new Map([...before.sources, ...texts]);
      const after = await config.reloadTokens(sources);
      verify(wish, tokens, after);
      return { sources, tokens: after };
    } catch (error) {
      if (error instanceof Refusal) refusal ??= error;
      else if (error instanceof TokenSourceError)
        refusal ??= new Refusal(`its source could not be read with it. ${BY_HAND}`);
      else throw error;
    }
  }
  throw refusal ?? withoutSource(wish, tokens, ownFiles, config);
}

function isOwn(
  file: string,
  text: string,
  { directory, outputPaths, tokens }: ResolvedConfig,
): boolean {
  const path = relativePosix(directory, file);
  const isOutput = outputPaths.some((output) => output === file || isInside(output, file));
  // A banner in YAML says what one in a script does.
  const origin = guessOrigin(path, text.replace(/^# /, '// '), tokens);
  return !isOutput && !isInstalled(path) && (!origin || origin === 'dense');
}

function withoutSource(
  { category }: Wish,
  tokens: LoadedTokens,
  ownFiles: ReadonlySet<string>,
  { directory }: ResolvedConfig,
): Refusal {
  const noun = ROLE_NOUNS[category];
  const foreign = tokens
    .all()
    .filter((token) => isOfCategory(token, category))
    .map(({ source }) => source.file)
    .find((file) => tokens.files.has(file) && !ownFiles.has(file));
  return new Refusal(
    foreign === undefined
      ? `no source of the project has a ${noun} token in a form that can be copied. ${BY_HAND}`
      : `the ${noun} tokens are in ${relativePosix(directory, foreign)}, which is generated or a library's. Add it to what that is built from, or to a source of your own that "tokens" lists.`,
  );
}

/** Where names are learnt from a build, a new token has no variable until the next one. */
async function withUnbuiltVariables(
  entries: readonly NewToken[],
  additions: Additions,
  config: ResolvedConfig,
): Promise<Additions> {
  const { sources, tokens } = additions;
  const unbuilt = entries.filter(({ name }) => !(tokens.get(name) ?? tokens.byVariable(name)));
  if (unbuilt.length === 0) return additions;

  // The config's own tokens must not know names that no stylesheet declares.
  const own = sources.size > 0 ? tokens : await config.reloadTokens(sources);
  for (const { name } of unbuilt) {
    const token = findNamed(name, own);
    if (token) own.expectVariable(name, token);
  }
  return { sources, tokens: own };
}
