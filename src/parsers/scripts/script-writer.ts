import type { ValuePart } from '../../values/parts.js';
import { mergeFixes, type Fix, type Rewrite, type Writer, type WriteRequest } from '../nodes.js';
import { writeCssVariable } from '../styles/writers.js';
import type { Flavour } from './flavours.js';
import { numberOf } from './literals.js';
import type { TokenImports } from './token-imports.js';
import { is, isStringLiteral, type Node } from './tree.js';

export interface LiteralSite {
  /** The string, number or template that holds the parts; nothing for text in markup. */
  readonly node: Node | undefined;
  readonly flavour: Flavour;
  readonly source: string;
  readonly imports: TokenImports;
}

/** Writes a member of the team's token object where that is set up and possible, and else `var()`. */
export function scriptWriter(site: LiteralSite): Writer {
  return (part, request) => {
    const { node, flavour } = site;
    const takesMembers = node && !flavour.noImports && !is(node.parent, 'JSXAttribute');
    const { js, unwritten } = request.references;
    if (js && takesMembers && !unwritten?.includes('js'))
      return writeMember(part, request, { ...site, node });

    const rewrite = flavour.noVariables ? undefined : writeCssVariable(part, request);
    // A fallback may hold the quote that would end the string.
    if (!rewrite || /['"`\\]/.test(rewrite.text)) return undefined;
    if (!node || numberOf(node) === undefined) return rewrite;

    const quote = flavour.quote ?? site.imports.quote;
    return { ...rewrite, fix: { range: part.range, text: quote + rewrite.text + quote } };
  };
}

function writeMember(
  part: ValuePart,
  { references, negated }: WriteRequest,
  { node, flavour, source, imports }: LiteralSite & { node: Node },
): Rewrite | undefined {
  const member = references.js && imports.memberAt(node, references.js);
  // A member holds CSS text, such as "8px", where React Native needs a number.
  const needsNumber = flavour.numbers === 'native' && (numberOf(node) !== undefined || negated);
  if (!member || needsNumber || part.substitution === 'none') return undefined;

  const interpolation = negated ? `calc(-1 * \${${member.text}})` : `\${${member.text}}`;
  const [start, end] = node.range;
  const isString = isStringLiteral(node);
  const before = isString ? source.slice(start + 1, part.range[0]) : '';
  const after = isString ? source.slice(part.range[1], end - 1) : '';

  let fix: Fix;
  if (is(node, 'TemplateLiteral')) fix = { range: part.range, text: interpolation };
  else if (is(node, 'BinaryExpression') || /`|\$\{/.test(before + after)) return undefined;
  else if (before === '' && after === '' && !negated)
    fix = { range: node.range, text: member.text };
  else fix = { range: node.range, text: `\`${before}${interpolation}${after}\`` };

  return {
    text: member.text,
    fix: member.addition ? mergeFixes([member.addition, fix], source) : fix,
  };
}
