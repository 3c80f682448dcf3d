import type { ChildNode } from 'postcss';
import { evaluate } from '../../../values/arithmetic.js';
import { COLOR_NOTATIONS, EASING_FUNCTIONS, isGradientFunction } from '../../../values/keywords.js';
import { parseQuantity } from '../../../values/quantity.js';
import type { TokenReferences } from '../../../values/references.js';
import { readTerms, splitAtCommas, type Term, INTERPOLATION } from '../../../values/terms.js';
import { toId } from '../../names/paths.js';
import { soleVariable } from '../../resolve/stylesheet-values.js';
import type { ParsedStylesheet } from '../carriers/stylesheet.js';
import type { Definition } from '../definition.js';

/** The variables that a stylesheet gets from others, each with the offset from which it is set. */
export type ImportedVariables = ReadonlyMap<string, number>;

interface Variable {
  readonly name: string;
  readonly start: number;
  readonly valueStart: number;
  readonly value: string;
  readonly isDefault: boolean;
}

/** A value, or an entry of a map at any depth. */
interface Entry {
  readonly keys: readonly Term[];
  readonly terms: readonly Term[];
}

/**
 * Reads top-level Sass and Less variables and maps whose values are literal, or are made of
 * other such variables.
 */
export function readPreprocessorVariables(
  sheet: ParsedStylesheet,
  imported: ImportedVariables,
): Definition[] {
  const definitions = new Map<string, Definition[]>();
  const isKnown = (name: string): boolean =>
    definitions.has(name) ? definitions.get(name)?.[0]?.path.length === 1 : imported.has(name);

  for (const node of sheet.root.nodes) {
    const variable = toVariable(node, sheet.code);
    if (!variable) continue;
    const isSet =
      definitions.has(variable.name) || (imported.get(variable.name) ?? Infinity) <= variable.start;
    if (variable.isDefault && isSet) continue;

    const { name, start, valueStart, value } = variable;
    const entries = entriesOf(readTerms(value), []).filter(({ terms }) =>
      isLiteral(terms, (other) => other !== name && isKnown(other), isArithmetic(terms)),
    );
    const defined = entries.map(({ keys, terms }): Definition => {
      const key = keys.at(-1);
      const place = key
        ? sheet.placeAt(valueStart + key.start, key.text.length)
        : sheet.placeAt(start, name.length);
      return {
        ...place,
        path: [
          name.slice(1),
          ...keys.map((term) => (term.kind === 'string' ? term.name : term.text)),
        ],
        value: value.slice(terms[0]?.start, terms.at(-1)?.end).replace(/\s*\n\s*/g, ' '),
        references: referencesTo(name, keys, place.document.file),
        isStylesheetText: true,
        isDefault: variable.isDefault,
        convert: isArithmetic(terms) ? (text) => evaluate(String(text)) ?? text : undefined,
        private: /^\$[_-]/.test(name) || undefined,
      };
    });
    // A later value that cannot be read also ends the earlier one.
    definitions.set(name, defined);
  }
  return [...definitions.values()].flat();
}

/** A variable whose name a custom property has too keeps its sigil in its id. */
export function withDistinctVariables(definitions: readonly Definition[]): readonly Definition[] {
  const taken = new Set(
    definitions.flatMap(({ references, path }) => (references?.css ? toId(path) : [])),
  );
  return definitions.map((definition) => {
    const { references, path, prefix = [] } = definition;
    if (references?.library) return definition;
    const sigil = references?.scss ? '$' : references?.less ? '@' : undefined;
    if (sigil === undefined || !taken.has(toId(path.slice(0, prefix.length + 1))))
      return definition;
    return { ...definition, path: path.with(prefix.length, sigil + (path[prefix.length] ?? '')) };
  });
}

function toVariable(node: ChildNode, code: string): Variable | undefined {
  const start = node.source?.start?.offset ?? 0;
  const statement = code.slice(start, node.source?.end?.offset);
  const head = /^([$@][\w-]+)\s*:\s*/.exec(statement);
  if (!head?.[1] || head[1] === '@page') return undefined;

  const value = statement.slice(head[0].length).replace(/(?:\s*!(?:default|global))*\s*;?\s*$/, '');
  return {
    name: head[1],
    start,
    valueStart: start + head[0].length,
    // A Less map is a block of declarations; with commas it reads as a Sass map does.
    value: value.startsWith('{') ? value.replaceAll(';', ',') : value,
    isDefault: statement.includes('!default'),
  };
}

function entriesOf(terms: readonly Term[], keys: readonly Term[]): Entry[] {
  const [group] = terms;
  const isMap = terms.length === 1 && group?.name === '' && group.args[1]?.text === ':';
  if (!isMap) return [{ keys, terms }];

  const entries: { key: Term; terms: Term[] }[] = [];
  for (const [key, colon, ...value] of splitAtCommas(group.args)) {
    if (key && colon?.text === ':') entries.push({ key, terms: value });
    // A run with no key continues a list, such as the fonts of a stack.
    else if (key) entries.at(-1)?.terms.push(key, ...(colon ? [colon] : []), ...value);
  }
  return entries.flatMap((entry) => entriesOf(entry.terms, [...keys, entry.key]));
}

function isLiteral(
  terms: readonly Term[],
  isKnown: (name: string) => boolean,
  inCall = false,
): boolean {
  return (
    terms.length > 0 &&
    terms.every(({ kind, name, text, args }) => {
      if (kind === 'operator' || text === '/') return inCall;
      if (kind === 'call') return isCssFunction(name) && isLiteral(args, isKnown, true);
      if (/[$@~]|#\{/.test(text)) return isKnown(soleVariable(text.replace(/^-/, '')) ?? '');
      return !['null', 'true', 'false'].includes(text);
    })
  );
}

/** A slash is left out: whether it divides depends on the compiler's version. */
function isArithmetic(terms: readonly Term[]): boolean {
  const isOperand = ({ kind, name, text }: Term): boolean =>
    kind === 'call'
      ? name === '' || name === 'math.div'
      : /[$@]/.test(text) || parseQuantity(text) !== undefined;
  const isComputed = terms.some(
    ({ kind, name }) => kind === 'operator' || (kind === 'call' && name === ''),
  );
  return isComputed && terms.every((term) => term.kind === 'operator' || isOperand(term));
}

function isCssFunction(name: string): boolean {
  const isMath = ['calc', 'clamp', 'var', 'math.div', '', INTERPOLATION].includes(name);
  return (
    isMath || COLOR_NOTATIONS.has(name) || EASING_FUNCTIONS.has(name) || isGradientFunction(name)
  );
}

function referencesTo(variable: string, keyTerms: readonly Term[], file: string): TokenReferences {
  const keys = keyTerms.map(({ text }) => text);
  if (variable.startsWith('@')) return { less: variable + keys.map((key) => `[${key}]`).join('') };
  return { scss: { variable, keys: keys.length > 0 ? keys : undefined, file } };
}
