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

/** The variables of the tokens that could stand in place of a reference. */
export function usableVariables({ accepts }: ValueReference, tokens: TokenSet): string[] {
  return [...tokens.variables()].filter((variable) => {
    const token = tokens.byVariable(variable);
    const fits =
      accepts.length === 0 ||
      !token?.category ||
      accepts.map(generalRole).includes(generalRole(token.category));
    return fits && !token?.private && !token?.deprecated;
  });
}

/** Ends a finding with the token that its name is a likely slip for. */
export function withSlip(fault: string, reference: ValueReference, tokens: TokenSet): Finding {
  const { name, range } = reference;
  const text = likelySlip(name, usableVariables(reference, tokens));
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
