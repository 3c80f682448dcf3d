import type { Range } from '../../../text/range.js';
import { hasRoles } from '../../../values/properties.js';
import type { NodeStream } from '../../node-stream.js';
import type { ParsedDeclaration, ParsedMember } from '../../nodes.js';
import { preludesOf, type Block } from '../../site.js';
import type { Bindings } from '../bindings.js';
import { NATIVE, propertyOfKey, type Flavour } from '../flavours.js';
import type { Script } from '../parse-script.js';
import { blockAt } from '../placing.js';
import type { TokenImports } from '../token-imports.js';
import { ancestorsOf, fixedText, is, isStringLiteral, keyOf, type Node } from '../tree.js';
import { MemberAccess } from './member-access.js';
import { MemberReads, type MemberRead } from './member-reads.js';
import type { ScriptTokens } from './member-tree.js';
import { ThemeFunctions } from './theme-functions.js';
import { scaleOf } from './theme-keys.js';

/** How one file reads the tokens that scripts hold, and how it could read others. */
export class ScriptMembers {
  readonly access: MemberAccess;
  private readonly imports: TokenImports;
  private readonly reads: readonly MemberRead[];
  private readonly keys = new Map<Node, ParsedMember>();

  constructor(
    private readonly stream: NodeStream,
    {
      scripts,
      bindings,
      imports,
    }: { scripts: readonly Script[]; bindings: Bindings; imports: TokenImports },
    private readonly tokens: ScriptTokens,
  ) {
    const { text, filename } = stream;
    const themes = new ThemeFunctions(bindings, stream.syntax);
    const finder = new MemberReads(filename, bindings, tokens, themes);
    this.reads = tokens.tree.mayBeReadIn(text)
      ? finder.among(scripts.flatMap(({ nodes }) => nodes))
      : [];
    this.access = new MemberAccess({
      text,
      scripts,
      bindings,
      imports,
      themes,
      finder,
      reads: this.reads,
    });
    this.imports = imports;
  }

  /** Notes a value that names a token by its key, as `'primary.main'` does in `sx`. Gives whether it does. */
  readKey(property: string, node: Node, flavour: Flavour): boolean {
    const [scale, key] = [scaleOf(property, flavour), fixedText(node)];
    if (scale === undefined || key === undefined) return false;
    const members = [scale, ...key.split('.')];
    if (!this.tokens.tree.isToken(members)) return false;

    const spell = ([, ...others]: readonly string[]): string =>
      isStringLiteral(node) || !/^\d+$/.test(others.join('.'))
        ? this.imports.quoted(others.join('.'))
        : others.join('.');
    const preludes = flavour.block ? preludesOf(flavour.block) : [];
    this.keys.set(node, {
      type: 'TokenMember',
      members,
      range: node.range,
      spell,
      property,
      preludes,
    });
    return true;
  }

  /** Every read, with the property that it gives a value to. */
  toNodes(declarations: readonly ParsedDeclaration[]): ParsedMember[] {
    const withHoles = declarations.filter(({ value }) => value.includes('${'));
    const nodes = this.reads.map((read): ParsedMember => {
      const { property, block = blockAt(read.node) } = styleAround(read.node, withHoles);
      const spell = (members: readonly string[]): string => this.respell(read, members);
      return {
        type: 'TokenMember',
        members: read.path,
        range: read.node.range,
        spell,
        property,
        preludes: preludesOf(block),
      };
    });
    return [...nodes, ...this.keys.values()];
  }

  private respell({ node, holders, path }: MemberRead, members: readonly string[]): string {
    const { text } = this.stream;
    if (is(node, 'Literal'))
      return members.length === 2 && members[0] === path[0]
        ? (members[1] ?? '')
        : text.slice(...node.range);
    if (is(node, 'CallExpression'))
      return `${text.slice(...node.callee.range)}(${this.imports.quoted(members.join('.'))})`;
    const holder = holders.findLast((item) =>
      item.path.every((key, index) => key === members[index]),
    );
    if (holder)
      return this.imports.spell(
        text.slice(...holder.node.range),
        members.slice(holder.path.length),
      );
    // Another constant would need another import.
    return members.join() === path.join() ? text.slice(...node.range) : members.join('.');
  }
}

function styleAround(
  node: Node,
  declarations: readonly ParsedDeclaration[],
): { property?: string; block?: Block } {
  const isAround = ([start, end]: Range): boolean => start <= node.range[0] && node.range[1] <= end;
  const declaration = declarations.findLast(({ range }) => isAround(range));
  if (declaration) return { property: declaration.property, block: declaration.sites[0].block };

  const entry = [...ancestorsOf(node)].find((outer) =>
    is(outer, 'Property', 'JSXAttribute', 'CallExpression'),
  );
  const key = is(entry, 'Property')
    ? keyOf(entry)
    : is(entry, 'JSXAttribute') && is(entry.name, 'JSXIdentifier')
      ? entry.name.name
      : undefined;
  const property = propertyOfKey(key ?? '', NATIVE);
  return hasRoles(property) ? { property } : {};
}
