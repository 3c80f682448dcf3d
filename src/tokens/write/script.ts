import path from 'node:path';
import { parseScript, scriptLanguageOf } from '../../parsers/scripts/parse-script.js';
import { ancestorsOf, fixedText, is, keyOf, type NodeOf } from '../../parsers/scripts/tree.js';
import type { TokenEdit } from '../read/carriers/edits.js';
import { indentAt, insertAfter, lineEndAt } from './layout.js';
import { nested, printMember, quoteAt, stepOf } from './print-member.js';
import { BY_HAND, Refusal } from './refusal.js';

export interface NewMember {
  /** The keys of the model and of the new member, from an object that holds both. */
  readonly modelKeys: readonly string[];
  readonly keys: readonly string[];
  readonly valueLike: (literal: string | number) => unknown;
}

/** Adds a member to an object literal, by the `key: 'literal'` whose key starts at an offset. */
export function addMember(
  { file, text, offset }: { file: string; text: string; offset: number },
  { modelKeys, keys: [key = '', ...inner], valueLike }: NewMember,
): TokenEdit {
  const { nodes } = parseScript(text, 0, scriptLanguageOf(path.extname(file).slice(1)));
  const model = nodes.find(
    (node): node is NodeOf<'Property'> => is(node, 'Property') && node.key.range[0] === offset,
  );
  const literal = model && literalOf(model);
  const sibling =
    model &&
    [model, ...ancestorsOf(model)]
      .filter((node) => is(node, 'Property'))
      .filter((node, index) => index > 0 || keyOf(node) === modelKeys.at(-1))
      .at(modelKeys.length - 1);
  if (!model || literal === undefined || !sibling || keyOf(sibling) !== modelKeys[0])
    throw new Refusal(`its neighbours are no plain members of an object literal. ${BY_HAND}`);

  const members = nodes
    .filter((node) => is(node, 'Property'))
    .filter(({ parent }) => parent === sibling.parent);
  if (members.some((member) => keyOf(member) === key))
    throw new Refusal(`its object has a member "${key}" already. Choose another name.`);

  const indent = indentAt(text, sibling.range[0]);
  const keyQuotes = members.map((member) => quoteAt(text, member.key.range[0]));
  const member = printMember(key, nested(inner, valueLike(literal)), {
    keyQuote: keyQuotes.includes('') ? '' : (keyQuotes[0] ?? ''),
    quote: quoteAt(text, model.value.range[0]) || (/['"]/.exec(text)?.[0] ?? "'"),
    space: /\s/.test(text.slice(model.key.range[1], model.value.range[0])) ? ' ' : '',
    lineEnd: lineEndAt(text, offset),
    indent: indent ?? '',
    step: stepOf(text),
    openLevels: indent === undefined ? 0 : Infinity,
    hasTrailingCommas: /,\s*\}$/.test(text.slice(...sibling.parent.range)),
  });
  return insertAfter(text, sibling.range, ',', member);
}

function literalOf({ value }: NodeOf<'Property'>): string | number | undefined {
  return is(value, 'Literal') && typeof value.value === 'number' ? value.value : fixedText(value);
}
