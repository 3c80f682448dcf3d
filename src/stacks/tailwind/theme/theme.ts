import type { Definition } from '../../../tokens/read/definition.js';
import type { ThemeEntry } from '../../../values/tailwind.js';
import type { DefaultValue } from './default-theme.js';

/** What Tailwind makes of a project's stylesheets and configs. */
export interface Theme {
  /** Of two with one scale and key, the later holds. */
  readonly entries: readonly ThemeEntry[];
  /** The keys that a scale does not take over from a more general one. */
  readonly hidden: readonly ThemeEntry[];
  /** The scales that take over none. */
  readonly replaced: readonly string[];
  /** What is left of Tailwind's own theme. */
  readonly defaults: readonly DefaultValue[];
  /** By name, without a prefix. Tailwind 3 has none. */
  readonly variables: ReadonlyMap<string, ThemeVariable>;
  /** Whether they are declared in a cascade layer. */
  readonly isInLayer?: boolean;
}

export interface ThemeVariable {
  readonly value?: string;
  /** As `@theme` takes them. */
  readonly options: readonly string[];
  /** Its declaration, unless it is from Tailwind or from a config. */
  readonly place?: Pick<Definition, 'document' | 'keys'>;
}

/** Whether a dotted path is another, or lies below it. */
export function isWithin(path: string, outer: string): boolean {
  return path === outer || path.startsWith(`${outer}.`);
}
