// From what a parser found to what a rule is handed.
import type {
  Declaration,
  ParsedDeclaration,
  ParsedMember,
  ParsedNode,
  SourceNode,
  TokenMember,
} from '../parsers/nodes.js';
import type { ParsedSource } from '../parsers/parse-source.js';
import { namesOf } from '../parsers/site.js';
import type { Guard } from '../safety/guard.js';
import type { LineIndex } from '../text/line-index.js';
import type { RuleListener, ScriptNode } from './rule.js';

/** Gives the nodes that hold styles the means to write, which only a guard has. */
export function admitAll(nodes: readonly ParsedNode[], guard: Guard | undefined): SourceNode[] {
  return nodes.flatMap((node): SourceNode | [] => {
    if (node.type === 'Declaration') return guard ? admit(node, guard) : [];
    return node.type === 'TokenMember' ? (guard ? admitMember(node, guard) : []) : node;
  });
}

/** The members are named one by one, since a spread is slow for nodes of so many shapes. */
function admit(parsed: ParsedDeclaration, guard: Guard): Declaration {
  const { type, property, propertyStart, value, range, parts, references, sites } = parsed;
  const { write, propose, rename, hasClassFor } = guard.writersOf(parsed);
  return {
    type,
    property,
    propertyStart,
    value,
    range,
    parts,
    references,
    write,
    propose,
    rename,
    hasClassFor,
    preludes: () => namesOf(sites[0]),
    block: sites[0].block,
    isBesideFixedColor: sites[0].traits.includes('beside-fixed-color'),
  } satisfies Record<keyof Declaration, unknown>;
}

function admitMember(parsed: ParsedMember, guard: Guard): TokenMember {
  const { asLiteral } = parsed;
  return {
    ...parsed,
    asLiteral:
      asLiteral &&
      ((css) => {
        const declaration = asLiteral(css);
        return declaration && admit(declaration, guard);
      }),
  };
}

export function dispatch(
  listener: RuleListener,
  { nodes, scripts }: { nodes: readonly SourceNode[]; scripts: ParsedSource['scripts'] },
  lines: LineIndex,
): void {
  const handlers = listener as Partial<Record<SourceNode['type'], (node: SourceNode) => void>>;
  for (const node of nodes) {
    handlers[node.type]?.(node);
    if (node.type !== 'Declaration' || !listener.onCSSDeclaration) continue;
    const { property: prop, value, propertyStart = node.range[0] } = node;
    listener.onCSSDeclaration({ prop, value, ...lines.locate(propertyStart) });
  }
  if (!listener.onNode) return;

  // Few rules want the trees, so their nodes get lines and columns only now.
  const placeOf = (offset: number): ScriptNode['loc']['start'] => {
    const { line, column } = lines.locate(offset);
    return { line, column: column - 1 };
  };
  const located = scripts.flatMap((script) =>
    script.nodes.map((node) =>
      Object.assign(node, { loc: { start: placeOf(node.range[0]), end: placeOf(node.range[1]) } }),
    ),
  );
  for (const node of located) listener.onNode(node as unknown as ScriptNode);
}
