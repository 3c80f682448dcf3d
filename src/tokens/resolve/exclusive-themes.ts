import { isRecord } from '../../data/records.js';
import type { SourceContents } from '../read/read-sources.js';

/** For each theme, those that are never on with it, such as the other contexts of its modifier. */
export function findExclusiveThemes({
  definitions,
  themeChoices,
}: SourceContents): Map<string, Set<string>> {
  const choices = new Map<string, readonly string[]>();
  const note = (names: readonly string[]): void => {
    if (names.length > 1) choices.set(names.join('\n'), names);
  };
  themeChoices.forEach(note);
  for (const { extensions } of definitions) {
    if (isRecord(extensions?.mode)) note(Object.keys(extensions.mode));
  }

  const rivals = new Map<string, Set<string>>();
  for (const names of choices.values()) {
    for (const name of names) {
      const others = names.filter((other) => other !== name);
      rivals.set(name, new Set([...(rivals.get(name) ?? []), ...others]));
    }
  }
  return rivals;
}
