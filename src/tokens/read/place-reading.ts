import type { DataRecord } from '../../data/records.js';
import { hooksOf } from '../../values/selectors.js';
import { inTheme, restrict, type Reading } from './definition.js';

/** Where the tokens of a source go. */
export interface Placement {
  readonly layer: string;
  readonly context?: DataRecord;
  /** The theme that its documents give values for. */
  readonly theme?: string;
  /** The keys to put before the paths of a file's tokens. */
  readonly prefixOf?: (file: string) => readonly string[];
}

/** A theme's stylesheet may call that theme by another name in its one selector. */
export function asWholeTheme(reading: Reading): Reading {
  const conditions = new Set(reading.definitions.map(({ when }) => when?.all.join()));
  if (conditions.size > 1) return reading;
  const definitions = reading.definitions.map((definition) => ({
    ...definition,
    when: undefined,
    hooks: definition.hooks?.length ? definition.hooks : hooksOf(definition.element ?? ''),
  }));
  return { ...reading, definitions };
}

/** Puts a reading in its source's layer and theme, and below its prefix. */
export function place(reading: Reading, source: Placement, file: string): Reading {
  const prefix = source.prefixOf?.(file) ?? [];
  const condition = source.theme === undefined ? undefined : inTheme(source.theme);
  return {
    ...reading,
    // A theme's stylesheet lays values over the others, and takes none away.
    facts: condition ? [] : reading.facts,
    definitions: reading.definitions.map((definition) =>
      restrict(
        {
          ...definition,
          layer: source.layer,
          context: source.context,
          prefix,
          path: [...prefix, ...definition.path],
        },
        condition,
      ),
    ),
    placeholders: reading.placeholders?.map((item) => ({
      ...item,
      path: [...prefix, ...item.path],
    })),
    extensions: reading.extensions?.map((extension) => ({
      ...extension,
      path: [...prefix, ...extension.path],
      target: [...prefix, ...extension.target],
    })),
  };
}
