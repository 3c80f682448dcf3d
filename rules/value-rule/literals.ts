import {
  isComposite,
  type Declaration,
  type Role,
  type RuleContext,
  type ValuePart,
} from '../../src/engine/rule-api.js';
import type { Literal } from './literal.js';
import { tell } from './tell.js';

/** The literals of a declaration that are for the rule of one of these roles to judge. */
export function literalsFor(
  roles: readonly Role[],
  declaration: Declaration,
  context: RuleContext,
): Literal[] {
  const literals: Literal[] = [];
  for (const part of declaration.parts) {
    const role =
      part.role === 'borderColors' && !context.activeRoles.has(part.role) ? 'colors' : part.role;
    if (!roles.includes(role)) continue;
    const literal = { declaration, part, role };
    const reason = whyLeftAlone(literal, context);
    if (reason === undefined) literals.push(literal);
    else tell(reason, literal, context);
  }
  return literals;
}

function whyLeftAlone({ declaration, part }: Literal, context: RuleContext): string | undefined {
  if (isTaken(part.whole, context)) return 'It is judged as a piece of the whole value.';
  if (isTokensOwn(declaration, part, context))
    return "It is a token's own value, or the fallback of its var().";
  return configuresLibrary(declaration, context) ? "It sets a library's tokens." : undefined;
}

/** A rule for a whole value takes its pieces, and so does a token that equals the whole. */
function isTaken(whole: ValuePart | undefined, context: RuleContext): boolean {
  if (!whole) return false;
  const { role, text, isOptional } = whole;
  const isActive = context.activeRoles.has(role);
  const equalsToken = (): boolean =>
    context.tokens
      .index(role)
      .equalTo(text)
      .some(({ token }) => !token.private && !token.deprecated);
  // With no rule for it, a line's colour and width are still worth their tokens.
  const isLine = isComposite(role) || role === 'outlines';
  const isJudged = isActive
    ? (!isOptional && !isComposite(role)) || equalsToken()
    : !isLine && equalsToken();
  return isJudged || isTaken(whole.whole, context);
}

/** The value of a token's own variable, or the fallback of its `var()`, is where a literal belongs. */
function isTokensOwn(
  { property }: Declaration,
  { fallbackOf }: ValuePart,
  { tokens }: RuleContext,
): boolean {
  return [property, ...fallbackOf].some(
    (name) => tokens.byVariable(name) ?? tokens.variables().has(name),
  );
}

/** Sass sets a library's tokens through maps and the arguments of mixins. */
function configuresLibrary({ property }: Declaration, { tokens, filename }: RuleContext): boolean {
  return /^[$@]/.test(property) && tokens.libraryFiles().has(filename);
}
