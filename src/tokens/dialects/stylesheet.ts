import path from 'node:path';
import type { ChildNode, Declaration, Root } from 'postcss';
import { extractComments } from '../../values/comments.js';
import { loadStylesheetParser, StylesheetSyntaxError } from '../../values/stylesheet.js';
import { readTerms, splitAtCommas } from '../../values/terms.js';
import { locatorFor } from '../carriers/locations.js';
import { DataSyntaxError } from '../carriers/syntax-error.js';
import {
  inTheme,
  restrict,
  type Definition,
  type Reading,
  type TokenDocument,
} from '../definition.js';
import { toId } from '../paths.js';
import { readPreprocessorVariables } from './preprocessor-variables.js';
import { scopeOfBlock } from './theme-selectors.js';

export interface ParsedStylesheet {
  readonly root: Root;
  /** The text without its comments. */
  readonly code: string;
  /** The `document` and `keys` of a definition whose name stands at these offsets. */
  readonly placeAt: (start: number, length: number) => Pick<Definition, 'document' | 'keys'>;
}

export async function parseStylesheet(file: string, text: string): Promise<ParsedStylesheet> {
  const extension = path.extname(file).slice(1).toLowerCase();
  const language = extension === 'scss' || extension === 'less' ? extension : 'css';
  const { code } = extractComments(text, language !== 'css');
  const locate = locatorFor(file, text);
  const document: TokenDocument = {
    file,
    data: undefined,
    locate: ([start, end]) => locate(Number(start ?? 0), Number(end ?? 0)),
  };

  try {
    return {
      root: (await loadStylesheetParser(language))(code),
      code,
      placeAt: (start, length) => ({ document, keys: [String(start), String(start + length)] }),
    };
  } catch (error) {
    if (!(error instanceof StylesheetSyntaxError)) throw error;
    throw new DataSyntaxError(error.message, locate(error.offset, error.offset));
  }
}

/** Reads the custom properties of root and theme blocks, and top-level Sass and Less variables. */
export function readStylesheet(sheet: ParsedStylesheet): Reading {
  const properties: Definition[] = [];
  const responsive = new Set<string>();

  const visit = (node: ChildNode, blocks: readonly ChildNode[]): void => {
    if (node.type === 'rule' || node.type === 'atrule') {
      for (const child of node.nodes ?? []) visit(child, [...blocks, node]);
    }
    if (node.type !== 'decl' || !/^--[^*#{}]+$/.test(node.prop) || node.value.trim() === 'initial')
      return;

    const scope = scopeOfBlock(blocks);
    if (scope?.isResponsive) responsive.add(node.prop);
    if (!scope || scope.isResponsive) return;
    const when = scope.themes.length > 0 ? { all: scope.themes, none: [] } : undefined;
    properties.push(...defineProperty(node, sheet).map((item) => restrict(item, when)));
  };
  for (const node of sheet.root.nodes) visit(node, []);

  const marked = withDefaultTheme(properties).map((definition) => ({
    ...definition,
    responsive: responsive.has(definition.references?.css ?? ''),
  }));
  const taken = new Set(marked.map((definition) => toId(definition.path)));
  return { definitions: [...readPreprocessorVariables(sheet, taken), ...marked] };
}

function defineProperty(declaration: Declaration, sheet: ParsedStylesheet): Definition[] {
  const { prop } = declaration;
  const value = declaration.value.trim().replace(/\s*\n\s*/g, ' ');
  const definition: Definition = {
    ...sheet.placeAt(declaration.source?.start?.offset ?? 0, prop.length),
    path: [prop.slice(2)],
    value,
    references: { css: prop },
    isStylesheetText: true,
    overrides: true,
  };

  const [call, ...rest] = value.startsWith('light-dark(') ? readTerms(value) : [];
  const [light, dark] = splitAtCommas(call?.args ?? []).map((run) =>
    run.map(({ text }) => text).join(' '),
  );
  if (!light || !dark || rest.length > 0) return [definition];
  return [
    { ...definition, value: light },
    { ...definition, value: dark, when: inTheme('dark') },
  ];
}

/** Puts themes over the base, whichever block came first; `light` serves where there is no base. */
function withDefaultTheme(definitions: readonly Definition[]): Definition[] {
  const base = definitions.filter(({ when }) => !when);
  const themed = definitions.filter(({ when }) => when);
  const baseIds = new Set(base.map((definition) => toId(definition.path)));
  const standIns = themed
    .filter(
      ({ when, path }) =>
        /^(?:light|default)$/.test(when?.all.join() ?? '') && !baseIds.has(toId(path)),
    )
    .map((definition) => ({ ...definition, when: undefined }));
  return [...base, ...standIns, ...themed];
}
