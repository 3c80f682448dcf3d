import type { Site, Speller, Trait } from '../site.js';
import { spellCustomProperty } from '../styles/spellers.js';
import type { Trail } from './follow.js';
import { keyFinder, spellLibraryKey } from './library-keys.js';
import { numberOf } from './literals.js';
import { spellMember, type MemberSite } from './members/spell-member.js';
import { conditionsOf, isChosenByTheme } from './placing.js';
import { is, type Node } from './tree.js';

export interface LiteralSite extends Omit<MemberSite, 'node'> {
  /** The string, number or template that holds the parts; nothing for text in markup. */
  readonly node: Node | undefined;
  readonly trail: Trail;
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
    keyFor: keyFinder(site),
    spell: scriptSpeller(site),
  };
}

function scriptSpeller(site: LiteralSite): Speller {
  return (part, reference) => {
    const { node, flavour } = site;
    if (reference.kind === 'key') return spellLibraryKey(part, reference.key, site);
    if (reference.kind === 'js') return node && spellMember(part, reference, { ...site, node });

    const rewrite = spellCustomProperty(part, reference);
    // A fallback may hold the quote that would end the string.
    if (!rewrite || /['"`\\]/.test(rewrite.text)) return undefined;
    if (!node || numberOf(node) === undefined) return rewrite;

    // As a prop, a string needs no braces.
    const { parent } = node;
    if (is(parent, 'JSXExpressionContainer') && is(parent.parent, 'JSXAttribute'))
      return { ...rewrite, fix: { range: parent.range, text: `"${rewrite.text}"` } };

    const quote = flavour.quote ?? site.imports.quote;
    return { ...rewrite, fix: { range: part.range, text: quote + rewrite.text + quote } };
  };
}
