import { groupBy } from '../../data/group-by.js';
import type { Script } from './parse-script.js';
import { fixedText, is, isFunction, keyOf, unwrap, type Node, type NodeOf } from './tree.js';

type Identifier = NodeOf<'Identifier'>;

/** The types of node that can declare a name. */
const SCOPE = /Program|Block|Function|^(?:For|Switch|Catch)/;

/** What a name stands for. */
export interface Binding {
  /** The identifier that declares it. */
  readonly id: Identifier;
  /** The value of a constant, or the function of a declaration. */
  readonly value?: Node;
  readonly isExported?: boolean;
  readonly imported?: { readonly source: string; readonly name: string };
}

/** Finds the declaration of a name. The scripts of a component share their top level. */
export class Bindings {
  private readonly scopes = new Map<Node, ReadonlyMap<string, Binding>>();
  private importedNames: ReadonlySet<string> | undefined;
  private uses: ReadonlyMap<string, readonly Node[]> | undefined;

  constructor(
    private readonly scripts: readonly Script[],
    private readonly text: string,
  ) {}

  resolve(identifier: Identifier): Binding | undefined {
    return this.resolveAt(identifier.name, identifier);
  }

  /** What a name would stand for in the place of a node. */
  resolveAt(name: string, place: Node): Binding | undefined {
    for (let scope = place.parent; scope; scope = scope.parent) {
      const binding = SCOPE.test(scope.type) ? this.declaredIn(scope).get(name) : undefined;
      if (binding) return binding;
    }
    return this.topLevel(name);
  }

  topLevel(name: string): Binding | undefined {
    return this.scripts.map(({ program }) => this.declaredIn(program).get(name)).findLast(Boolean);
  }

  /** False if no scope has this name from another module. */
  mayBeImported(name: string): boolean {
    this.importedNames ??= new Set(
      this.candidatesForImports()
        .filter(mayImport)
        .flatMap((statement) => declaredBy(statement))
        .flatMap(({ id, imported }) => (imported ? id.name : [])),
    );
    return this.importedNames.has(name);
  }

  allTopLevel(): Binding[] {
    return this.scripts.flatMap(({ program }) => [...this.declaredIn(program).values()]);
  }

  /** Every mention of a name in the scripts, other than as a key or a member. */
  mentionsOf(name: string): readonly Node[] {
    this.uses ??= groupBy(
      this.scripts.flatMap(({ nodes }) => nodes.filter(isMention)),
      (node) => node.name,
    );
    return this.uses.get(name) ?? [];
  }

