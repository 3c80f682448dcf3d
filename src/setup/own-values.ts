import { findDefinedVariables } from '../values/variable-definitions.js';

/** This many variables on the root are a set of their own, and so are this many anywhere. */
const OWN_SET = 6;
const PLENTY = 24;

const PROPERTY = /(?<=(?:^|[{;])\s{0,40})[$@\w-]+(?=\s*:[^{};]{0,500}[;}\n])/gm;

/** The variables that a stylesheet sets on the root, if they are enough to be a set. */
export function ownSetIn(text: string): ReadonlySet<string> | undefined {
  const own = findDefinedVariables(/:root\s*\{[^}]*/.exec(text)?.[0] ?? '');
  return own.size >= OWN_SET ? own : undefined;
}

/** A skin, a palette or a tool's own theme has values on purpose, as the tokens do. */
export function definesOwnValues(text: string): boolean {
  // The keys of a map and the tests of a query are no properties.
  const code = text.replace(/\((?:[^()]|\([^()]*\))*\)/g, '()');
  const properties = code.match(PROPERTY) ?? [];
  const variables = properties.filter((name) => /^(?:--|[$@])/.test(name)).length;
  return variables >= PLENTY || variables * 2 >= properties.length || ownSetIn(text) !== undefined;
}
