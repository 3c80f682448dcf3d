import type { ParsedDeclaration, ParsedNode } from '../parsers/nodes.js';
import { LineIndex, type LineColumn } from '../text/line-index.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import type { ValuePart } from '../values/parts.js';
import { generalRole, isCategory, type Category, type Surface } from '../values/roles.js';
import type { Undecided } from './choices.js';

/** How many values that could be tokens are, and how many are raw. */
export interface Tally {
  tokens: number;
  raw: number;
}

/** How one file uses the tokens. */
export interface FileUsage {
  readonly tallies: Partial<Record<Category, Tally>>;
  /** Only on request: each place that names a token, and each raw value. */
  readonly uses?: readonly TokenMention[];
  readonly literals?: readonly RawLiteral[];
  readonly undecided?: readonly Undecided[];
}

export interface TokenMention extends LineColumn {
  readonly id: string;
  /** As it is written. */
  readonly text: string;
}

export interface RawLiteral {
  readonly category: Category;
  readonly text: string;
  readonly property: string;
  readonly surface?: Surface;
}

/** A variable's name, unless a colon after it shows that it is being declared. */
const VARIABLE_READ = /(?<![\w-])(?:--|[$@])[\p{L}\p{N}_-]+(?![\p{L}\p{N}_:-])/gu;

const colorSets = new WeakMap<TokenSet, ReadonlySet<Token>>();

function colorsOf(tokens: TokenSet): ReadonlySet<Token> {
  const colors = colorSets.get(tokens) ?? new Set(tokens.index('colors').tokens);
  colorSets.set(tokens, colors);
  return colors;
}

export function measureUsage(
  nodes: readonly ParsedNode[],
  text: string,
  tokens: TokenSet,
  inDetail: boolean,
): FileUsage {
  const tallies: FileUsage['tallies'] = {};
  const mentions = new Map<number, { token: Token; text: string }[]>();
  const literals: RawLiteral[] = [];

  const count = (category: Category, kind: keyof Tally): void => {
    (tallies[generalRole(category)] ??= { tokens: 0, raw: 0 })[kind] += 1;
  };
  const mention = (
    used: readonly (Token | undefined)[],
    [start, end]: readonly [number, number],
  ): void => {
    const found = used.filter((token) => token !== undefined);
    if (found[0]?.category) count(found[0].category, 'tokens');
    if (inDetail && found.length > 0)
      mentions.set(
        start,
        found.map((token) => ({ token, text: text.slice(start, end) })),
      );
  };

  for (const node of nodes) {
    const member = node.type === 'TokenMember' ? tokens.byMembers(node.members) : undefined;
    // Beside the project's own colours, one of Tailwind's palette is as raw as its value.
    if (member?.isBuiltIn && member.category === 'colors' && !colorsOf(tokens).has(member))
      count('colors', 'raw');
    else if (member) mention([member], node.range);
    if (node.type !== 'Declaration' || tokens.byVariable(node.property)) continue;

    for (const { name, range } of node.references) {
      const token = tokens.byVariable(name);
      if (token) mention([token], range);
    }
    if (node.parts.length === 0) continue;
    for (const { part, category } of eligibleLiterals(node, tokens)) {
      // A value of a category map cannot be named, so writing it out is using it.
      const allowed = tokens
        .index(category)
        .equalTo(part.text)
        .filter(({ token }) => token.anonymous);
      if (allowed.length > 0)
        mention(
          allowed.map(({ token }) => token),
          part.range,
        );
      else count(category, 'raw');
      if (inDetail && allowed.length === 0)
        literals.push({
          category,
          text: part.text,
          property: node.property,
          surface: part.surface,
        });
    }
  }
  return inDetail
    ? { tallies, literals, uses: listMentions(mentions, nodes, text, tokens) }
    : { tallies };
}

/** The literals of categories that have tokens. A shadow counts as one, and so does a list of fonts. */
function eligibleLiterals(
  { parts }: ParsedDeclaration,
  tokens: TokenSet,
): { part: ValuePart; category: Category }[] {
  const hasTokens = (category: Category): boolean => !tokens.index(category).isEmpty;
  const categoryOf = ({ role, text, isOptional }: ValuePart): Category | undefined => {
    if (!isCategory(role)) return undefined;
    const isMatch = (): boolean => tokens.index(role).equalTo(text).length > 0;
    if (role === 'borderColors')
      return isMatch() && !tokens.index('colors').equalTo(text).length
        ? role
        : hasTokens('colors')
          ? 'colors'
          : undefined;
    if (role === 'animations' || role === 'outlines' || isOptional)
      return isMatch() ? role : undefined;
    return hasTokens(role) ? role : undefined;
  };

  return parts.flatMap((part) => {
    const category = categoryOf(part);
    const isCovered =
      (part.whole && categoryOf(part.whole)) ??
      part.fallbackOf.some((name) => tokens.byVariable(name));
    return category && !isCovered ? { part, category } : [];
  });
}

/** A script may name a variable where no style is seen, so its text is searched as well. */
function listMentions(
  mentions: Map<number, { token: Token; text: string }[]>,
  nodes: readonly ParsedNode[],
  source: string,
  tokens: TokenSet,
): TokenMention[] {
  const silent = nodes.filter(
    (node) =>
      node.type === 'Comment' || (node.type === 'Declaration' && tokens.byVariable(node.property)),
  );
  for (const { 0: text, index } of source.matchAll(VARIABLE_READ)) {
    const token = tokens.byVariable(text);
    if (token && !silent.some(({ range }) => range[0] <= index && index < range[1]))
      mentions.set(index, [{ token, text }]);
  }

  const lines = new LineIndex(source);
  return [...mentions]
    .sort(([first], [second]) => first - second)
    .flatMap(([offset, found]) =>
      found.map(({ token, text }) => ({ id: token.id, text, ...lines.locate(offset) })),
    );
}
