import { sharedStart } from '../../data/lists.js';
import { splitWords } from '../../text/words.js';
import { generalRole, type Category } from '../../values/roles.js';
import type { LoadedTokens } from '../loaded-tokens.js';
import { variableOf } from '../names/naming.js';
import { wordsOf } from '../names/paths.js';
import { isScript, isStylesheet } from '../read/carriers/open.js';
import type { Definition } from '../read/definition.js';
import { DEFAULT_THEME } from '../token-set.js';
import type { Token } from '../token.js';
import { findClassAliases, type ClassAlias } from './class-alias.js';

/** A token to add. */
export interface Wish {
  /** A variable or an id. */
  readonly name: string;
  readonly category: Category;
  /** As CSS, by theme. The default theme has one. */
  readonly values: ReadonlyMap<string, string>;
}

/** How a token is written down: as a variable with this sigil, in a data file, or in a script. */
export type Carrier = '--' | '$' | '@' | 'data' | 'script';

/** A token of the project, after whose example another is written. */
export interface Model {
  readonly token: Token;
  readonly carrier: Carrier;
  /** Those that the project has written itself. */
  readonly definitions: readonly Definition[];
  readonly alias: ClassAlias | undefined;
}

export function sigilOf(name: string): '--' | '$' | '@' | undefined {
  return (['--', '$', '@'] as const).find((sigil) => name.startsWith(sigil));
}

export function isOfCategory({ categories }: Token, category: Category): boolean {
  return categories.includes(category) || categories.includes(generalRole(category));
}

/** All tokens that can be copied, of any category, the most like the wish first. */
export function rankModels(
  wish: Wish,
  tokens: LoadedTokens,
  isOwnFile: (file: string) => boolean,
): Model[] {
  const isOwn = ({ isInherited, hidden, document, references }: Definition): boolean =>
    !isInherited && !hidden && !references?.library && isOwnFile(document.file);
  const aliases = findClassAliases(tokens, isOwn);
  const aliasIds = new Set([...aliases.values()].map(({ id }) => id));

  const models = tokens.all().flatMap((token): Model | [] => {
    const own = tokens.table.all(token.id).filter(isOwn);
    const carrier = own.map(carrierOf).find(Boolean);
    if (!carrier || aliasIds.has(token.id)) return [];
    const definitions = own.filter((definition) => carrierOf(definition) === carrier);
    return { token, carrier, definitions, alias: aliases.get(token.id) };
  });

  // Of equals the last comes first, so that a new token ends its kind.
  return models
    .map((model) => ({ model, marks: likenessOf(model, wish) }))
    .reverse()
    .sort(
      (first, second) =>
        second.marks.map((mark, index) => mark - (first.marks[index] ?? 0)).find(Boolean) ?? 0,
    )
    .map(({ model }) => model);
}

function carrierOf({ document, references, keys }: Definition): Carrier | undefined {
  if (isStylesheet(document.file)) {
    const variable = references?.css ?? variableOf(references, 'scss') ?? references?.less ?? '';
    return variable.includes('[') ? undefined : sigilOf(variable);
  }
  if (isScript(document.file)) return (references?.js ?? references?.tailwind) && 'script';
  return document.spanOf && keys.length > 0 ? 'data' : undefined;
}

/** The weightiest first. */
function likenessOf({ token, definitions, alias }: Model, wish: Wish): number[] {
  const words = splitWords(wish.name);
  const own = wordsOf(token.path);
  const shared = (others: readonly string[]): number =>
    others.filter((word) => words.includes(word)).length;
  const themes = [...wish.values.keys()].filter((theme) => theme !== DEFAULT_THEME);
  return [
    isOfCategory(token, wish.category),
    !token.private && !token.deprecated,
    (alias ?? token.references.tailwind) !== undefined,
    shared(wordsOf(token.path.slice(0, -1))),
    themes.filter((theme) => definitions.some(({ when }) => when?.all.includes(theme))).length,
    sharedStart(own, words),
    shared(own),
    -Math.abs(own.length - words.length),
  ].map(Number);
}
