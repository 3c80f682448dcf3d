import { isRecord } from '../../data/records.js';
import { ALIAS_PATH_SEPARATOR, tokenTypeNames } from './constants.js';
import type { AliasValue, DesignToken, JSONTokenTree, TokenTypeName } from './types.js';

export const CAPTURE_ALIAS_PATH_ERRORS = {
  TYPE_ERROR: 'Expected a string value.',
  FORMAT_ERROR: 'Expected an alias value.',
} as const;

export interface ValidationError {
  readonly tag: keyof typeof CAPTURE_ALIAS_PATH_ERRORS;
  readonly message: string;
}

export type Result<Value, Failure> =
  | { status: 'ok'; value: Value; error?: undefined }
  | { status: 'error'; error: Failure; value?: undefined };

export function matchIsAliasValue(candidate: unknown): candidate is AliasValue {
  return typeof candidate === 'string' && /^\{[^{}]+\}$/.test(candidate);
}

export function matchIsToken(candidate: unknown): candidate is DesignToken {
  return isRecord(candidate) && Object.hasOwn(candidate, '$value');
}

export function matchIsGroup(candidate: unknown): candidate is JSONTokenTree {
  return isRecord(candidate) && !matchIsToken(candidate);
}

export function matchIsTokenTypeName(candidate: unknown): candidate is TokenTypeName {
  return (tokenTypeNames as readonly unknown[]).includes(candidate);
}

/** The path in an alias such as `{color.brand}`: its keys or, with `asString`, the dotted text. */
export function captureAliasPath<AsString extends boolean | undefined = undefined>(
  value: unknown,
  asString?: AsString,
): Result<AsString extends true ? string : string[], ValidationError>;
export function captureAliasPath(
  value: unknown,
  asString?: boolean,
): Result<string | string[], ValidationError> {
  if (matchIsAliasValue(value)) {
    const path = value.slice(1, -1);
    return { status: 'ok', value: asString ? path : path.split(ALIAS_PATH_SEPARATOR) };
  }
  const tag = typeof value === 'string' ? 'FORMAT_ERROR' : 'TYPE_ERROR';
  const got = typeof value === 'string' ? `"${value}"` : typeof value;
  return {
    status: 'error',
    error: { tag, message: `${CAPTURE_ALIAS_PATH_ERRORS[tag]} Got ${got}.` },
  };
}
