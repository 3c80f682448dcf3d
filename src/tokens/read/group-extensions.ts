import { showPlace } from '../../text/line-index.js';
import { didYouMean } from '../../text/spelling.js';
import { toId } from '../names/paths.js';
import { TokenSourceError } from '../token.js';
import { locationOf, type Definition, type GroupExtension } from './definition.js';

/** Groups that extend each other twice over double at each step. */
const MAX_INHERITED = 50_000;

/** Adds the tokens that groups inherit through `$extends`, beneath those that they define. */
export function applyExtensions(
  definitions: readonly Definition[],
  extensions: readonly GroupExtension[],
): readonly Definition[] {
  let result = definitions;
  const done = new Set<GroupExtension>();

  const apply = (extension: GroupExtension, trail: readonly GroupExtension[]): void => {
    if (done.has(extension)) return;
    if (trail.includes(extension)) {
      const chain = [...trail.slice(trail.indexOf(extension)), extension].map(({ path }) =>
        toId(path),
      );
      result = [
        ...result,
        faulty(extension, `its $extends goes round in a cycle: ${chain.join(' → ')}.`),
      ];
      done.add(extension);
      return;
    }
    // What the target inherits, itself or in a group above or below it, is inherited too.
    for (const other of extensions) {
      const overlaps =
        isWithin(other.path, extension.target) || isWithin(extension.target, other.path);
      if (overlaps) apply(other, [...trail, extension]);
    }
    if (!done.has(extension)) {
      const grown = inherit(result, extension);
      if (grown.length - definitions.length > MAX_INHERITED) throw tooMany(extension);
      result = grown;
    }
    done.add(extension);
  };

  for (const extension of extensions) apply(extension, []);
  return result;
}

function inherit(definitions: readonly Definition[], extension: GroupExtension): Definition[] {
  const { path, target } = extension;
  const inherited = definitions
    .filter(
      (definition) => definition.path.length > target.length && isWithin(definition.path, target),
    )
    .map((definition) => ({
      ...definition,
      path: [...path, ...definition.path.slice(target.length)],
      references: undefined,
      nameWords: undefined,
      isInherited: true,
      overrides: true,
    }));

  if (inherited.length === 0) {
    const groups = new Set(definitions.map((definition) => toId(definition.path.slice(0, -1))));
    groups.delete(toId(path));
    const fault = `it extends {${toId(target)}}, which is no group.${didYouMean(toId(target), groups)}`;
    return [...definitions, faulty(extension, fault)];
  }

  const isOwn = (definition: Definition): boolean => isWithin(definition.path, path);
  const firstOwn = definitions.findIndex(isOwn);
  return definitions
    .map((definition) => (isOwn(definition) ? { ...definition, overrides: true } : definition))
    .toSpliced(firstOwn < 0 ? definitions.length : firstOwn, 0, ...inherited);
}

function tooMany(extension: GroupExtension): TokenSourceError {
  const { file, line, column } = locationOf(extension);
  return new TokenSourceError(
    `Cannot read the token file ${showPlace(file, { line, column })}: $extends copies more than ${String(MAX_INHERITED)} tokens. Use themes or aliases instead.`,
  );
}

function isWithin(path: readonly string[], group: readonly string[]): boolean {
  return group.length <= path.length && group.every((key, index) => key === path[index]);
}

function faulty({ path, document, keys }: GroupExtension, fault: string): Definition {
  return { path, document, keys, value: undefined, fault };
}
