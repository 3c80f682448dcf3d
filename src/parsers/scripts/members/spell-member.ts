import type { ValuePart } from '../../../values/parts.js';
import type { ScriptReference } from '../../../values/references.js';
import { mergeFixes, type Fix, type Rewrite } from '../../edits.js';
import type { Reference } from '../../site.js';
import { unitOfNumber, type Flavour } from '../flavours.js';
import { numberOf } from '../literals.js';
import type { TokenImports } from '../token-imports.js';
import { is, isStringLiteral, type Node } from '../tree.js';
import type { Access } from './member-access.js';
import type { ScriptMembers } from './script-members.js';
import { KEYED_LIBRARY, scaleOf } from './theme-keys.js';

export interface MemberSite {
  /** The string, number or template that holds the part. */
  readonly node: Node;
  readonly flavour: Flavour;
  readonly source: string;
  readonly imports: TokenImports;
  readonly members: ScriptMembers | undefined;
  /** The property whose whole value the node is; nothing if it only fills a hole of that. */
  readonly property: string | undefined;
}

/** Puts a member of an object of tokens, or its key, in place of a part. */
export function spellMember(
  part: ValuePart,
  { member, negated: isNegative = false }: Extract<Reference, { kind: 'js' }>,
  site: MemberSite,
): Rewrite | undefined {
  const { node, source, imports } = site;
  const [start, end] = node.range;
  const isString = isStringLiteral(node);
  const before = isString ? source.slice(start + 1, part.range[0]) : '';
  const after = isString ? source.slice(part.range[1], end - 1) : '';
  const isWhole = before === '' && after === '' && !is(node, 'TemplateLiteral', 'BinaryExpression');

  const key = isWhole && !isNegative ? spellKey(member, site) : undefined;
  if (key) return key;
  const { script } = member;
  const signsArgument = isNegative && script?.call?.takesNegative === true;
  const negated = isNegative && !signsArgument;
  const access: Access | undefined = script
    ? site.members?.access.at(node, { ...member, script }, signsArgument)
    : imports.memberAt(node, member);
  if (!access) return undefined;

  const { text, interpolation = text, addition, theme } = access;
  const unit = script?.unit;
  const hole = `\${${interpolation}}${unit ?? ''}`;
  const signed = !negated ? hole : unit === undefined ? `calc(-1 * ${hole})` : `-${hole}`;

  let fix: Fix;
  if (is(node, 'TemplateLiteral')) fix = { range: part.range, text: signed };
  else if (is(node, 'BinaryExpression') || /`|\$\{/.test(before + after)) return undefined;
  else if (isWhole && (unit === undefined ? !negated : takesNumber(unit, site)))
    fix = { range: node.range, text: negated ? `-${text}` : text };
  else fix = { range: node.range, text: `\`${before}${signed}${after}\`` };

  return {
    text: negated && unit !== undefined ? `-${text}` : text,
    fix: addition ? mergeFixes([addition, fix], source) : fix,
    theme,
  };
}

/** Whether a bare number has this unit here. The DOM's types want text, whatever it says. */
function takesNumber(unit: string, { node, property, flavour }: MemberSite): boolean {
  if (property === undefined) return unit === '';
  if (flavour.numbers === 'unitless' && numberOf(node) === undefined) return false;
  return flavour.keys !== 'yes' && unitOfNumber(property, flavour) === unit;
}

function spellKey(
  { members, script }: ScriptReference,
  { node, property, flavour, imports }: MemberSite,
): Rewrite | undefined {
  const [scale, ...keys] = members;
  if (!script || script.source.library || property === undefined || script.source.path.length > 0)
    return undefined;
  const library = scale === 'palette' ? script.source.paletteOf : KEYED_LIBRARY;
  if (scale !== scaleOf(property, flavour) || library === undefined) return undefined;
  if (keys.some((key) => key.includes('.'))) return undefined;

  const key = keys.join('.');
  const text = /^\d+$/.test(key) ? key : imports.quoted(key);
  return {
    text,
    fix: { range: node.range, text },
    theme: { library, isKey: true },
  };
}
