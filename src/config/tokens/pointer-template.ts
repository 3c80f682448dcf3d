import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { splitPointer } from '../../tokens/names/paths.js';

export const PLACEHOLDERS = ['relative', 'basename', 'stem', 'source'] as const;

/** Stands in a pointer template for something about each file of a source. */
export interface PointerPlaceholder {
  readonly kind: 'placeholder';
  readonly name: (typeof PLACEHOLDERS)[number];
}

/** The keys that a source puts before the paths of its tokens. */
export interface PointerTemplate {
  /** A pointer that comes first. */
  readonly base?: string;
  readonly segments: readonly (string | PointerPlaceholder)[];
}

export function placeholder(name: PointerPlaceholder['name']): PointerPlaceholder {
  return { kind: 'placeholder', name };
}

export function pointerTemplate(...segments: (string | PointerPlaceholder)[]): PointerTemplate {
  return { segments };
}

/** The keys for one file of a source whose root is `root`, or for a virtual source by its id. */
export function expandTemplate(
  { base, segments }: PointerTemplate,
  origin: { file: string; root: string } | { id: string },
): string[] {
  const isFile = 'file' in origin;
  const relative = isFile ? path.relative(origin.root, origin.file).split(path.sep) : [origin.id];
  const basename = relative.at(-1) ?? '';
  const values = {
    relative,
    basename: [basename],
    stem: [isFile ? path.parse(basename).name : basename],
    source: [isFile ? pathToFileURL(origin.file).href : `virtual:${origin.id}`],
  };
  const start = base ? splitPointer(base.replace(/^(?![#/])/, '/')).filter(Boolean) : [];
  return [
    ...start,
    ...segments.flatMap((segment) =>
      typeof segment === 'string' ? [segment] : values[segment.name],
    ),
  ];
}
