import type * as z from 'zod';
import { showData } from '../data/records.js';
import type { OptionsSchema } from '../engine/rule.js';
import { didYouMean } from '../text/spelling.js';

export type Checked<Value> = { value: Value } | { faults: string[] };

type RawIssue = Parameters<z.core.$ZodErrorMap>[0];

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'an array',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
  int: 'a whole number',
};

/** Checks a value against a zod schema. Each fault names its key, starting from `root`. */
export function check<Value>(
  schema: OptionsSchema<Value>,
  value: unknown,
  root: readonly string[] = [],
): Checked<Value> {
  // A schema is used once, so compiling it would not repay.
  const result = schema.safeParse(value, { error: describe, jitless: true } as never);
  if (result.success) return { value: result.data };
  return {
    faults: result.error.issues.flatMap(leavesOf).map(({ path, message }) => {
      const key = showKey([...root, ...path]);
      if (message.startsWith('Unknown key'))
        return key ? message.replaceAll(/(?<=Unknown key "[^"]*")/g, ` in "${key}"`) : message;
      return `${key ? `"${key}"` : 'The config'}${/^[a-z]/.test(message) ? '' : ':'} ${message.replace(/(?<![.?])$/, '.')}`;
    }),
  };
}

interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
  readonly code?: string;
  readonly errors?: readonly (readonly Issue[])[];
}

/** Of the branches of a union, the one of the value's own type says what is really wrong. */
function leavesOf(issue: Issue): Issue[] {
  const isOtherType = ({ path, code }: Issue): boolean =>
    path.length === 0 && (code === 'invalid_type' || code === 'invalid_union');
  const [fitting, ...others] = issue.errors?.filter((branch) => !branch.some(isOtherType)) ?? [];
  if (!fitting || others.length > 0) return [issue];
  return fitting.flatMap((inner) => leavesOf({ ...inner, path: [...issue.path, ...inner.path] }));
}

function showKey(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) =>
      typeof key === 'number' ? `[${String(key)}]` : `${index > 0 ? '.' : ''}${String(key)}`,
    )
    .join('');
}

function describe(issue: RawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as { shape?: object } | undefined)?.shape ?? {});
      const hint = (key: string): string => didYouMean(key, known) || ' Remove it.';
      return issue.keys.map((key) => `Unknown key "${key}".${hint(key)}`).join(' ');
    }
    case 'invalid_type': {
      const expected = TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
      return issue.input === undefined
        ? `is missing; it must be ${expected}`
        : `must be ${expected}, not ${showData(issue.input)}`;
    }
    case 'invalid_value':
      return `must be one of ${issue.values.map(showData).join(', ')}, not ${showData(issue.input)}`;
    case 'too_small':
      if (issue.origin !== 'number') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${String(issue.minimum)}`;
    default:
      return undefined;
  }
}
