import { ParseError } from '../../../parsers/nodes.js';
import { importedName } from '../../../parsers/scripts/bindings.js';
import { parseScript, type Script } from '../../../parsers/scripts/parse-script.js';
import { is, unwrap, type Node, type NodeOf } from '../../../parsers/scripts/tree.js';
import { COMPONENT_FILE, scriptsOfComponent } from '../../../text/component-files.js';
import { locatorFor, placesIn } from '../carriers/locations.js';
import type { OpenScript, ScriptText } from '../carriers/open.js';
import { DataSyntaxError } from '../carriers/syntax-error.js';
import type { Expressions, Scheme } from './expressions.js';
import type { ScriptLibrary } from './libraries.js';
import { Scope, type Source } from './scope.js';
import { Statements } from './statements.js';
import {
  emptyGroup,
  importedValue,
  memberAt,
  memberValue,
  UNKNOWN,
  type Group,
  type Member,
  type Place,
  type StaticValue,
} from './static-value.js';

/** A theme's helpers may import half of the application. */
const MAX_MODULES = 100;

export interface ModuleValues {
  readonly exports: Group;
  /** The name that the default export has inside the module. */
  readonly defaultName?: string;
  /** The functions that it declares at the top, exported or not. */
  readonly functions: readonly (readonly [name: string, member: Member])[];
  readonly nodes: readonly Node[];
  /** The names at its top. */
  readonly scope: Scope;
}

/** Works out what modules export, with those that they import, in one colour scheme. */
export class Modules {
  readonly statements: Statements;
  private readonly byFile = new Map<string, ModuleValues | undefined>();
  private readonly commonJs = new WeakSet<Group>();

  constructor(
    private readonly open: OpenScript,
    scheme: Scheme,
    libraries: readonly ScriptLibrary[] = [],
  ) {
    this.statements = new Statements(scheme, libraries);
  }

  get expressions(): Expressions {
    return this.statements.expressions;
  }

  /** @throws {DataSyntaxError} if the script is not valid. */
  read(script: ScriptText): ModuleValues {
    const { file, text } = script;
    this.byFile.set(file, undefined);
    const { program, nodes } = parse(script);
    const { body } = program;
    const placeAt = placesIn(file, text);
    const source: Source = {
      text,
      placeAt: ([start, end]) => placeAt(start, end - start),
      require: (specifier) => this.required(specifier, file),
    };
    const scope = new Scope(source);
    const commonJs = declareCommonJs(scope);
    for (const statement of body)
      if (is(statement, 'ImportDeclaration')) this.declareImports(statement, scope, file);
    this.statements.follow(body, scope);

    const exports = commonJs();
    if (exports.members.has('default')) this.commonJs.add(exports);
    for (const statement of body) {
      for (const [name, member] of this.exportsOf(statement, scope, file))
        exports.members.set(name, member);
    }
    const values = {
      exports,
      nodes,
      scope,
      defaultName: body.map(defaultNameIn).find(Boolean),
      functions: body.flatMap(namesDeclaredBy).flatMap((name) => {
        const member = scope.find(name);
        return member?.value.kind === 'function' ? [[name, member] as const] : [];
      }),
    };
    this.byFile.set(file, values);
    return values;
  }

  private declareImports(
    { source, specifiers }: NodeOf<'ImportDeclaration'>,
    scope: Scope,
    file: string,
  ): void {
    for (const specifier of specifiers) {
      const place = scope.source.placeAt(specifier.local.range);
      scope.declare(specifier.local.name, () => ({
        place,
        ...this.imported(source.value, importedName(specifier), file),
      }));
    }
  }

  private imported(
    specifier: string,
    name: string,
    from: string,
  ): Partial<Member> & Pick<Member, 'value'> {
    const exports = this.exportsAt(specifier, from);
    // A bundler takes the members of `module.exports` for named exports.
    const whole =
      exports && this.commonJs.has(exports) ? memberValue(exports, 'default') : undefined;
    const named = whole?.kind === 'group' && name !== 'default' ? whole : exports;
    if (named && name === '*') return { value: named };
    return (
      named?.members.get(name) ?? {
        value: importedValue(specifier, name),
      }
    );
  }

  private required(specifier: string, from: string): StaticValue {
    const exports = this.exportsAt(specifier, from);
    if (!exports) return importedValue(specifier, 'default');
    return exports.members.size === 1 && exports.members.has('default')
      ? memberValue(exports, 'default')
      : exports;
  }

