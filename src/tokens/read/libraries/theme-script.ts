import {
  fixedText,
  is,
  keyOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../../parsers/scripts/tree.js';
import type { OpenScript } from '../carriers/open.js';
import type { Scheme } from '../scripts/expressions.js';
import type { ScriptLibrary } from '../scripts/libraries.js';
import { Modules, type ModuleValues } from '../scripts/modules.js';
import type { Scope } from '../scripts/scope.js';
import {
  emptyGroup,
  laidOver,
  memberAt,
  scalar,
  UNDEFINED,
  type Group,
  type StaticValue,
} from '../scripts/static-value.js';
import { StaticSetting } from './setting.js';
import { templateElements } from './template-elements.js';
import type { Setting, ThemeCall, ThemeFile, ThemeScript } from './theme-reader.js';
import { WRAPPERS } from './wrappers.js';

/** Works out the values of a script where a reader asks for them. */
export class StaticScript implements ThemeScript {
  readonly exports: Setting;
  private readonly modules: Modules;
  private readonly values: ModuleValues;

  constructor(
    private readonly file: ThemeFile,
    scheme: Scheme,
    open: OpenScript,
    libraries: readonly ScriptLibrary[],
  ) {
    this.modules = new Modules(open, scheme, [...libraries, WRAPPERS]);
    this.values = this.modules.read(file);
    this.exports = new StaticSetting(this.values.exports);
  }

  constant(name: string): Setting {
    const member = this.values.scope.find(name);
    return new StaticSetting(member?.value ?? UNDEFINED, member?.place);
  }

  calls(name: RegExp): ThemeCall[] {
    return this.values.nodes.flatMap((node): ThemeCall | [] => {
      if (!is(node, 'CallExpression', 'NewExpression')) return [];
      const callee = this.nameOf(unwrap(node.callee));
      if (!callee || !name.test(callee.name)) return [];

      const scope = this.scopeAt(node);
      const args = node.arguments.map(
        (argument) =>
          new StaticSetting(this.valueOf(argument, scope), scope.source.placeAt(argument.range)),
      );
      const textOf = (part: Node | null): string =>
        part ? scope.source.text.slice(...part.range) : '';
      const target = is(node.parent, 'VariableDeclarator') ? node.parent.id : undefined;
      const assignedTo = is(target, 'ArrayPattern')
        ? target.elements
        : is(target, 'Identifier')
          ? [target]
          : [];
      return {
        ...callee,
        args,
        code: node.arguments.map(textOf),
        assignedTo: assignedTo.map((item) => /^[\w$]*/.exec(textOf(item))?.[0] ?? ''),
      };
    });
  }

  elements(name: RegExp): Setting[] {
    const { scope: top } = this.values;
    const { text } = top.source;
    if (this.file.file.endsWith('.vue'))
      return templateElements(name, top.source, (node) => this.valueOf(node, top));

    return this.values.nodes.flatMap((node) => {
      if (!is(node, 'JSXOpeningElement') || !name.test(text.slice(...node.name.range))) return [];
      const scope = this.scopeAt(node);
      return new StaticSetting(this.propsOf(node, scope), scope.source.placeAt(node.name.range));
    });
  }

  private nameOf(callee: Node): Pick<ThemeCall, 'name' | 'source'> | undefined {
    if (is(callee, 'MemberExpression')) {
      const root = unwrap(callee.object);
      const source = is(root, 'Identifier') ? this.nameOf(root)?.source : undefined;
      return { name: keyOf(callee) ?? '', source };
    }
    if (!is(callee, 'Identifier')) return undefined;

    const specifier = this.values.nodes
      .filter((node) =>
        is(node, 'ImportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'),
      )
      .find(({ local }) => local.name === callee.name);
    const isNamed = is(specifier, 'ImportSpecifier') && is(specifier.imported, 'Identifier');
    return {
      name: isNamed
        ? this.values.scope.source.text.slice(...specifier.imported.range)
        : callee.name,
      source: is(specifier?.parent, 'ImportDeclaration')
        ? specifier.parent.source.value
        : undefined,
    };
  }

  private propsOf({ attributes }: NodeOf<'JSXOpeningElement'>, scope: Scope): Group {
    let props = emptyGroup();
    for (const attribute of attributes) {
      if (is(attribute, 'JSXSpreadAttribute')) {
        props = laidOver(props, this.valueOf(attribute.argument, scope), 'top');
        continue;
      }
      const { name, value: given } = attribute;
      const value = is(given, 'JSXExpressionContainer')
        ? this.valueOf(given.expression, scope)
        : scalar(given ? fixedText(given) : true);
      props.members.set(
        scope.source.text.slice(...name.range),
        memberAt(scope.source.placeAt(name.range), value),
      );
    }
    return props;
  }

  private scopeAt(node: Node): Scope {
    return this.modules.statements.scopeAt(node, this.values.scope);
  }

  private valueOf(node: Node, scope: Scope): StaticValue {
    return this.modules.expressions.valueOf(node, scope);
  }
}
