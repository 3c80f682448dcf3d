import {
  COLOR_CONSUMERS,
  COLOR_NOTATIONS,
  isGradientFunction,
  LINE_STYLES,
  MATH_FUNCTIONS,
  PREPROCESSOR_COLOR_FUNCTIONS,
} from './keywords.js';
import type { PropertyRoles } from './properties.js';
import { parseQuantity } from './quantity.js';
import { INTERPOLATION, type Term, type ValueSyntax } from './terms.js';

/**
 * What may stand in for a literal without changing the result: any reference, only one that a
 * compiler or script resolves (so no `var()`), or none at all.
 */
export type Substitution = 'any' | 'static' | 'none';

/** What is known about a place inside a value. */
export interface Position {
  readonly roles: PropertyRoles;
  readonly substitution: Substitution;
  /** Inside `calc()` or its kin, where the browser does the arithmetic. */
  readonly inMath: boolean;
  /** Whether a word such as `red` is a colour here, and not a name or a key. */
  readonly namesAreColors: boolean;
  readonly isForOneTheme?: boolean;
}

/** Sass and Less work these out themselves when they can, and older versions insist on it. */
const COMPILED_MATH = new Set(['min', 'max', 'round', 'abs']);
const NON_COLOR_NAME = /name|font|famil|weight|area|animation|variant/i;

export function stricter(first: Substitution, second: Substitution): Substitution {
  return first === 'none' || second === 'any' ? first : second;
}

/** The position of a call's arguments. */
export function insideCall(call: Term, outer: Position, syntax: ValueSyntax): Position {
  const name = call.name.replace(/^-(?:webkit|moz)-(?=calc$)/, '');
  const { color, surface, length, time, blur, untyped } = outer.roles;
  // A bare number among arguments is a factor or an index, whatever the property.
  const amounts = { length, time, allowsNegative: true };
  const compiled = stricter(outer.substitution, 'static');

  if (name === 'blur' && blur) return { ...outer, roles: { length: blur } };
  if (name === 'env') return { ...outer, roles: amounts };
  if (MATH_FUNCTIONS.has(name) || (name === '' && outer.inMath)) {
    const isCompiled = syntax !== 'css' && COMPILED_MATH.has(name);
    const substitution = isCompiled ? compiled : outer.substitution;
    return { ...outer, roles: amounts, inMath: true, substitution };
  }

  const isRelativeColor = COLOR_NOTATIONS.has(name) && call.args[0]?.name === 'from';
  if (isGradientFunction(name) || COLOR_CONSUMERS.has(name) || isRelativeColor) {
    const isForOneTheme = outer.isForOneTheme === true || name === 'light-dark';
    return { ...outer, roles: { color, surface }, namesAreColors: true, isForOneTheme };
  }
  if (name === 'color-stop' || name === 'from' || name === 'to') return outer;
  if (name === 'v-bind' || name === 'attr' || name === 'expression') return { ...outer, roles: {} };

  const takesColors = PREPROCESSOR_COLOR_FUNCTIONS.has(name) || name.startsWith('color.');
  const isGroup = name === '' || name === INTERPOLATION;
  return {
    roles: { color, surface, untyped, ...(takesColors && name !== 'if' ? {} : amounts) },
    substitution: compiled,
    inMath: false,
    namesAreColors: takesColors || (isGroup && outer.namesAreColors),
  };
}

/** Whether a preprocessor computes with the term at `index`. */
export function isOperand(terms: readonly Term[], index: number, position: Position): boolean {
  const isArithmetic = (operator: Term | undefined, other: Term | undefined): boolean => {
    // Less divides with `./` even where it keeps a slash.
    if (operator?.text === '.' || (operator?.text === '/' && other?.text.endsWith('.')))
      return true;
    if (operator?.text !== '/') return operator?.kind === 'operator';
    // Between two literals, a slash that the property knows is kept as it is written.
    return !position.roles.allowsSlash || (other !== undefined && isComputed(other));
  };
  const next = terms[index + 1];
  return (
    isArithmetic(terms[index - 1], terms[index - 2]) ||
    isArithmetic(next, terms[index + 2]) ||
    (next !== undefined && /^(?:\+|-[$@(])/.test(next.text))
  );
}

function isComputed({ kind, name, text }: Term): boolean {
  if (kind === 'word') return /[$@]/.test(text);
  return kind === 'call' && name !== INTERPOLATION && name !== 'var' && name !== 'calc';
}

/** Whether a colour's name in a variable can be trusted to mean the colour. */
export function holdsColorNames(
  variable: string,
  terms: readonly Term[],
  isColorTerm: (term: Term) => boolean,
): boolean {
  if (NON_COLOR_NAME.test(variable) && !/colou?r/i.test(variable)) return false;
  return terms.every(
    (term) =>
      term.kind !== 'word' ||
      !/^[a-z]/.test(term.name) ||
      LINE_STYLES.has(term.name) ||
      term.name === 'transparent' ||
      parseQuantity(term.text) !== undefined ||
      isColorTerm(term),
  );
}

/** Less than the whole of the viewport or the container. */
const VIEWPORT_SHARE = /^\d{0,2}(?:\.\d+)?(?:[sld]?v|cq)(?:[whib]|min|max)$/i;

/** Whether a term of a sum stands beside such a share, as in a fluid size. */
export function isAddedToViewport(terms: readonly Term[], index: number): boolean {
  return [-1, 1].some(
    (side) =>
      terms[index + side]?.text === '+' && VIEWPORT_SHARE.test(terms[index + 2 * side]?.text ?? ''),
  );
}
