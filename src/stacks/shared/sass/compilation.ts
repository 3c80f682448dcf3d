import type { Clause } from '../../../parsers/styles/clauses.js';
import { loadsOf, type Load } from '../../../parsers/styles/loads.js';
import { canonicalName } from '../../../parsers/styles/outline.js';
import { componentOr } from '../../../text/component-files.js';
import type {
  ThemeFile,
  ThemePlace,
  ThemeProject,
} from '../../../tokens/read/libraries/theme-reader.js';
import { ASSIGNMENT, clausesOf, configurationOf } from './clauses.js';
import { Expressions } from './expressions.js';
import { isMap, type SassFunctions, type SassValue } from './functions.js';

/** A variable or a custom property, and where its name stands. */
export interface Binding {
  readonly name: string;
  readonly value: SassValue;
  readonly file: ThemeFile;
  readonly start: number;
}

export interface CustomProperty extends Binding {
  readonly value: string | undefined;
  /** The selectors and at-rules around it, from the outermost inwards. */
  readonly within: readonly string[];
}

export type Scope = Map<string, Binding>;

/** What a library adds to Sass, and which of its files are of no use here. */
export interface Dialect {
  readonly functions?: SassFunctions;
  readonly skips?: RegExp;
}

interface Context {
  readonly file: ThemeFile;
  readonly scope: Scope;
  readonly within: readonly string[];
  /** Whether it is not known if, or how often, the clauses are run. */
  readonly isUnsure: boolean;
}

const STYLED_FILE = componentOr('html?', 's[ac]ss', 'css', 'less');
const PROPERTY = /^(--[^\s:]+)\s*:\s*(.*?)(?:\s*!important)?$/s;

/**
 * Follows a stylesheet and its loads in the compiler's order, to learn its variables and custom
 * properties. No mixin and no function of the project is run.
 */
export class Compilation {
  /** The variables that each file was read among, in the order in which the files were reached. */
  readonly scopes = new Map<string, Scope>();
  readonly properties: CustomProperty[] = [];
  /** What `with` gives each module that is loaded, by its file. */
  readonly configurations = new Map<string, readonly Binding[]>();
  /** Each `@import` that leads nowhere, with the number of files that were reached before it. */
  readonly missed: { readonly source: string; readonly after: number }[] = [];
  /** The files with a custom property whose name is not worked out. */
  readonly partlyRead = new Set<string>();
  private readonly open = new Set<string>();

  constructor(
    private readonly project: ThemeProject,
    private readonly dialect: Dialect = {},
  ) {}

  /** The file that it started with. */
  get entry(): string {
    return this.scopes.keys().next().value ?? '';
  }

  async read(file: ThemeFile, scope: Scope = new Map()): Promise<this> {
    if (this.open.has(file.file)) return this;
    this.open.add(file.file);
    this.scopes.set(file.file, scope);
    await this.run(clausesOf(file), { file, scope, within: [], isUnsure: false });
    this.open.delete(file.file);
    return this;
  }

  private async run(clauses: readonly Clause[], context: Context): Promise<void> {
    let wasTaken: boolean | undefined = false;
    for (const clause of clauses) {
      const { text, children } = clause;
      const branch = /^@(else\s*)?(?:if\b(.*))?$/s.exec(text);
      if (!children) await this.runStatement(clause, context);
      else if (!branch) await this.runBlock(clause, children, context);
      else {
        const before: boolean | undefined = branch[1] ? wasTaken : false;
        const holds: boolean | undefined = before
          ? false
          : this.expressions(context).holds(branch[2] ?? 'true');
        const isUnsure = context.isUnsure || holds === undefined || before === undefined;
        if (holds !== false) await this.run(children, { ...context, isUnsure });
        wasTaken = holds === false ? before : holds;
      }
    }
  }

  private async runBlock(
    { text, range }: Clause,
    children: readonly Clause[],
    context: Context,
  ): Promise<void> {
    if (/^(?:@(?:mixin|function)\b|=)/.test(text)) return;
    if (text.startsWith('@layer')) return this.run(children, context);
    if (/^@(?:each|for|while)\b/.test(text)) return this.runLoop(text, children, context);
    if (!context.file.text.slice(...range).includes('--')) return;
    const within = [...context.within, text];
    return this.run(children, { ...context, within, scope: new Map(context.scope) });
  }

