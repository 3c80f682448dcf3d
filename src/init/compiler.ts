import type { CodeFile } from '../setup/code.js';
import type { CompilerSetup } from '../stacks/stack.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { isStylesheet, type TokenHost, isScript } from '../tokens/read/carriers/open.js';
import type { Candidate } from './candidates.js';

/** That of the library which some file sets up as the compiler of the project's styles. */
export async function findCompilerSetup(
  code: readonly CodeFile[],
): Promise<CompilerSetup | undefined> {
  for (const item of code) {
    const stack = await (isStylesheet(item.file)
      ? BUILT_IN_STACKS.toldBy('stylesheet', item.text)
      : BUILT_IN_STACKS.toldBy('config', item.file));
    if (stack?.setup?.isMadeBy(item)) return stack.setup;
  }
  return undefined;
}

/**
 * The file to add to some sources so that they have the compiler's theme: the topmost among
 * `code`, unless a source leads to that by itself.
 */
export function findCompilerSource(
  compiler: CompilerSetup | undefined,
  code: readonly CodeFile[],
  sources: readonly Candidate[],
  host: TokenHost,
): Candidate[] {
  const depthOf = ({ name }: CodeFile): number => name.split('/').length;
  const isSource = ({ file }: CodeFile): boolean => sources.some((source) => source.file === file);
  const [setup] = code
    .filter((item) => compiler?.isMadeBy(item))
    .sort(
      (a, b) =>
        Number(isSource(b)) - Number(isSource(a)) ||
        Number(isScript(a.file)) - Number(isScript(b.file)) ||
        depthOf(a) - depthOf(b),
    );
  if (!setup || isSource(setup)) return [];

  const isImplied = code.some(
    (item) => isSource(item) && compiler?.configOf(item, host) === setup.file,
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
