import { groupBy } from '../../data/group-by.js';
import { toId, toTokenId } from '../names/paths.js';
import type { Condition, Definition } from '../read/definition.js';

/** Where a definition applies, and what turns it on. */
export type Reach = Pick<Definition, 'when' | 'element' | 'hooks'>;

/** What a table is made of. */
export interface DefinitionIndex {
  readonly byId: Pick<ReadonlyMap<string, readonly Definition[]>, 'get' | 'has' | 'keys'>;
  readonly idByVariable: ReadonlyMap<string, string>;
  readonly prefixByFile: ReadonlyMap<string, readonly string[]>;
  /** Those of all definitions. One that several share may be listed once. */
  readonly reaches: readonly Reach[];
}

/** All definitions by id, in order of precedence, and the ways to find an id. */
export class DefinitionTable {
  constructor(readonly index: DefinitionIndex) {}

  static of(definitions: readonly Definition[]): DefinitionTable {
    const idByVariable = new Map<string, string>();
    const prefixByFile = new Map<string, readonly string[]>();
    for (const { references = {}, path, document, prefix = [] } of definitions) {
      const { css, scss, less } = references;
      for (const name of [
        css,
        scss && [scss.variable, ...(scss.keys ?? []).map(unquoted)].join('.'),
        less,
      ]) {
        if (name) idByVariable.set(name, toId(path));
      }
      prefixByFile.set(document.file, prefix);
    }
    const byId = groupBy(definitions, ({ path }) => toId(path));
    const reaches = [...byId.values()].flat();
    return new DefinitionTable({ byId, idByVariable, prefixByFile, reaches });
  }

  ids(): IterableIterator<string> {
    return this.index.byId.keys();
  }

  has(id: string): boolean {
    return this.index.byId.has(id);
  }

  all(id: string): readonly Definition[] {
    return this.index.byId.get(id) ?? [];
  }

  /** The definitions that apply with these themes on; the last one gives the value. */
  applying(id: string, themes: ReadonlySet<string>): readonly Definition[] {
    return this.all(id).filter(({ when }) => holds(when, themes));
  }

  /** The id behind a name that a stylesheet source gave: `--name`, `$name`, `$map.key` or `@name`. */
  idOfVariable(name: string): string | undefined {
    return this.index.idByVariable.get(name);
  }

  prefixOf(file: string): readonly string[] | undefined {
    return this.index.prefixByFile.get(file);
  }

  /** The id that an id, alias or pointer names, tried below a source's prefix first. */
  find(name: string, prefix: readonly string[] = []): string | undefined {
    const given = toTokenId(name);
    if (prefix.length === 0 && this.has(given)) return given;

    const bare = given.replace(/\.\$?value$/, '');
    const starts = prefix.length > 0 ? [`${toId(prefix)}.`, ''] : [''];
    // A pointer whose last key holds an unescaped slash has been split one time too many.
    const rejoined = name.startsWith('#') ? given.replace(/\.([^.]*)$/, '/$1') : given;
    return starts
      .flatMap((start) =>
        [given, bare, `${bare}.$root`, `${bare}.@`, rejoined].map((id) => start + id),
      )
      .find((id) => this.has(id));
  }
}

function unquoted(key: string): string {
  return key.replace(/^["']|["']$/g, '');
}

function holds(condition: Condition | undefined, themes: ReadonlySet<string>): boolean {
  if (!condition) return true;
  const isOn = (theme: string): boolean => themes.has(theme);
  return condition.all.every(isOn) && !condition.none.some(isOn);
}
