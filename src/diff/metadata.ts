import { sortedJson } from '../tokens/resolve/value-key.js';
import type { Token } from '../tokens/token.js';
import type { TokenFieldChange } from './changes.js';

export const METADATA_FIELDS = ['description', 'tags', 'extensions', 'deprecated'] as const;

export type MetadataField = (typeof METADATA_FIELDS)[number];

/** Each field as text, which is empty if the token does not have it. */
export const METADATA: Readonly<Record<MetadataField, (token: Token) => string>> = {
  description: ({ description = '' }) => description.trim(),
  tags: ({ tags }) => [...new Set(tags)].sort().join(', '),
  extensions({ extensions }) {
    // The modes are values, and are compared as themes.
    const others = Object.entries(extensions).filter(([key]) => key !== 'mode');
    return others.length > 0 ? sortedJson(Object.fromEntries(others)) : '';
  },
  deprecated: ({ deprecated, replacement, deprecationMessage }) =>
    deprecated
      ? (deprecationMessage ?? (replacement === undefined ? 'yes' : `use ${replacement}`))
      : '',
};

export function changedMetadata(previous: Token, next: Token): TokenFieldChange[] {
  return METADATA_FIELDS.filter((field) => METADATA[field](previous) !== METADATA[field](next));
}
