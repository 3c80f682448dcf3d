import { memoised } from '../data/memoised.js';
import type { FindSyntax } from '../parsers/stack-syntax.js';
import type { ScriptLibrary } from '../tokens/read/scripts/libraries.js';
import type { CompilerSigns } from './compiler-signs.js';
import { STACKS } from './index.js';
import type { Stack, StackEntry } from './stack.js';

/** The libraries that are known. Each is loaded when it is first needed. */
export class Stacks {
  private readonly loaded = new Map<StackEntry, Promise<Stack>>();
  private readonly known = new WeakMap<readonly string[], readonly string[]>();
  private readonly byModule = memoised((specifier) =>
    this.entries.filter(({ imports }) => imports?.test(specifier)),
  );

  constructor(readonly entries: readonly StackEntry[] = STACKS) {}

  /** Those that some dependencies tell, each with the first of its packages there. */
  among(dependencies: readonly string[]): (StackEntry & { readonly dependency: string })[] {
    return this.entries.flatMap((entry) => {
      const dependency = dependencies.find((name) => entry.packages.test(name));
      return dependency === undefined ? [] : { ...entry, dependency };
    });
  }

  readonly findSyntax: FindSyntax = (...modules) => this.syntaxFinder([])(...modules);

  /** The syntax of the libraries that a config names is on in every file. */
  syntaxFinder(names: readonly string[]): FindSyntax {
    const named = this.entries.filter(({ name }) => names.includes(name));
    return async (modules, dependencies = []) => {
      const added = await Promise.all(named.map((entry) => this.load(entry)));
      const imported = await this.importedAs([...modules, ...this.knownAmong(dependencies)]);
      const all = new Set([...added, ...imported]);
      return [
        ...added.flatMap(({ syntaxWithTheme }) => syntaxWithTheme ?? []),
        ...[...all].flatMap(({ syntax }) => syntax ?? []),
      ];
    };
  }

  async findScriptLibraries(modules: readonly string[]): Promise<ScriptLibrary[]> {
    return (await this.importedAs(modules)).flatMap(({ scripts }) => scripts ?? []);
  }

  /** The stack that a config of this path, or a stylesheet with this code, is written for. */
  async toldBy(kind: keyof CompilerSigns, text: string): Promise<Stack | undefined> {
    const entry = this.entries.find(({ signs }) => signs?.[kind].test(text));
    return entry && this.load(entry);
  }

  async named(name: string | undefined): Promise<Stack | undefined> {
    const entry = this.entries.find((item) => item.name === name);
    return entry && this.load(entry);
  }

  /** A package has hundreds of dependencies, and each of its files asks about them. */
  private knownAmong(dependencies: readonly string[]): readonly string[] {
    const known =
      this.known.get(dependencies) ?? dependencies.filter((name) => this.byModule(name).length > 0);
    this.known.set(dependencies, known);
    return known;
  }

  private importedAs(modules: readonly string[]): Promise<Stack[]> {
    const found = new Set(modules.flatMap((name) => this.byModule(name)));
    return Promise.all(
      this.entries.filter((entry) => found.has(entry)).map((entry) => this.load(entry)),
    );
  }

  load(entry: StackEntry): Promise<Stack> {
    const stack =
      this.loaded.get(entry) ??
      Promise.resolve(entry.load?.()).then((module) => module?.stack ?? {});
    this.loaded.set(entry, stack);
    return stack;
  }
}

/** For whatever reads code before there is a config. */
export const BUILT_IN_STACKS = new Stacks();

/** A plugin's stack takes the place of a built-in one of the same name. */
export function stacksWith(added: readonly StackEntry[]): Stacks {
  const kept = STACKS.filter(({ name }) => !added.some((entry) => entry.name === name));
  return added.length > 0 ? new Stacks([...added, ...kept]) : BUILT_IN_STACKS;
}
