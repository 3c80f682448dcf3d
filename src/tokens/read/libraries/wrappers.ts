import type { ScriptLibrary } from '../scripts/libraries.js';
import { overridable, UNKNOWN, type StaticValue } from '../scripts/static-value.js';

/** These only give their argument a type. */
const TYPED = /^(?:define[A-Z]\w*(?:\.\w+)?|configure|reactive|readonly|markRaw)$/;
const REF = /^(?:shallowRef|ref)$/;

/** What settings are commonly wrapped in, whichever package that is from. */
export const WRAPPERS: ScriptLibrary = {
  modules: /^/,
  call(_, [first, second], callee) {
    const value = first?.kind === 'function' ? (): StaticValue => first.call([UNKNOWN]) : undefined;
    if (!first || second) return undefined;
    if (callee === 'computed') return asRef(value?.());
    if (REF.test(callee)) return first.kind === 'group' ? asRef(overridable(first)) : undefined;
    return TYPED.test(callee)
      ? (value?.() ?? (first.kind === 'group' ? first : undefined))
      : undefined;
  },
};

function asRef(value: StaticValue | undefined): StaticValue | undefined {
  return value?.kind === 'group' ? { ...value, isRef: true } : value;
}
