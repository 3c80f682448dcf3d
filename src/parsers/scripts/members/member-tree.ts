import type { ScriptReference, ScriptSource } from '../../../values/references.js';

const keyOf = (path: readonly string[]): string => path.join('\n');

/** The names of the tokens that scripts hold, as paths of members. */
export class MemberTree {
  readonly sources: readonly ScriptSource[];
  private readonly tokens = new Map<string, ScriptSource | undefined>();
  private readonly groups = new Set<string>();
  private readonly themed = new Set<string>();
  private readonly words: RegExp;

  constructor(references: readonly ScriptReference[]) {
    for (const { members, script } of references) {
      this.tokens.set(keyOf(members), script?.source);
      members.forEach((_, length) => this.groups.add(keyOf(members.slice(0, length))));
      if (script?.themeKeyAt !== undefined)
        this.themed.add(keyOf(members.slice(0, script.themeKeyAt)));
    }
    this.sources = [...new Set(references.flatMap(({ script }) => script?.source ?? []))];
    const names = this.sources
      .flatMap(({ exports, path, alias }) => [...exports, ...path, alias ?? 'theme'])
      .filter((name) => name !== 'default');
    // A getter and a key read a theme without naming it.
    this.words = new RegExp(
      ['[tT]heme|styled|\\bsx\\b', ...new Set(names.map((name) => name.replace(/\W/g, '.')))].join(
        '|',
      ),
    );
  }

  isToken(path: readonly string[]): boolean {
    return this.tokens.has(keyOf(path));
  }

  /** The library whose token a path leads to. */
  libraryAt(path: readonly string[]): string | undefined {
    return this.tokens.get(keyOf(path))?.library;
  }

  /** Whether code gives a theme that name. */
  isThemeName(name: string | undefined): boolean {
    return (
      name === 'theme' || (name !== undefined && this.sources.some(({ alias }) => alias === name))
    );
  }

  isGroup(path: readonly string[]): boolean {
    return this.groups.has(keyOf(path));
  }

  /** Whether the group has an object for each theme, as `colors` has `light` and `dark`. */
  isThemed(path: readonly string[]): boolean {
    return this.themed.has(keyOf(path));
  }

  /** False for a script that surely reads none of them. */
  mayBeReadIn(code: string): boolean {
    return this.words.test(code);
  }
}

/** The tokens that scripts hold, and the ways between the project's modules. */
export interface ScriptTokens {
  readonly tree: MemberTree;
  readonly modules: {
    find(specifier: string, from: string): string | undefined;
    indexFor(target: string, name: string, isDefault: boolean): string | undefined;
    specifiersOf(target: string, from: string): readonly string[];
  };
}
