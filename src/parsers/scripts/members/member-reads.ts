import type { ScriptSource } from '../../../values/references.js';
import type { Binding, Bindings } from '../bindings.js';
import { numberOf } from '../literals.js';
import { fixedText, is, keyOf, unwrap, type Node, type NodeOf } from '../tree.js';
import type { ScriptTokens } from './member-tree.js';
import { rootOf, type ThemeFunctions } from './theme-functions.js';

/** An expression that stands for a group of tokens: `theme`, `props.theme.colors`, `themes[mode]`. */
export interface Holder {
  readonly node: Node;
  readonly path: readonly string[];
}

/** An expression that reads one token. */
export interface MemberRead {
  readonly node: Node;
  readonly path: readonly string[];
  /** Its beginnings, from the shortest on; none for a call such as `themeGet('colors.text')`. */
  readonly holders: readonly Holder[];
}

const THEME_HOOK = /^use\w*(?:Theme|Colou?rs|Palette|Tokens)\w*$/;

/** A theme may have its members once more under these, or stand in a ref. */
const WRAPPERS: ReadonlySet<string | undefined> = new Set(['vars', 'value']);

/** Finds the expressions of a file that read the tokens of scripts. */
export class MemberReads {
  private readonly starts = new Map<Binding, readonly (readonly string[])[]>();

  constructor(
    private readonly filename: string,
    private readonly bindings: Bindings,
    private readonly tokens: ScriptTokens,
    private readonly themes: ThemeFunctions,
  ) {}

  among(nodes: readonly Node[]): MemberRead[] {
    const reads = new Map<Node, MemberRead>();
    for (const node of nodes) {
      const read = is(node, 'CallExpression')
        ? this.getterCall(node)
        : this.pathsOf(node)
            .map((path) => this.follow(node, path))
            .find(Boolean);
      if (read && !reads.has(read.node)) reads.set(read.node, read);
    }
    return [...reads.values()];
  }

  /** The library whose token is read. */
  libraryOf({ path }: MemberRead): string | undefined {
    return this.tokens.tree.libraryAt(path);
  }

  /** Whether a binding is an import of this very source. */
  isImportOf({ imported }: Binding, { file, exports, path }: ScriptSource): boolean {
    if (!imported || !(exports.includes(imported.name) || imported.name === path[0])) return false;
    if (imported.source === file) return true;
    const { modules } = this.tokens;
    const module = modules.find(imported.source, this.filename);
    if (module === file) return exports.includes(imported.name);
    return (
      module !== undefined &&
      module === modules.indexFor(file, imported.name, !exports.includes(imported.name))
    );
  }

  /** What an expression may stand for, by its name and its declaration. Only a read confirms that. */
  private pathsOf(node: Node): readonly (readonly string[])[] {
    if (is(node, 'MemberExpression')) return this.tokens.tree.isThemeName(keyOf(node)) ? [[]] : [];
    if (!is(node, 'Identifier') || !isRead(node)) return [];
    const isObject = is(node.parent, 'MemberExpression');
    if (!isObject && !this.tokens.tree.isToken([node.name])) return [];

    const binding = this.bindings.resolve(node);
    if (!binding || binding.id === node) return [];
    const paths = this.starts.get(binding) ?? this.pathsOfBinding(binding);
    this.starts.set(binding, paths);
    return paths;
  }

