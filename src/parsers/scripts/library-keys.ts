import type { Range } from '../../text/range.js';
import type { ValuePart } from '../../values/parts.js';
import { membersOfLibraryKey } from '../../values/references.js';
import type { Rewrite } from '../edits.js';
import type { NodeStream } from '../node-stream.js';
import { preludesOf, type Site } from '../site.js';
import type { Flavour } from './flavours.js';
import { numberOf } from './literals.js';
import type { MemberSite } from './members/spell-member.js';
import { is, isStringLiteral, type Node } from './tree.js';

type KeySite = Omit<MemberSite, 'node'> & { readonly node: Node | undefined };

/** A sign, an alpha or a mark for `!important` may stand around a key. */
const AROUND_KEY = /^-|(?:\/\d+)?!?$/g;

/** Notes a value that names a library's token, as `md` does in `p="md"`. Gives whether it does. */
export function readLibraryKey(
  stream: NodeStream,
  { property, text, range }: { property: string; text: string; range: Range },
  { lookup, block }: Flavour,
): boolean {
  const scale = lookup?.scaleOf(property);
  if (!lookup || scale === undefined) return false;
  const members = membersOfLibraryKey(lookup.library, scale, text.replace(AROUND_KEY, ''));
  if (!stream.settings.libraries?.has(members)) return false;

  const preludes = block ? preludesOf(block) : [];
  const spell = (): string => stream.text.slice(...range);
  stream.add({ type: 'TokenMember', members, range, spell, property, preludes });
  return true;
}

/** A key can only stand for a whole value. */
export function keyFinder({
  node,
  property,
  flavour: { lookup },
  source,
}: KeySite): Site['keyFor'] {
  const scale = property === undefined ? undefined : lookup?.scaleOf(property);
  if (scale === undefined) return undefined;

  const isWhole = ({ range: [start, end] }: ValuePart): boolean =>
    (node && numberOf(node) !== undefined) ||
    ((!node || isStringLiteral(node)) &&
      /^(["'])\1$/.test(source.charAt(start - 1) + source.charAt(end)));
  return ({ library }, part) =>
    library?.name === lookup?.library && isWhole(part) ? library?.keys?.[scale]?.[0] : undefined;
}

export function spellLibraryKey(part: ValuePart, key: string, site: KeySite): Rewrite | undefined {
  const { node, flavour, imports } = site;
  if (/['"`\\]/.test(key)) return undefined;
  const isNumber = flavour.keys === 'yes' && /^\d+(?:\.\d+)?$/.test(key);
  const holder = is(node?.parent, 'JSXExpressionContainer') ? node.parent : node;

  if (!node) return { text: `"${key}"`, fix: { range: part.range, text: key } };
  if (holder && is(holder.parent, 'JSXAttribute')) {
    const quote = holder === node ? site.source.charAt(node.range[0]) : '"';
    const text = isNumber ? `{${key}}` : quote + key + quote;
    return { text, fix: { range: holder.range, text } };
  }
  const quote = isStringLiteral(node)
    ? site.source.charAt(node.range[0])
    : (flavour.quote ?? imports.quote);
  const text = isNumber ? key : quote + key + quote;
  return { text, fix: { range: node.range, text } };
}
