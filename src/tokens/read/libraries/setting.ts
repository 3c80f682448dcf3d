import type { Definition } from '../definition.js';
import {
  memberValue,
  toData,
  UNDEFINED,
  UNKNOWN,
  type Member,
  type StaticValue,
} from '../scripts/static-value.js';
import type { Setting, ThemePlace } from './theme-reader.js';

/** A place as the readers are given it. */
export type KnownPlace = ThemePlace & Pick<Definition, 'document' | 'keys'>;

export function toThemePlace({ document, keys }: Member['place']): KnownPlace {
  return { file: document.file, document, keys };
}

/** Shows a reader what a script's value is. */
export class StaticSetting implements Setting {
  constructor(
    private readonly known: StaticValue,
    private readonly at?: Member['place'],
  ) {}

  get state(): Setting['state'] {
    const { known } = this;
    if (known.kind === 'scalar')
      return (known.value ?? undefined) === undefined ? 'absent' : 'known';
    return known.kind === 'group' ? 'known' : 'unknown';
  }

  get value(): Setting['value'] {
    return this.known.kind === 'scalar' ? (this.known.value ?? undefined) : undefined;
  }

  get isCertain(): boolean {
    const { known } = this;
    return known.kind === 'scalar' ? !known.isOverridable : known.kind === 'group' && !known.isOpen;
  }

  get place(): ThemePlace | undefined {
    const place = (this.known.kind === 'scalar' ? this.known.home : undefined) ?? this.at;
    return place && toThemePlace(place);
  }

  get origin(): Setting['origin'] {
    if (this.known.kind !== 'unknown') return undefined;
    const { imported, resultOf } = this.known;
    if (!resultOf) return imported && { source: imported.source, path: imported.path };
    const { source, path, args } = resultOf;
    return { source, path, args: args.map((item) => new StaticSetting(item, this.at)) };
  }

  get spreads(): Setting[] {
    const { spreads = [] } = this.known.kind === 'group' ? this.known : {};
    return spreads.map((value) => new StaticSetting(value, this.at));
  }

  get(...keys: readonly string[]): Setting {
    return keys.reduce<StaticSetting>((owner, key) => owner.member(key), this);
  }

  entries(): (readonly [key: string, setting: Setting])[] {
    const members = this.known.kind === 'group' ? this.known.members : [];
    return Array.from(members, ([key, { value, place }]) => [key, new StaticSetting(value, place)]);
  }

  toData(): unknown {
    return toData(this.known);
  }

  private member(key: string): StaticSetting {
    const { known } = this;
    const member = known.kind === 'group' ? known.members.get(key) : undefined;
    if (member) return new StaticSetting(member.value, member.place);
    if (known.kind === 'unknown') return new StaticSetting(memberValue(known, key), this.at);
    return new StaticSetting(this.isCertain ? UNDEFINED : UNKNOWN, this.at);
  }
}
