import type { TokenHost } from '../../tokens/read/carriers/open.js';
import { TAILWIND_SIGNS } from '../compiler-signs.js';

const NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `tailwind.config.${ending}`);

export function isTailwindConfig(file: string): boolean {
  return TAILWIND_SIGNS.config.test(file);
}

/** The config of Tailwind 3 that holds for a file. */
export function findTailwindConfig(from: string, host: TokenHost): string | undefined {
  return host.findConfig?.(NAMES, from);
}
