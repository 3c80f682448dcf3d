import { readTerms, type Term } from '../../values/terms.js';

type Lookup = (variable: string) => string | undefined;

/** Puts values in place of the `var()` calls and the Sass and Less variables that are known. */
export function substituteVariables(text: string, lookUp: Lookup): string {
  if (!/var\(|[$@]/.test(text)) return text;

  let result = '';
  let copied = 0;
  const visit = (term: Term): void => {
    const value = valueOf(term, lookUp);
    if (value === undefined) {
      term.args.forEach(visit);
      return;
    }
    result += text.slice(copied, term.start) + value;
    copied = term.end;
  };
  readTerms(text).forEach(visit);
  return result + text.slice(copied);
}

function valueOf(term: Term, lookUp: Lookup): string | undefined {
  if (term.kind === 'call' && term.name === 'var') return lookUp(term.args[0]?.text ?? '');
  const variable = soleVariable(term.text);
  return variable === undefined ? undefined : lookUp(variable);
}

/** The variable that a value consists of: `var(--name)`, `$name`, `#{$name}` or `@name`. */
export function soleVariable(text: string): string | undefined {
  const match = /^(?:var\(\s*(--[^\s,()]+)\s*\)|#\{(\$[\w-]+)\}|([$@][\w-]+))$/.exec(text);
  return match?.[1] ?? match?.[2] ?? match?.[3];
}
