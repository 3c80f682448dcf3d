import {
  collectTokenChanges,
  defaultTokenSetFactory,
  diffTokenSets,
} from '../../src/entry/diff.js';

/** A document from dotted ids. A value that is no token becomes one. */
export function tree(tokens) {
  const document = {};
  for (const [id, value] of Object.entries(tokens)) {
    const keys = id.split('.');
    const group = keys.slice(0, -1).reduce((parent, key) => (parent[key] ??= {}), document);
    group[keys.at(-1)] = value?.$value === undefined ? { $value: value } : value;
  }
  return document;
}

export const themed = ($value, mode) => ({ $value, $extensions: { mode } });

export const load = (tokens, options) =>
  defaultTokenSetFactory.createFromInput(tree(tokens), options);

export async function compare(previous, next, options) {
  return diffTokenSets(await load(previous), await load(next), options);
}

/** Each change as a short line, such as `changed a [value] moves b`. */
export function outline(diff) {
  return collectTokenChanges(diff).map((change) =>
    [
      change.kind,
      change.kind === 'renamed' ? `${change.previousId}>${change.nextId}` : change.id,
      change.changes?.length && `[${change.changes}]`,
      change.moved?.length && `moves ${change.moved.map(({ id }) => id)}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}
