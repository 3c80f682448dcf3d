import type { CodeFile } from '../setup/code.js';
import { TAILWIND_SIGNS } from '../stacks/compiler-signs.js';
import { isStylesheet, type TokenHost, isScript } from '../tokens/read/carriers/open.js';
import type { Candidate } from './candidates.js';

const CONFIGS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map(
  (ending) => `tailwind.config.${ending}`,
);
const ENTRY_4 = /@import\s+["']tailwindcss(?:\/theme(?:\.css)?)?["']/;
const ENTRY_3 = /@tailwind\b|@config\b|["']tailwindcss\/base["']/;

/** Whether a file is the config of Tailwind 3, or the stylesheet that loads Tailwind 4. */
export function setsUpTailwind({ file, text }: CodeFile): boolean {
  return TAILWIND_SIGNS.config.test(file) || (isStylesheet(file) && ENTRY_4.test(text));
}

/**
 * The file to add to some sources so that they have the project's Tailwind: the topmost among
 * `code`, unless a source leads to that by itself.
 */
export function findTailwindSource(
  code: readonly CodeFile[],
  sources: readonly Candidate[],
  host: TokenHost,
): Candidate[] {
  const depthOf = ({ name }: CodeFile): number => name.split('/').length;
  const isSource = ({ file }: CodeFile): boolean => sources.some((source) => source.file === file);
  const [setup] = code
    .filter(setsUpTailwind)
    .sort(
      (a, b) =>
        Number(isSource(b)) - Number(isSource(a)) ||
        Number(isScript(a.file)) - Number(isScript(b.file)) ||
        depthOf(a) - depthOf(b),
    );
  if (!setup || isSource(setup)) return [];

  const isImplied = code.some(
    (item) =>
      isSource(item) &&
      ENTRY_3.test(item.text) &&
      host.findConfig?.(CONFIGS, item.file) === setup.file,
  );
  const { file, name, standing, isIgnored } = setup;
  const empty = {
    definitions: [],
    placeholders: [],
    ids: new Set<string>(),
    members: new Set<string>(),
  };
  return isImplied
    ? []
    : [
        {
          ...empty,
          file,
          name,
          standing,
          isIgnored,
          dialect: undefined,
          kind: isScript(file) ? 'script' : 'properties',
        },
      ];
}