  private async runLoop(head: string, body: readonly Clause[], context: Context): Promise<void> {
    const { file, scope } = context;
    const [, key = '', item = '', list] =
      /^@each\s+(\$[\w-]+)\s*,\s*(\$[\w-]+)\s+in\s(.*)/s.exec(head) ?? [];
    const map = list && this.expressions(context).valueOf(list);
    const names = head.split(/\s(?:in|from)\s/)[0]?.match(/\$[\w-]+/g) ?? [];
    const rounds: Record<string, SassValue>[] = isMap(map)
      ? Array.from(map, ([name, value]) => ({ [key]: name, [item]: value }))
      : [{}];

    const outer = names.map((name) => scope.get(canonicalName(name)));
    for (const round of rounds) {
      for (const name of names)
        scope.set(canonicalName(name), { name, value: round[name], file, start: 0 });
      await this.run(body, { ...context, isUnsure: context.isUnsure || !isMap(map) });
    }
    for (const name of names) scope.delete(canonicalName(name));
    for (const binding of outer) if (binding) scope.set(canonicalName(binding.name), binding);
  }

  private async runStatement(clause: Clause, context: Context): Promise<void> {
    const { text } = clause;
    const [start] = clause.range;
    const { file, scope, within, isUnsure } = context;
    const expressions = this.expressions(context);

    const [, variable, expression = '', flags = ''] = ASSIGNMENT.exec(text) ?? [];
    if (variable !== undefined) {
      const earlier = scope.get(canonicalName(variable));
      if (flags.includes('!default') && earlier && earlier.value !== 'null') return;
      const value = isUnsure ? undefined : expressions.valueOf(expression);
      scope.set(canonicalName(variable), { name: variable, value, file, start });
      return;
    }

    const [, property, written = ''] = PROPERTY.exec(text) ?? [];
    if (property !== undefined) {
      const name = expressions.interpolate(property);
      const value = isUnsure ? undefined : expressions.interpolate(written);
      if (name === undefined) this.partlyRead.add(file.file);
      else this.properties.push({ name, value, file, start, within });
      return;
    }

    for (const load of loadsOf(text, 'scss')) await this.load(load, clause, context);
  }

  private async load(
    { rule, source, namespace = '*' }: Load,
    clause: Clause,
    context: Context,
  ): Promise<void> {
    if (source.startsWith('sass:')) return;
    const target = await this.project.imported(source, context.file);
    if (!target && rule === 'import') this.missed.push({ source, after: this.scopes.size });
    if (!target) return;

    const configured = configurationOf(clause).map(({ name, expression, start }) => {
      const value = this.expressions(context).valueOf(expression);
      return { name, value, file: context.file, start };
    });
    if (!this.configurations.has(target.file)) this.configurations.set(target.file, configured);
    if (this.dialect.skips?.test(target.file)) return;
    if (rule === 'import') {
      await this.read(target, context.scope);
      return;
    }

    // A module is loaded once, and a `@forward` passes on what its own loader has configured.
    const loaded = this.scopes.get(target.file);
    const inner = loaded ?? new Map(rule === 'forward' ? context.scope : []);
    if (!loaded) {
      for (const binding of configured) inner.set(canonicalName(binding.name), binding);
      await this.read(target, inner);
    }
    for (const [name, binding] of [...inner])
      context.scope.set(namespace === '*' ? name : `${namespace}.${name}`, binding);
  }

  private expressions({ scope }: Context): Expressions {
    const lookUp = (name: string): SassValue =>
      scope.get(name.replace(/\$.*/, canonicalName))?.value;
    return new Expressions(lookUp, this.dialect.functions ?? {});
  }
}

/** One compilation for each stylesheet or component under `theme` that no other of them loads. */
export async function compileEntries(
  project: ThemeProject,
  dialect?: Dialect,
): Promise<Compilation[]> {
  const sheets = project.files.filter(({ file }) => STYLED_FILE.test(file));
  const all = await Promise.all(sheets.map((file) => new Compilation(project, dialect).read(file)));
  return all.filter(
    (one) =>
      !all.some((other) => other.scopes.size > one.scopes.size && other.scopes.has(one.entry)),
  );
}

export function placeOf(
  binding: Binding | undefined,
  project: ThemeProject,
): ThemePlace | undefined {
  return binding && project.placeIn(binding.file, binding.start, binding.name.length);
}