  private pathsOfBinding(binding: Binding): (readonly string[])[] {
    const { tree, modules } = this.tokens;
    const { id, imported } = binding;
    const pathsWhere = (holds: (source: ScriptSource) => boolean): (readonly string[])[] =>
      tree.sources.filter(holds).map(({ path }) => path);

    if (imported?.name === '*') {
      const file = modules.find(imported.source, this.filename);
      return tree.sources.some((source) => source.file === file) ? [[]] : [];
    }
    // An index file may hand it on, and a provider may put it into a hook or a prop.
    const name = imported && imported.name !== 'default' ? imported.name : id.name;
    const isNamesake = ({ exports, path: [own = 'theme'] }: ScriptSource): boolean =>
      name === own || exports.includes(name);
    if (imported)
      return pathsWhere((source) => isNamesake(source) || this.isImportOf(binding, source));

    const value = binding.value && unwrap(binding.value);
    if (is(value, 'ObjectExpression', 'ArrayExpression', 'Literal', 'TemplateLiteral')) return [];
    const isFromHook = is(value, 'CallExpression') && THEME_HOOK.test(rootOf(value)?.name ?? '');
    const own = pathsWhere(
      (source) => tree.isGroup(source.path) && (isFromHook || isNamesake(source)),
    );
    return [
      ...(isFromHook || /theme$/i.test(name) || tree.isThemeName(name) ? [[]] : []),
      ...(this.isTakenFromTheme(id) ? [[name]] : []),
      ...(tree.isGroup([name]) ? [[name]] : []),
      ...own,
    ];
  }

  /** As in `const { token: { colorText } } = useToken()`, where the theme is a library's. */
  private isTakenFromTheme({ name, parent: entry }: NodeOf<'Identifier'>): boolean {
    const { tree } = this.tokens;
    if (!is(entry, 'Property') || keyOf(entry) !== name || !tree.libraryAt([name])) return false;
    const outer = entry.parent.parent;
    if (is(outer, 'Property')) return tree.isThemeName(keyOf(outer));
    const root =
      is(outer, 'VariableDeclarator') && outer.init ? rootOf(outer.init)?.name : undefined;
    return tree.isThemeName(root) || THEME_HOOK.test(root ?? '');
  }

  private follow(start: Node, startPath: readonly string[]): MemberRead | undefined {
    const { tree } = this.tokens;
    const holders: Holder[] = [];
    let [node, path] = [start, startPath];

    while (!tree.isToken(path)) {
      const access = node.parent;
      if (is(access, 'CallExpression') && access.callee === node)
        return this.stepIn(access, { path, holders });
      if (!is(access, 'MemberExpression') || access.object !== node) return undefined;
      const key = keyOf(access);
      const next = [...path, key ?? ''];
      if (key !== undefined && (tree.isToken(next) || tree.isGroup(next))) {
        // A theme's `vars` has only some of the theme's members.
        const isPartial = is(node, 'MemberExpression') && keyOf(node) === 'vars';
        if (!access.optional && !isPartial) holders.push({ node, path });
        path = next;
      } else if (!tree.isThemed(path) && !(WRAPPERS.has(key) && path.length === 0))
        return undefined;
      node = access;
    }
    return { node, path, holders };
  }

  /** The first argument of `theme.spacing(2)` is the last of the token's members. */
  private stepIn(
    { arguments: [first] }: NodeOf<'CallExpression'>,
    { path, holders }: Omit<MemberRead, 'node'>,
  ): MemberRead | undefined {
    const node = is(first, 'UnaryExpression') ? first.argument : first;
    const step = [...path, String(node && numberOf(node))];
    return node && this.tokens.tree.isToken(step) ? { node, path: step, holders } : undefined;
  }

  /** A function of the team's or a library's that makes a read of the theme from a name. */
  private getterCall(call: NodeOf<'CallExpression'>): MemberRead | undefined {
    const [argument, ...others] = call.arguments;
    const path = fixedText(argument)?.split('.');
    if (
      !path ||
      others.length > 0 ||
      !is(call.callee, 'Identifier') ||
      !this.tokens.tree.isToken(path)
    )
      return undefined;
    const isGetter =
      this.themes.callerOfFunctionsIn(call.parent) && this.bindings.resolve(call.callee)?.imported;
    return isGetter ? { node: call, path, holders: [] } : undefined;
  }
}

function isRead(node: Node): boolean {
  const { parent } = node;
  if (is(parent, 'MemberExpression')) return parent.object === node;
  if (is(parent, 'Property')) return parent.value === node && !parent.shorthand;
  return !is(parent, 'ImportSpecifier', 'ExportSpecifier');
}
