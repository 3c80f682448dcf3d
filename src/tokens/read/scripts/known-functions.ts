import type { ScriptLibrary } from './libraries.js';
import { convertObject } from './methods.js';
import { concatenate } from './operators.js';
import {
  emptyGroup,
  laidOver,
  UNKNOWN,
  type Group,
  type StaticValue,
  type Unknown,
} from './static-value.js';
import { THEME_MAKER } from './theme-makers.js';

type Arguments = readonly StaticValue[];

const KEEPS_ARGUMENT = /^(?:Object\.(?:freeze|seal)|responsiveFontSizes|structuredClone)$/;
const COMPUTES = /^(?:React\.)?useMemo$/;
const DEEP_MERGE = /^(?:_\.|lodash\.)?(?:deep)?merge(?:deep)?$/i;

/** The result of a function of the language or of a well-known library, by its name as it is called. */
export function callKnownFunction(
  name: string,
  callee: Unknown,
  args: Arguments,
  libraries: readonly ScriptLibrary[],
): StaticValue {
  const [first = UNKNOWN] = args;
  const { source, name: exported = name } = callee.imported ?? {};

  if (source !== undefined && THEME_MAKER.test(exported === 'default' ? name : exported))
    return { ...merged(args, 'deep'), madeBy: source };
  for (const { modules, call } of libraries) {
    const result = modules.test(source ?? '') ? call?.(exported, args, name) : undefined;
    if (result) return result;
  }
  if (KEEPS_ARGUMENT.test(name)) return first;
  if (DEEP_MERGE.test(name)) return merged(args, 'deep');
  if (name === 'Object.assign') return merged(args, 'top');
  const converted = convertObject(name, first);
  if (converted) return converted;
  if (name === 'String') return concatenate([first]);
  if (COMPUTES.test(name) && first.kind === 'function') return first.call([]);
  return callee.imported ? { kind: 'unknown', resultOf: { ...callee.imported, args } } : UNKNOWN;
}

function merged(parts: Arguments, depth: 'top' | 'deep'): Group {
  const [first] = parts;
  const madeBy = first?.kind === 'group' ? first.madeBy : undefined;
  return parts.reduce<Group>((all, part) => laidOver(all, part, depth), {
    ...emptyGroup(),
    madeBy,
  });
}
