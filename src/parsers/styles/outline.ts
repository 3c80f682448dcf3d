import { blank } from '../../text/blank.js';
import type { Range } from '../../text/range.js';
import { preprocessedParts } from '../../text/style-files.js';
import { extractComments } from '../../values/comments.js';
import { splitAtBraces, splitAtIndents, type Clause } from './clauses.js';
import { INDENTED_COMMENT } from './indented.js';
import { loadsOf, type Load } from './loads.js';

/** What a stylesheet of Sass or Less loads, binds and reads. Offsets are those of its file. */
export interface Outline {
  readonly language: 'scss' | 'less';
  readonly range: Range;
  readonly loads: readonly ScopedLoad[];
  /** By name. */
  readonly bindings: ReadonlyMap<string, readonly Binding[]>;
  readonly reads: () => readonly Read[];
  /** The mixins and functions, whose bodies run only when they are called. */
  readonly callables: readonly Range[];
  /** The Less blocks that call a mixin, and so get the variables that it sets. */
  readonly callers: readonly Range[];
}

export interface ScopedLoad extends Load {
  readonly end: number;
  /** The block that it stands in, unless that is the whole stylesheet. */
  readonly scope?: Range;
}

export interface Binding {
  /**
   * A `definition` stands at the top level. An `assignment` sets a global from a block, and a
   * `member` is a variable of another module.
   */
  readonly kind: 'definition' | 'assignment' | 'member' | 'local' | 'parameter';
  readonly start: number;
  /** Where a local or a parameter holds. */
  readonly scope?: Range;
  readonly value?: string;
}

export interface Read {
  readonly name: string;
  readonly namespace?: string;
  readonly start: number;
}

const ASSIGNMENT = { scss: /^([\w-]+\.)?(\$[^\s:]+)\s*:/, less: /^()(@[\w-]+)\s*:/ };
const VARIABLE = {
  scss: /(?:([\w-]+)\.)?(\$[\p{L}\p{N}_-]+)(?![\p{L}\p{N}_-]|\s*:)/gu,
  less: /(?<![\w@])()(@[\w-]+)(?![\w-]|\s*:)/g,
};
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

const SASS_CALLABLE = /^(?:@(?:mixin|function)\s|=)/;
const SASS_PARAMETERS =
  /^(?:@(?:mixin|function)\s+|=\s*)[^\s(]+\s*\((.*)|^@(?:each|for)\s(.*?)\s(?:in|from)\b|\busing\s*\((.*)/s;
const SASS_FLOW = /^@(?:if|else|each|for|while)\b/;
const LESS_CALLABLE = /^[.#][\w-]+\s*\(|^@[\w-]+\s*:$/;
const LESS_CALL = /^[.#][\w-]|^@[\w-]+\(/;

/** To Sass, a dash and an underscore in a name are the same. */
export function canonicalName(variable: string): string {
  return variable.startsWith('$') ? variable.replaceAll('_', '-') : variable;
}

/** `offset` is where the text starts in its file. */
function outlineOf(text: string, syntax: string, offset = 0): Outline {
  const language = syntax === 'less' ? 'less' : 'scss';
  const uncommented = syntax === 'sass' ? text.replace(INDENTED_COMMENT, blank) : text;
  // Empty lines keep the offsets, and leave the indentation as it is.
  const code = '\n'.repeat(offset) + extractComments(uncommented, true).code;

  const outliner = new Outliner(language);
  outliner.visit(syntax === 'sass' ? splitAtIndents(code) : splitAtBraces(code));
  const { loads, bindings, callables, callers } = outliner;
  let reads: Read[] | undefined;
  return {
    language,
    range: [offset, code.length],
    loads,
    bindings,
    callables,
    callers,
    reads: () => (reads ??= readsIn(code, language)),
  };
}

function readsIn(code: string, language: Outline['language']): Read[] {
  return Array.from(
    code.replace(STRING, blank).matchAll(VARIABLE[language]),
    ({ 1: namespace, 2: name = '', index }) => ({
      name: canonicalName(name),
      namespace: namespace || undefined,
      start: index,
    }),
  );
}

class Outliner {
  readonly loads: ScopedLoad[] = [];
  readonly bindings = new Map<string, Binding[]>();
  readonly callables: Range[] = [];
  readonly callers: Range[] = [];

  constructor(private readonly language: Outline['language']) {}

  /** `scope` is the nearest block that has variables of its own, which `@if` and loops have not. */
  visit(clauses: readonly Clause[], scope?: Range, isInFlow = false): void {
    for (const clause of clauses) {
      const { text, range, children } = clause;
      for (const load of loadsOf(text, this.language))
        this.loads.push({ ...load, end: range[1], scope });
      this.readAssignment(clause, scope, isInFlow);

      if (children) {
        const isFlow = this.language === 'scss' && SASS_FLOW.test(text);
        this.readHead(clause);
        this.visit(children, isFlow ? scope : range, isFlow);
      } else if (this.language === 'less' && scope && LESS_CALL.test(text)) {
        this.callers.push(scope);
      }
    }
  }

  private readAssignment(
    { text, range }: Clause,
    scope: Range | undefined,
    isInFlow: boolean,
  ): void {
    const [head, namespace, name] = ASSIGNMENT[this.language].exec(text) ?? [];
    if (head === undefined || name === undefined) return;
    const [start] = range;
    const value = text
      .slice(head.length)
      .replace(/!default\b/, '')
      .trim();

    if (namespace) this.bind(name, { kind: 'member', start });
    else if (scope && !value.includes('!global')) this.bind(name, { kind: 'local', start, scope });
    else this.bind(name, { kind: scope || isInFlow ? 'assignment' : 'definition', start, value });
  }

  private readHead({ text, range }: Clause): void {
    const isSass = this.language === 'scss';
    if ((isSass ? SASS_CALLABLE : LESS_CALLABLE).test(text)) this.callables.push(range);

    const list = isSass
      ? SASS_PARAMETERS.exec(text)?.slice(1).find(Boolean)
      : /(?:^[.#][\w-]+\s*|[\s,][.#])\((.*?)(?:\bwhen\b|$)/s.exec(text)?.[1];
    const implicit = !isSass && text.startsWith('each(') ? '@value @key @index' : '';
    // What follows a colon is a default, which reads variables and binds none.
    const names = `${list?.replace(/:[^,;]*/g, '') ?? ''} ${implicit}`;
    for (const [, , name = ''] of names.matchAll(VARIABLE[this.language]))
      this.bind(name, { kind: 'parameter', start: range[0], scope: range });
  }

  private bind(written: string, binding: Binding): void {
    const name = canonicalName(written);
    if (!this.bindings.get(name)?.push(binding)) this.bindings.set(name, [binding]);
  }
}

/** The outline of a Sass or Less file, or one for each such `<style>` of a component. */
export function outlinesOfFile(text: string, filename: string): Outline[] {
  return preprocessedParts(text, filename).map(({ language, range }) =>
    outlineOf(text.slice(...range), language, range[0]),
  );
}