  /** Nothing for a module that is not found or not valid, or that is still being read. */
  private exportsAt(specifier: string, from: string): Group | undefined {
    const script = this.open(specifier, from);
    if (!script) return undefined;
    if (this.byFile.has(script.file) || this.byFile.size > MAX_MODULES)
      return this.byFile.get(script.file)?.exports;
    try {
      return this.read(script).exports;
    } catch (error) {
      if (error instanceof DataSyntaxError) return undefined;
      throw error;
    }
  }

  private exportsOf(statement: Node, scope: Scope, file: string): (readonly [string, Member])[] {
    const placeAt = (node: Node): Place => scope.source.placeAt(node.range);
    if (is(statement, 'ExportDefaultDeclaration')) {
      const value = this.expressions.valueOf(statement.declaration, scope);
      const [start] = statement.range;
      return [
        [
          'default',
          memberAt(scope.source.placeAt([start, start + 'export default'.length]), value),
        ],
      ];
    }
    if (is(statement, 'ExportAllDeclaration')) {
      const all = this.exportsAt(statement.source.value, file);
      if (statement.exported)
        return [
          [statement.exported.name, { place: placeAt(statement.exported), value: all ?? UNKNOWN }],
        ];
      return [...(all?.members ?? [])].filter(([name]) => name !== 'default');
    }
    if (!is(statement, 'ExportNamedDeclaration') || statement.exportKind === 'type') return [];

    const nameOf = (node: Node): string => (is(node, 'Identifier') ? node.name : '');
    const listed = statement.specifiers.flatMap(({ local, exported }) => {
      const member = statement.source
        ? {
            place: placeAt(exported),
            ...this.imported(statement.source.value, nameOf(local), file),
          }
        : scope.find(nameOf(local));
      return member ? [[nameOf(exported), member] as const] : [];
    });
    const declared = namesDeclaredBy(statement).flatMap((name) => {
      const member = scope.find(name);
      return member ? [[name, member] as const] : [];
    });
    return [...listed, ...declared];
  }
}

function parse({ file, text }: ScriptText): Script {
  try {
    // JSON is an expression, which then stands for the module.
    if (file.endsWith('.json'))
      return parseScript(`export default ${text}`, -'export default '.length, 'js');
    if (COMPONENT_FILE.test(file)) return parseScript(scriptsOfComponent(text), 0, 'ts');
    return parseScript(
      text,
      0,
      file.endsWith('.tsx') ? 'tsx' : /\.[cm]?ts$/.test(file) ? 'ts' : 'js',
    );
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new DataSyntaxError(error.message, locatorFor(file, text)(error.offset, error.offset));
  }
}

/** Declares `module` and `exports`. The function gives the exports that they have got. */
function declareCommonJs(scope: Scope): () => Group {
  const place = scope.source.placeAt([0, 0]);
  const named = emptyGroup();
  const module: Group = { kind: 'group', members: new Map([['exports', { place, value: named }]]) };
  scope.declare('module', { place, value: module });
  scope.declare('exports', { place, value: named });
  return () => {
    const whole = module.members.get('exports');
    return !whole || whole.value === named
      ? named
      : { kind: 'group', members: new Map([['default', whole]]) };
  };
}

function defaultNameIn(statement: Node): string | undefined {
  if (!is(statement, 'ExportDefaultDeclaration')) return undefined;
  const node = unwrap(statement.declaration);
  return is(node, 'Identifier')
    ? node.name
    : is(node, 'FunctionDeclaration')
      ? node.id?.name
      : undefined;
}

function namesDeclaredBy(statement: Node | null): string[] {
  if (is(statement, 'ExportNamedDeclaration', 'ExportDefaultDeclaration'))
    return namesDeclaredBy(statement.declaration);
  if (is(statement, 'FunctionDeclaration', 'TSEnumDeclaration'))
    return statement.id ? [statement.id.name] : [];
  if (!is(statement, 'VariableDeclaration')) return [];
  return statement.declarations.flatMap(({ id }) => namesIn(id));
}

function namesIn(pattern: Node): string[] {
  if (is(pattern, 'Identifier')) return [pattern.name];
  if (!is(pattern, 'ObjectPattern')) return [];
  return pattern.properties.flatMap((item) => (is(item, 'Property') ? namesIn(item.value) : []));
}
