import { isRecord, memberOf } from '../../data/records.js';
import type { TokenDocument } from '../read/definition.js';
import {
  anything,
  listOf,
  mapOf,
  object,
  oneOf,
  record,
  text,
  when,
  type Shape,
} from './shapes.js';
import type { Violation } from './violation.js';

const isReference = (value: unknown): boolean => memberOf(value, '$ref') !== undefined;

function reference(forbidden: RegExp, expected: string): Shape {
  const target = when((ref) => typeof ref === 'string' && !forbidden.test(ref), expected);
  return (value, keys) => target(memberOf(value, '$ref'), [...keys, '$ref']);
}

/** Tokens that stand in the resolver are checked as a document of their own. */
const sources = listOf((value, keys) =>
  (isReference(value)
    ? reference(/^#\/(?:modifiers|resolutionOrder)\//, 'a file or a set')
    : record)(value, keys),
);

const hasChoice = when(
  (value) => !isRecord(value) || Object.keys(value).length > 1,
  'two or more. Make a single one a set',
);
const contexts: Shape = (value, keys) => [
  ...hasChoice(value, keys),
  ...mapOf(sources)(value, keys),
];

const ABOUT = { description: text, $extensions: record };

const step: Shape = (value, keys) => {
  if (isReference(value))
    return reference(/^#\/resolutionOrder\//, 'a set or a modifier')(value, keys);
  const isModifier = memberOf(value, 'contexts') !== undefined;
  const inline = isModifier
    ? object(
        'A modifier in resolutionOrder',
        { contexts, name: text, type: oneOf(['modifier']) },
        { ...ABOUT, default: text },
      )
    : object('A set in resolutionOrder', { sources, name: text, type: oneOf(['set']) }, ABOUT);
  return inline(value, keys);
};

const resolver = object(
  'A resolver',
  { version: oneOf(['2025.10']), resolutionOrder: listOf(step, 1) },
  {
    $schema: text,
    name: text,
    description: text,
    sets: mapOf(object('A set', { sources }, ABOUT)),
    modifiers: mapOf(object('A modifier', { contexts }, { ...ABOUT, default: text })),
    $defs: mapOf(anything),
  },
);

/** What DTCG 2025.10 forbids in a resolver file although it can still be read. */
export function checkResolver({ data }: TokenDocument): Violation[] {
  return resolver(data, []);
}
