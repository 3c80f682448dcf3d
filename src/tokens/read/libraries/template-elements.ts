import { ParseError } from '../../../parsers/nodes.js';
import { parseScript } from '../../../parsers/scripts/parse-script.js';
import { is, type Node } from '../../../parsers/scripts/tree.js';
import { joinPath } from '../../names/name-case.js';
import type { Source } from '../scripts/scope.js';
import {
  emptyGroup,
  laidOver,
  memberAt,
  scalar,
  UNKNOWN,
  type StaticValue,
} from '../scripts/static-value.js';
import { StaticSetting } from './setting.js';
import type { Setting } from './theme-reader.js';

const TAG = /<([A-Za-z][\w.-]*)((?:[^>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /(:|v-bind:?)?([\w-]*)(?:=(["'])([^]*?)\3)?(?=[\s/]|$)/dg;

/** The props of the tags in a Vue template, in camel case. A tag is known by both of its spellings. */
export function templateElements(
  name: RegExp,
  { text, placeAt }: Source,
  valueOf: (node: Node) => StaticValue,
): Setting[] {
  const evaluate = (code: string, offset: number): StaticValue => {
    try {
      const [statement] = parseScript(`(${code}\n)`, offset - 1, 'ts').program.body;
      return is(statement, 'ExpressionStatement') ? valueOf(statement.expression) : UNKNOWN;
    } catch (error) {
      if (error instanceof ParseError) return UNKNOWN;
      throw error;
    }
  };

  return [...text.matchAll(TAG)].flatMap(({ 1: tag = '', 2: attributes = '', index }) => {
    if (!name.test(tag) && !name.test(joinPath([tag], 'pascal'))) return [];
    const start = index + 1 + tag.length;
    let props = emptyGroup();
    for (const match of attributes.matchAll(ATTRIBUTE)) {
      const [, binding, key = '', , given] = match;
      const offset = start + (match.indices?.[4]?.[0] ?? 0);
      const value = binding ? evaluate(given ?? key, offset) : scalar(given ?? true);
      const place = placeAt([start + match.index, start + match.index + key.length]);
      if (key !== '') props.members.set(joinPath([key], 'camel'), memberAt(place, value));
      else if (binding) props = laidOver(props, value, 'top');
    }
    return new StaticSetting(props, placeAt([index + 1, start]));
  });
}
