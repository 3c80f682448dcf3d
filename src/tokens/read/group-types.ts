import type { Definition } from './definition.js';

/** Sources are merged before types are inherited, so a group's `$type` holds for what others add to it. */
export function withGroupTypes(
  definitions: readonly Definition[],
  placeholders: readonly Definition[],
): readonly Definition[] {
  const lacksType = ({ type, valueKeys, value }: Definition): boolean =>
    type === undefined && valueKeys?.at(-1) === '$value' && !/^\{[^{}]+\}$/.test(String(value));
  if (!definitions.some(lacksType)) return definitions;

  const keyOf = (path: readonly string[]): string => path.join('\n');
  const typeByGroup = new Map(placeholders.map(({ path, type }) => [keyOf(path), type]));
  const typed = new Set<string>();
  for (const { path, type, typeLevel } of definitions) {
    if (type !== undefined) typed.add(keyOf(path));
    // The root of one file is not the root of all.
    if (typeLevel && typeLevel < path.length)
      typeByGroup.set(keyOf(path.slice(0, -typeLevel)), type);
  }

  return definitions.map((definition) => {
    const { path } = definition;
    if (!lacksType(definition) || typed.has(keyOf(path))) return definition;
    const type = path
      .map((_, length) => typeByGroup.get(keyOf(path.slice(0, length))))
      .findLast(Boolean);
    return { ...definition, type };
  });
}