  /** Only `require` can stand below the top level. */
  private candidatesForImports(): Node[] {
    const mayRequire = /\brequire\s*\(/.test(this.text);
    return this.scripts.flatMap(({ nodes, program }) => (mayRequire ? nodes : program.body));
  }

  private declaredIn(scope: Node): ReadonlyMap<string, Binding> {
    let bindings = this.scopes.get(scope);
    if (!bindings) {
      bindings = new Map(declarationsOf(scope).map((binding) => [binding.id.name, binding]));
      this.scopes.set(scope, bindings);
    }
    return bindings;
  }
}

function mayImport(node: Node): boolean {
  if (is(node, 'ImportDeclaration')) return true;
  return (
    is(node, 'VariableDeclaration') &&
    node.declarations.some(({ id, init }) => init && requiredBy(id, init))
  );
}

function isMention(node: Node): node is NodeOf<'Identifier' | 'JSXIdentifier'> {
  if (!is(node, 'Identifier', 'JSXIdentifier')) return false;
  const { parent } = node;
  if (is(parent, 'MemberExpression')) return parent.computed || parent.object === node;
  if (is(parent, 'Property', 'PropertyDefinition', 'MethodDefinition', 'TSPropertySignature')) {
    return (
      parent.computed || parent.key !== node || (is(parent, 'Property') && parent.value === node)
    );
  }
  return !is(parent, 'JSXAttribute');
}

function declarationsOf(scope: Node): Binding[] {
  if (is(scope, 'Program', 'BlockStatement', 'TSModuleBlock', 'StaticBlock')) {
    return scope.body.flatMap((statement) => declaredBy(statement));
  }
  if (is(scope, 'SwitchStatement')) {
    return scope.cases.flatMap(({ consequent }) =>
      consequent.flatMap((statement) => declaredBy(statement)),
    );
  }
  if (isFunction(scope)) return scope.params.flatMap(opaque);
  if (is(scope, 'CatchClause')) return opaque(scope.param);
  if (is(scope, 'ForStatement')) return scope.init ? declaredBy(scope.init) : [];
  return is(scope, 'ForInStatement', 'ForOfStatement') ? declaredBy(scope.left) : [];
}

function declaredBy(statement: Node, isExported = false): Binding[] {
  if (is(statement, 'ExportNamedDeclaration', 'ExportDefaultDeclaration')) {
    return statement.declaration ? declaredBy(statement.declaration, true) : [];
  }
  if (is(statement, 'ImportDeclaration')) {
    return statement.specifiers.map((specifier) => ({
      id: specifier.local,
      imported: { source: statement.source.value, name: importedName(specifier) },
    }));
  }
  if (is(statement, 'FunctionDeclaration')) {
    return statement.id ? [{ id: statement.id, value: statement, isExported }] : [];
  }
  if (is(statement, 'ClassDeclaration', 'TSEnumDeclaration')) return opaque(statement.id);
  if (!is(statement, 'VariableDeclaration')) return [];

  return statement.declarations.flatMap(({ id, init }): Binding[] => {
    const required = init && requiredBy(id, init);
    if (required) return required;
    const isConstant = statement.kind === 'const' && is(id, 'Identifier') && init;
    return isConstant ? [{ id, value: init, isExported }] : opaque(id);
  });
}

export function importedName(specifier: NodeOf<'ImportDeclaration'>['specifiers'][number]): string {
  if (!is(specifier, 'ImportSpecifier'))
    return is(specifier, 'ImportDefaultSpecifier') ? 'default' : '*';
  return is(specifier.imported, 'Identifier') ? specifier.imported.name : specifier.imported.value;
}

/** The imports of `const x = require('…')`, with a member or a pattern too. */
function requiredBy(pattern: Node, init: Node): Binding[] | undefined {
  const value = unwrap(init);
  const call = is(value, 'MemberExpression') ? value.object : value;
  const isRequire =
    is(call, 'CallExpression') && is(call.callee, 'Identifier') && call.callee.name === 'require';
  const source = isRequire ? fixedText(call.arguments[0]) : undefined;
  if (source === undefined) return undefined;

  if (is(pattern, 'Identifier')) {
    const name = is(value, 'MemberExpression') ? (keyOf(value) ?? '') : 'default';
    return [{ id: pattern, imported: { source, name } }];
  }
  return (is(pattern, 'ObjectPattern') ? pattern.properties : []).flatMap((property) =>
    is(property, 'Property') && is(property.value, 'Identifier')
      ? [{ id: property.value, imported: { source, name: keyOf(property) ?? '' } }]
      : [],
  );
}

/** The names in a pattern, whose values are not known. */
function opaque(pattern: Node | null): Binding[] {
  if (is(pattern, 'Identifier')) return [{ id: pattern }];
  if (is(pattern, 'ObjectPattern')) return pattern.properties.flatMap(opaque);
  if (is(pattern, 'ArrayPattern')) return pattern.elements.flatMap(opaque);
  if (is(pattern, 'Property')) return opaque(pattern.value);
  if (is(pattern, 'AssignmentPattern')) return opaque(pattern.left);
  if (is(pattern, 'TSParameterProperty')) return opaque(pattern.parameter);
  return is(pattern, 'RestElement') ? opaque(pattern.argument) : [];
}
