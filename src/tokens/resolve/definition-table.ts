import { toId, toTokenId } from '../names/paths.js';
import type { Condition, Definition } from '../read/definition.js';

/** All definitions by id, in order of precedence, and the ways to find an id. */
export class DefinitionTable {
  private readonly byId = new Map<string, Definition[]>();
  private readonly idByVariable = new Map<string, string>();
  private readonly prefixByFile = new Map<string, readonly string[]>();

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      const id = toId(definition.path);
      const earlier = this.byId.get(id);
      if (earlier) earlier.push(definition);
      else this.byId.set(id, [definition]);

      const { css, scss, less } = definition.references ?? {};
      for (const name of [
        css,
        scss && [scss.variable, ...(scss.keys ?? []).map(unquoted)].join('.'),
        less,
      ]) {
        if (name) this.idByVariable.set(name, id);
      }
      this.prefixByFile.set(definition.document.file, definition.prefix ?? []);
    }
  }

  ids(): IterableIterator<string> {
    return this.byId.keys();
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  all(id: string): readonly Definition[] {
    return this.byId.get(id) ?? [];
  }

  /** The definitions that apply with these themes on; the last one gives the value. */
  applying(id: string, themes: ReadonlySet<string>): readonly Definition[] {
    return this.all(id).filter(({ when }) => holds(when, themes));
  }

  /** The id behind a name that a stylesheet source gave: `--name`, `$name`, `$map.key` or `@name`. */
  idOfVariable(name: string): string | undefined {
    return this.idByVariable.get(name);
  }

  prefixOf(file: string): readonly string[] | undefined {
    return this.prefixByFile.get(file);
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
