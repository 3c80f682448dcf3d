import type { ScriptMember, ScriptReference } from '../../../values/references.js';
import type { Fix, ThemeRead } from '../../edits.js';
import type { ThemeSupply } from '../../stack-syntax.js';
import type { Bindings } from '../bindings.js';
import type { Script } from '../parse-script.js';
import type { TokenImports } from '../token-imports.js';
import { ancestorsOf, flatten, is, isFunction, type Node } from '../tree.js';
import type { Holder, MemberRead, MemberReads } from './member-reads.js';
import { rootOf, type ThemeFunctions } from './theme-functions.js';

/** An expression for a token. */
export interface Access {
  /** As a message shows it. */
  readonly text: string;
  /** What goes into a hole of the template, if that is a function. */
  readonly interpolation?: string;
  readonly addition?: Fix;
  readonly theme?: ThemeRead & ThemeSupply;
}

export interface AccessContext {
  readonly text: string;
  readonly scripts: readonly Script[];
  readonly bindings: Bindings;
  readonly imports: TokenImports;
  readonly themes: ThemeFunctions;
  readonly finder: MemberReads;
  readonly reads: readonly MemberRead[];
}

type Wanted = ScriptReference & { readonly script: ScriptMember };

/** Finds a way to a token from a place in a script: the one that the code around it takes, if any. */
export class MemberAccess {
  constructor(private readonly context: AccessContext) {}

  /** With `signsArgument`, a call that gives the token's negative. */
  at(node: Node, wanted: Wanted, signsArgument = false): Access | undefined {
    const { call } = wanted.script;
    const members = call ? wanted.members.slice(0, 1) : wanted.members;
    const access = this.toMember(node, { ...wanted, members });
    if (!access) return undefined;
    // Options that were listed without their `createTheme` have a value where the theme has a function.
    if (!call) return access.theme?.functionMembers?.test(members.join('.')) ? undefined : access;
    // A getter would give the function itself.
    if (!access.text.endsWith(members.join())) return undefined;
    const list = `(${String(signsArgument ? -call.argument : call.argument)})`;
    const { text, interpolation } = access;
    return { ...access, text: text + list, interpolation: interpolation && interpolation + list };
  }

  private toMember(node: Node, wanted: Wanted): Access | undefined {
    const held = this.throughHolder(node, wanted);
    const { source } = wanted.script;
    if (source.path.length > 0) return held?.access ?? this.throughImport(node, wanted);

    if (source.library !== undefined) return held?.access ?? this.throughParameter(node, wanted);

    // An imported theme is only ever the default one.
    const ownFunctions = this.context.reads.filter((read) => this.functionAround(read));
    if (held && (!held.isImported || ownFunctions.length === 0)) return held.access;
    return (
      this.throughParameter(node, wanted) ??
      this.throughFunction(node, wanted, ownFunctions) ??
      held?.access ??
      this.throughImport(node, wanted, true)
    );
  }

  private throughHolder(
    node: Node,
    { members, script }: Wanted,
  ): { access: Access; isImported: boolean } | undefined {
    const { reads, bindings, imports, themes, finder, text } = this.context;
    const leastDepth = Math.max(script.source.path.length, script.themeKeyAt ?? 0);
    const fits = ({ path }: Holder): boolean =>
      path.length >= leastDepth &&
      path.length < members.length &&
      path.every((key, index) => key === members[index]);

    const options = reads
      .filter((read) => finder.libraryOf(read) === script.source.library)
      .flatMap(({ holders }) => holders.filter(fits).slice(-1))
      .filter((holder) => this.isInScope(holder.node, node))
      .flatMap((holder) => {
        const root = rootOf(holder.node);
        const binding = root && bindings.resolve(root);
        const supply =
          binding && !binding.imported ? themes.supplyBehind(binding.id, binding.value) : undefined;
        if (supply?.givesRef && !this.readsRefAsAt(holder.node, node)) return [];
        const access = {
          text: imports.spell(text.slice(...holder.node.range), members.slice(holder.path.length)),
          theme: supply && { ...supply, isSeen: true },
        };
        return { access, isImported: binding?.imported !== undefined };
      });
    // What a hook or a prop gives follows the theme.
    return options.find(({ isImported }) => !isImported) ?? options[0];
  }

  /** The theme that a style function around the place is given, or that a library's hook has returned. */
  private throughParameter(node: Node, { members, script }: Wanted): Access | undefined {
    const { bindings, imports, themes } = this.context;
    // A provider hands down the project's theme, and a library with none its own.
    const gives = ({ library, provider, callsSx }: ThemeSupply): boolean =>
      script.source.library === undefined
        ? provider !== undefined || callsSx === true
        : library === script.source.library;

    for (const outer of ancestorsOf(node)) {
      const parameter = themes.parameterOf(outer);
      if (!parameter || !gives(parameter.supply)) continue;
      const { id, text, addition, supply } = parameter;
      if (id ? this.isInScope(id, node) : !bindings.resolveAt(text, node))
        return { text: imports.spell(text, members), addition, theme: supply };
    }

    const hooked = bindings.resolveAt('theme', node);
    const supply = hooked?.value && themes.supplyBehind(hooked.id, hooked.value);
    return supply && !supply.givesRef && gives(supply) && this.isInScope(hooked.id, node)
      ? { text: imports.spell('theme', members), theme: supply }
      : undefined;
  }

