import type { ParsedNode } from '../../parsers/nodes.js';
import { blocksAround, preludesOf, type Site } from '../../parsers/site.js';
import { THEME_SWITCH } from '../../tokens/read/definition.js';
import type { Token } from '../../tokens/token.js';
import { hooksOf, resolveNesting, topElementOf } from '../../values/selectors.js';
import type { Attempt, Check, FileFacts } from '../attempt.js';

const REM = /\drem\b/i;
const LINKS_STYLES = /stylesheet|\.css\b/i;

function selectorsOf({ block }: Site): string[] {
  return resolveNesting(preludesOf(block));
}

function styles(attempt: Attempt, ...elements: ('html' | 'body')[]): boolean {
  return selectorsOf(attempt.site).some((selector) =>
    elements.some((name) => topElementOf(selector) === name),
  );
}

function isInside(element: string, site: Site): boolean {
  const selectors = selectorsOf(site);
  return (
    selectors.length > 0 &&
    selectors.every((selector) =>
      element.startsWith(':') ? selector.includes(element) : hooksOf(selector).includes(element),
    )
  );
}

const enclosingByFile = new WeakMap<FileFacts, ReadonlySet<string>>();

/** The elements whose variables a file reads outside their own selectors, and so is known to lie in. */
function enclosingElementsOf(file: FileFacts): ReadonlySet<string> {
  const { nodes, tokens } = file;
  const elementOf = (token: Token | undefined): string[] => {
    const element = token && tokens.homes.elementOf(token);
    return element === undefined ? [] : [element];
  };
  const shownBy = (node: ParsedNode): string[] => {
    if (node.type === 'TokenMember') return elementOf(tokens.byMembers(node.members));
    if (node.type !== 'Declaration') return [];
    return node.references
      .flatMap(({ name }) => elementOf(tokens.byVariable(name)))
      .filter((element) => !isInside(element, node.sites[0]));
  };
  const elements = enclosingByFile.get(file) ?? new Set(nodes.flatMap(shownBy));
  enclosingByFile.set(file, elements);
  return elements;
}

export const belowDeclaration: Check = {
  name: 'below-declaration',
  kinds: ['css'],
  objection(attempt) {
    const { token, file } = attempt;
    const { homes } = file.tokens;
    const element = token && homes.elementOf(token);
    if (element === undefined) return undefined;
    if (element === 'body')
      return (
        styles(attempt, 'html') &&
        'The variable is declared on body, and this styles the root above it.'
      );
    if (element === THEME_SWITCH) {
      return (
        styles(attempt, 'html', 'body') &&
        "The variable is declared under a theme's selector, which may stand below this element."
      );
    }

    const hasNeighbour = (): boolean =>
      !styles(attempt, 'html', 'body') && enclosingElementsOf(file).has(element);
    return (
      !isInside(element, attempt.site) &&
      !hasNeighbour() &&
      `The variable is declared on ${element}, and nothing shows that this style applies inside it.`
    );
  },
};

export const thereAtFirstPaint: Check = {
  name: 'there-at-first-paint',
  kinds: ['css'],
  isDoubt: true,
  objection(attempt) {
    const { token, site, part, file, variable } = attempt;
    const { library, js } = token?.references ?? {};
    const isLate = library ? library.isSetByScript : js?.script && file.tokens.isAssumed(variable);
    if (part.role !== 'colors') return undefined;
    if (
      file.page &&
      !site.block.isRule &&
      styles(attempt, 'html', 'body') &&
      !LINKS_STYLES.test(file.text)
    )
      return 'A script brings the styles, so the page would lack this colour until that has run.';
    return (
      isLate &&
      // What a page styles by itself, such as a splash screen, is there before any script.
      (file.page !== undefined ||
        /(?:^|\/)public\//.test(file.path) ||
        (site.block.isRule && styles(attempt, 'html', 'body'))) &&
      'A script sets the variable, so the page would lack this colour until that has run.'
    );
  },
};

export const notRedefined: Check = {
  name: 'not-redefined',
  kinds: ['css'],
  objection({ site, variable, part, token, declaration }) {
    const value = blocksAround(site.block)
      .findLast(({ variables }) => variables?.has(variable))
      ?.variables?.get(variable);
    const isSame = [part.text, token?.css].some(
      (text) => text?.toLowerCase() === value?.toLowerCase(),
    );
    if (declaration.property === variable) return 'The variable would refer to itself.';
    return value !== undefined && !isSame && `This block gives ${variable} another value.`;
  },
};

export const noRemOnRoot: Check = {
  name: 'no-rem-on-root',
  objection: (attempt) =>
    (attempt.part.role === 'fontSizes' || attempt.part.role === 'typography') &&
    REM.test(attempt.token?.css ?? '') &&
    styles(attempt, 'html') &&
    "On the root, rem means the browser's font size, so the token would have another value.",
};

export const keepsRem: Check = {
  name: 'keeps-rem',
  isDoubt: true,
  objection: ({ part, token }) =>
    (part.role === 'fontSizes' || part.role === 'typography') &&
    REM.test(part.text) &&
    !REM.test(token?.css ?? part.text) &&
    "The token is not in rem, so the text would no longer follow the reader's font size.",
};
