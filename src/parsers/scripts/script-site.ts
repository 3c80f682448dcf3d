import type { ValuePart } from '../../values/parts.js';
import { mergeFixes, type Fix, type Rewrite } from '../edits.js';
import type { Reference, Site, Speller, Trait } from '../site.js';
import { spellCustomProperty } from '../styles/spellers.js';
import type { Flavour } from './flavours.js';
import type { Trail } from './follow.js';
import { numberOf } from './literals.js';
import { conditionsOf, isChosenByTheme } from './placing.js';
import type { TokenImports } from './token-imports.js';
import { is, isStringLiteral, type Node } from './tree.js';

export interface LiteralSite {
  /** The string, number or template that holds the parts; nothing for text in markup. */
  readonly node: Node | undefined;
  readonly trail: Trail;
  readonly flavour: Flavour;
  readonly source: string;
  readonly imports: TokenImports;
}

/** The facts about a literal that a script or an attribute hands to a style. */
export function scriptSite(site: LiteralSite): Site {
  const { node, trail, flavour, source } = site;
  const traits: Trait[] = [...(flavour.traits ?? [])];
  if (flavour.numbers === 'native') traits.push('native');
  const path = [node, ...trail.map(({ mention }) => mention)];
  if (path.some((step) => step && isChosenByTheme(step, source))) traits.push('theme-branch');

  const takesMembers = node && !flavour.noImports && !is(node.parent, 'JSXAttribute');
  return {
    block: flavour.block ?? { prelude: '' },
    traits,
    conditions: node && conditionsOf(node, source),
    takes: takesMembers ? 'js' : undefined,
    spell: scriptSpeller(site),
  };
}

function scriptSpeller(site: LiteralSite): Speller {
  return (part, reference) => {
    const { node, flavour } = site;
    if (reference.kind === 'js') return node && spellMember(part, reference, { ...site, node });

    const rewrite = spellCustomProperty(part, reference);
    // A fallback may hold the quote that would end the string.
    if (!rewrite || /['"`\\]/.test(rewrite.text)) return undefined;
    if (!node || numberOf(node) === undefined) return rewrite;

    const quote = flavour.quote ?? site.imports.quote;
    return { ...rewrite, fix: { range: part.range, text: quote + rewrite.text + quote } };
  };
}

function spellMember(
  part: ValuePart,
  { member: reference, negated }: Extract<Reference, { kind: 'js' }>,
  { node, source, imports }: LiteralSite & { node: Node },
): Rewrite | undefined {
  const member = imports.memberAt(node, reference);
  if (!member) return undefined;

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
