import { textOrNothing } from '../config/files/text-file.js';
import type { ParsedDeclaration } from '../parsers/nodes.js';
import { parseSource } from '../parsers/parse-source.js';
import { preludesOf } from '../parsers/site.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { componentOr } from '../text/component-files.js';
import { LineIndex } from '../text/line-index.js';
import { resolveNesting, topElementOf } from '../values/selectors.js';

/** A declaration of any language, with where it applies. */
export interface Setting {
  readonly file: string;
  readonly line: number;
  readonly property: string;
  readonly value: string;
  /** Whether it has Sass's `!default`. */
  readonly isDefault: boolean;
  readonly element: 'html' | 'body' | undefined;
  readonly selectors: readonly string[];
  /** The at-rules that it depends on. */
  readonly queries: readonly string[];
  /** Whether it holds on every page and screen. */
  readonly isPlain: boolean;
}

const ALWAYS = /^@(?:layer|theme)\b|^@media\s+(?:only\s+)?(?:screen|all)$/;
/** Here `*` means the elements of one component. */
const SCOPED_FILE = componentOr('(?:module|component)\\.\\w+');
const PLAIN_TOP = /^(?::(?:global|where|is)\()?(?:html|body|:root|\*)+\)?$/i;

/** Reads the declarations of files, each file once. One that does not parse has none. */
export class Settings {
  private readonly byFile = new Map<string, Promise<Setting[]>>();

  in(file: string): Promise<Setting[]> {
    const settings = this.byFile.get(file) ?? read(file).catch(() => []);
    this.byFile.set(file, settings);
    return settings;
  }
}

async function read(file: string): Promise<Setting[]> {
  const text = textOrNothing(file);
  const lines = new LineIndex(text);
  const { nodes } = await parseSource(
    text,
    file,
    { findSyntax: BUILT_IN_STACKS.findSyntax },
    false,
  );
  return nodes
    .filter((node) => node.type === 'Declaration')
    .map((node) => ({
      file,
      line: lines.locate(node.range[0]).line,
      property: node.property,
      value: node.value.replace(/\s*!default\b/, ''),
      isDefault: /!default\b/.test(node.value + text.slice(node.range[1], node.range[1] + 10)),
      ...placeOf(node, file),
    }));
}

function placeOf(
  { sites: [site] }: ParsedDeclaration,
  file: string,
): Pick<Setting, 'element' | 'selectors' | 'queries' | 'isPlain'> {
  const preludes = preludesOf(site.block);
  const selectors = resolveNesting(preludes).map((selector) =>
    selector === '*' && SCOPED_FILE.test(file) ? ':scope *' : selector,
  );
  const elements = selectors.map(topElementOf);
  const element = elements.includes('html') ? 'html' : elements.find(Boolean);
  const queries = preludes.filter((prelude) => prelude.startsWith('@') && !ALWAYS.test(prelude));
  // The classes of a tag stand in its block's name, and are no condition. A variant such as `md:` is one.
  const isAlways =
    (!site.block.isRule && !preludes.some((prelude) => prelude.startsWith('&'))) ||
    selectors.length === 0 ||
    selectors.some((selector) => PLAIN_TOP.test(selector) && topElementOf(selector) === element);
  return {
    element,
    selectors,
    queries,
    isPlain: isAlways && queries.length === 0 && !site.conditions?.length,
  };
}
