import {
  type RuleContext,
  type TokenMatch,
  generalRole,
  parseColor,
  printRgb,
  type Token,
} from '../../src/engine/rule-api.js';
import type { Literal } from './literal.js';

/** A name that says only in which form a variable holds another's colour. */
const COPY = /-(?:rgb|hsl|channels?)$/i;

/** The tokens that a literal, or one layer of it, equals. */
export function findEqual(text: string, literal: Literal, context: RuleContext): TokenMatch[] {
  const exact = preferred(inRole(text, literal, context), literal).filter(
    ({ token }, _, all) =>
      !(
        token.references.channels &&
        COPY.test(token.id) &&
        all.some((other) => !other.token.references.channels)
      ),
  );
  if (exact.length > 0) return exact;

  const { declaration, part } = literal;
  return preferred(
    findOpaque(text, literal, context).filter(
      ({ token }) => declaration.propose(part, token).keepsAlpha,
    ),
    literal,
  );
}

/** The tokens that a translucent colour equals but for its alpha. */
export function findOpaque(text: string, literal: Literal, context: RuleContext): TokenMatch[] {
  const color = generalRole(literal.role) === 'colors' ? parseColor(text) : undefined;
  return color && color.alpha < 1 ? inRole(printRgb({ ...color, alpha: 1 }), literal, context) : [];
}

/** A colour on a border may also be one that a category map lists only under `borderColors`. */
function inRole(
  text: string,
  { role, part }: Literal,
  { tokens, meaning }: RuleContext,
): TokenMatch[] {
  const theme = meaning.themes.at(part);
  const own = tokens.indexIn(theme, role).equalTo(text);
  // A step down among the parts of a component is no negative of a layer.
  if (role === 'zIndex' && /^-\d$/.test(text)) return own.filter(({ negated }) => !negated);
  if (part.role === role) return own;
  const narrower = tokens.indexIn(theme, part.role).equalTo(text);
  return [...own, ...narrower.filter(({ token }) => !token.categories.includes('colors'))];
}

/** In a class, the project's own classes go first, then Tailwind's, then variables. Only a class has Tailwind's. */
function preferred(matches: readonly TokenMatch[], literal: Literal): TokenMatch[] {
  const classes = matches.filter(({ token }) => hasClassAt(token, literal));
  const own = classes.filter(({ token }) => !token.isBuiltIn);
  return own.length > 0
    ? own
    : classes.length > 0
      ? classes
      : matches.filter(({ token }) => isWithinReach(token, literal));
}

/** Outside a class, what only Tailwind has counts if `theme()` can name it, or if it is a colour of the project's. */
export function isWithinReach(token: Token, literal: Literal): boolean {
  const { isBuiltIn, references, type } = token;
  if (isAlwaysWithinReach(token) || hasClassAt(token, literal)) return true;
  if (references.library) return canBeNamed(token, literal);
  if (isBuiltIn === true || references.tailwind?.isOnlyForClasses) return false;
  return type === 'color' || literal.declaration.propose(literal.part, token).check !== 'has-name';
}

export function isAlwaysWithinReach({ isBuiltIn, variable, references }: Token): boolean {
  return !isBuiltIn && (variable !== null || !(references.tailwind ?? references.library));
}

/** The tokens of a library that have the same kinds of name get the same answer. */
const answers = new WeakMap<Literal, Map<string, boolean>>();

/** A library's colour is worth bringing into scope. Its other tokens count only where they are at hand. */
function canBeNamed(token: Token, literal: Literal): boolean {
  const { library, js, scss } = token.references;
  const kinds = [
    library?.name,
    js?.object,
    scss?.file,
    library?.keys && Object.keys(library.keys),
    library?.classes?.length,
  ].join();
  const known = answers.get(literal) ?? new Map<string, boolean>();
  answers.set(literal, known);
  if (!known.has(kinds)) {
    const { check } = literal.declaration.propose(literal.part, token);
    known.set(
      kinds,
      check !== 'has-name' && (token.type === 'color' || check !== 'member-in-scope'),
    );
  }
  return known.get(kinds) ?? false;
}

export function hasClassAt(token: Token, { declaration, part }: Literal): boolean {
  return declaration.hasClassFor(part, token.references);
}

/** Whether a literal is a step of Tailwind's theme, in a place that has no way to name that. */
export function isOnTailwindScale(literal: Literal, { tokens }: RuleContext): boolean {
  const equal = tokens.index(literal.role).equalTo(literal.part.text);
  return equal.some(({ token }) => token.type !== 'color' && !isWithinReach(token, literal));
}
