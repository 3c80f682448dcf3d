import { groupBy } from '../../../../data/group-by.js';
import {
  isList,
  isRecord,
  memberOf,
  scalarText,
  type DataRecord,
} from '../../../../data/records.js';
import { wordsOf } from '../../../names/paths.js';
import type { Condition } from '../../definition.js';

export function themeOfMode(name: string): string {
  return wordsOf([name]).join('-');
}

/** What the collections of a response say about its variables. */
export class Collections {
  private readonly byId: ReadonlyMap<unknown, DataRecord>;
  /** Those that take the variables of another collection, and give some of them other values. */
  private readonly extensions: readonly DataRecord[];

  constructor(private readonly data: unknown) {
    const listed = memberOf(memberOf(data, 'meta') ?? data, 'variableCollections');
    const entries = isRecord(listed) || isList(listed) ? Object.entries(listed) : [];
    this.byId = new Map(
      entries.flatMap(([key, item]) => (isRecord(item) ? [[item.id ?? key, item]] : [])),
    );
    this.extensions = [...this.byId.values()].filter((item) => item.parentVariableCollectionId);
  }

  nameOf(variable: DataRecord): string {
    return scalarText(memberOf(this.of(variable), 'name') ?? variable.variableCollectionId) ?? '';
  }

  isHidden(variable: DataRecord): boolean {
    return [variable, this.of(variable)].some(
      (item) => memberOf(item, 'hiddenFromPublishing') === true,
    );
  }

  /** The modes in which a variable has a value, the default first. */
  modesOf(variable: DataRecord): { id: string; theme: string }[] {
    const collection = this.of(variable);
    const defaultId = memberOf(collection, 'defaultModeId');
    const nameOf = (id: string): unknown =>
      memberOf(modeIn(collection, id), 'name') ?? memberOf(memberOf(collection, 'modes'), id);
    return Object.keys(variable.valuesByMode as DataRecord)
      .sort((first, second) => Number(second === defaultId) - Number(first === defaultId))
      .map((id) => ({ id, theme: themeOfMode(scalarText(nameOf(id)) ?? id) }));
  }

  /** Each extension is a theme, which combines with the modes of the collection that it extends. */
  overridesOf(variable: DataRecord): { value: unknown; when: Condition }[] {
    const modes = this.modesOf(variable);
    return this.extensions.flatMap((extension) =>
      this.lineage(extension).flatMap((source) => {
        const values = memberOf(source.variableOverrides, String(variable.id));
        return Object.entries(isRecord(values) ? values : {}).flatMap(([modeId, value]) => {
          const index = modes.findIndex(({ id }) => id === this.rootMode(source, modeId));
          const [, ...others] = modes.map(({ theme }) => theme);
          const own = others[index - 1];
          const all = [themeOfMode(String(extension.name)), ...(own === undefined ? [] : [own])];
          return value === null || index < 0
            ? []
            : { value, when: { all, none: index === 0 ? others : [] } };
        });
      }),
    );
  }

  /** The extensions of one collection exclude each other. */
  extensionChoices(): string[][] {
    const families = groupBy(
      this.extensions,
      (item) => this.lineage(item)[0]?.parentVariableCollectionId,
    );
    return Array.from(families.values(), (family) =>
      family.map(({ name }) => themeOfMode(String(name))),
    );
  }

  private of(variable: DataRecord): unknown {
    return this.byId.get(variable.variableCollectionId) ?? this.data;
  }

  /** The extensions that lead to this one, itself last. */
  private lineage(extension: DataRecord): DataRecord[] {
    const line = new Set([extension]);
    for (const { parentVariableCollectionId } of line) {
      const parent = this.byId.get(parentVariableCollectionId);
      if (parent?.parentVariableCollectionId) line.add(parent);
    }
    return [...line].reverse();
  }

  private rootMode(extension: DataRecord, modeId: string): string {
    return this.lineage(extension).reduceRight(
      (id, collection) => scalarText(memberOf(modeIn(collection, id), 'parentModeId')) ?? id,
      modeId,
    );
  }
}

function modeIn(collection: unknown, id: string): unknown {
  const modes = memberOf(collection, 'modes');
  return isList(modes) ? modes.find((mode) => memberOf(mode, 'modeId') === id) : undefined;
}
