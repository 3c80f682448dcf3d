import {
  DEFAULT_THEME,
  generalRole,
  likelySlip,
  selectsTheme,
  speaksOfTheme,
  type Declaration,
  type Finding,
  type RuleContext,
  type TokenSet,
  type ValueReference,
} from '../../src/engine/rule-api.js';
import { isOnOwnPage } from './reach.js';

/** Whether a `var()` certainly has no value, so that a browser drops the declaration. */
export async function resolvesToNothing(
  reference: ValueReference,
  declaration: Declaration,
  context: RuleContext,
): Promise<boolean> {
  if (reference.fallback || /^[$@]/.test(declaration.property)) return false;
  // A fallback is read only if the variables around it have no value.
  const outer = declaration.references.filter(
    ({ fallback }) =>
      fallback && fallback.range[0] <= reference.range[0] && reference.range[0] < fallback.range[1],
  );
  const names = [reference, ...outer].map(({ name }) => name);
  if (names.some((name) => context.tokens.variables().has(name))) return false;
  for (const name of names) if (await context.isVariableDefined(name)) return false;
  if (!(await isOnOwnPage(context))) return false;
  for (const name of names) if (await context.askProject('may-set', name)) return false;
  return isNeeded(declaration, context);
}

/** A custom property with no value does no harm until one reads it, and may be meant to fall back. */
export async function isNeeded({ property }: Declaration, context: RuleContext): Promise<boolean> {
  return !property.startsWith('--') || context.askProject('needs', property);
}

interface Usable {
  readonly variables: readonly string[];
  readonly slips: Map<string, string | undefined>;
}

/** By the roles that a place accepts. A name that is wrong is mostly wrong in many places. */
const usableByTokens = new WeakMap<TokenSet, Map<string, Usable>>();

/** The variables of the tokens that could stand in place of a reference. */
export function usableVariables(reference: ValueReference, tokens: TokenSet): readonly string[] {
  return usableAt(reference, tokens).variables;
}

function usableAt({ accepts }: ValueReference, tokens: TokenSet): Usable {
  const byRoles = usableByTokens.get(tokens) ?? new Map<string, Usable>();
  usableByTokens.set(tokens, byRoles);
  const roles = accepts.map(generalRole);
  const isUsable = (variable: string): boolean => {
    const token = tokens.byVariable(variable);
    const fits =
      roles.length === 0 || !token?.category || roles.includes(generalRole(token.category));
    return fits && !token?.private && !token?.deprecated;
  };
  const usable = byRoles.get(roles.join()) ?? {
    variables: [...tokens.variables()].filter(isUsable),
    slips: new Map(),
  };
  byRoles.set(roles.join(), usable);
  return usable;
}

/** Ends a finding with the token that its name is a likely slip for. */
export function withSlip(fault: string, reference: ValueReference, tokens: TokenSet): Finding {
  const { name, range } = reference;
  const { variables, slips } = usableAt(reference, tokens);
  if (!slips.has(name)) slips.set(name, likelySlip(name, variables));
  const text = slips.get(name);
  return {
    range,
    message: text ? `${fault} Did you mean ${text}?` : fault,
    suggestions: text ? [{ desc: `Use ${text}.`, fix: { range, text } }] : [],
  };
}

/** The scheme that alone defines a variable, where a declaration reads it in the other too. */
export async function soleSchemeOf(
  { name, fallback, range }: ValueReference,
  declaration: Declaration,
  context: RuleContext,
): Promise<string | undefined> {
  const { tokens, meaning, sourceText } = context;
  const token = tokens.byVariable(name);
  if (!token || fallback || tokens.get(token.id) || tokens.isThemingHook(token)) return undefined;
  const [theme, other] = tokens.themes.filter((item) => tokens.get(token.id, item));
  if (theme === undefined || other !== undefined || !/^(?:light|dark)$/.test(theme))
    return undefined;

  const isMeantForTheme =
    meaning.themes.primary !== DEFAULT_THEME ||
    meaning.themes.isDark(theme) === meaning.themes.isDark(DEFAULT_THEME) ||
    declaration.preludes().some(selectsTheme) ||
    speaksOfTheme(`${name} ${(await context.survey()).path}`) ||
    /light-dark\(|var\([^()]*,/.test(sourceText.slice(declaration.range[0], range[0]));
  if (isMeantForTheme || context.setsVariable(name)) return undefined;
  const isCertain =
    (await isOnOwnPage(context)) &&
    !(await context.askProject('may-set-again', name)) &&
    (await context.askProject('switches-theme')) &&
    (await isNeeded(declaration, context));
  return isCertain ? theme : undefined;
}