  private throughFunction(
    node: Node,
    { members }: Wanted,
    examples: readonly MemberRead[],
  ): Access | undefined {
    const { imports, themes, text } = this.context;
    const supply = is(node, 'TemplateLiteral') ? themes.callerOfFunctionsIn(node) : undefined;
    if (!supply) return undefined;
    const theme = { ...supply, isSeen: examples.length > 0 };

    // A getter's type may allow only names of the depth that it has been given.
    const calls = examples.filter(
      ({ node: read, path }) =>
        is(read, 'CallExpression') && (path.length > 1 || members.length === 1),
    );
    const [call] = calls;
    if (
      is(call?.node, 'CallExpression') &&
      calls.length * 2 >= examples.length &&
      this.isInScope(call.node.callee, node)
    ) {
      const getter = `${text.slice(...call.node.callee.range)}(${imports.quoted(members.join('.'))})`;
      return { text: getter, interpolation: getter, theme };
    }

    const example = examples
      .map((read) => this.functionAround(read))
      .find((found) => is(found, 'ArrowFunctionExpression'));
    const parameter = example && themes.parameterOf(example);
    const head = is(example, 'ArrowFunctionExpression')
      ? text.slice(example.range[0], example.body.range[0]).trim()
      : '';
    const isPlain = parameter && /^\(?(?:\w+|\{\s*theme\s*\})\)?\s*=>$/.test(head);
    const read = imports.spell(isPlain ? parameter.text : 'theme', members);
    return { text: read, interpolation: `${isPlain ? head : '({ theme }) =>'} ${read}`, theme };
  }

  /** With `isTheme`, only an import that the file has already. */
  private throughImport(
    node: Node,
    { members, script: { source, themeKeyAt } }: Wanted,
    isTheme = false,
  ): Access | undefined {
    const { bindings, imports, finder } = this.context;
    if (themeKeyAt !== undefined) return undefined;
    const rest = members.slice(source.path.length);

    const existing = bindings.allTopLevel().find((binding) => finder.isImportOf(binding, source));
    if (existing)
      return this.isInScope(existing.id, node)
        ? { text: imports.spell(existing.id.name, rest) }
        : undefined;
    const added = isTheme ? undefined : imports.addImport(source, node);
    return added && { text: imports.spell(added.name, rest), addition: added.addition };
  }

  /** A template unwraps a ref, and a script does not. */
  private readsRefAsAt(holder: Node, place: Node): boolean {
    const programOf = (node: Node): Node | undefined => [...ancestorsOf(node)].at(-1);
    const isInScript = (node: Node): boolean =>
      this.context.scripts.some(({ program }) => program === programOf(node));
    return isInScript(holder) === isInScript(place);
  }

  /** The whole hole of a styled template that a read is: a getter's call, or a function that returns it. */
  private functionAround({ node }: MemberRead): Node | undefined {
    if (is(node, 'CallExpression')) return node;
    const outer = [...ancestorsOf(node)].find(isFunction);
    return outer && is(outer.parent, 'TemplateLiteral') && this.context.themes.parameterOf(outer)
      ? outer
      : undefined;
  }

  /** Whether an expression means the same at another place, and has its value by then. */
  private isInScope(expression: Node, place: Node): boolean {
    const { bindings } = this.context;
    if (!rootOf(expression)) return false;

    return flatten(expression).every((part) => {
      const { parent } = part;
      const isKey = is(parent, 'MemberExpression') && !parent.computed && parent.property === part;
      if (!is(part, 'Identifier') || isKey) return !is(part, 'CallExpression');
      const binding = bindings.resolve(part);
      if (!binding || bindings.resolveAt(part.name, place) !== binding) return false;
      return (
        binding.imported !== undefined ||
        (binding.id.range[1] <= place.range[0] && !isMemoised(place, binding.id))
      );
    });
  }
}

/** A hook's callback that reads one more name needs that among its dependencies. */
function isMemoised(place: Node, declaration: Node): boolean {
  return [...ancestorsOf(place)].some(
    (outer) =>
      is(outer, 'CallExpression') &&
      outer.range[0] > declaration.range[0] &&
      outer.arguments.length > 1 &&
      /^(?:use[A-Z]|React$)/.test(rootOf(outer.callee)?.name ?? ''),
  );
}
