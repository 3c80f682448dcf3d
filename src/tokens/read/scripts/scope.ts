import { UNKNOWN, type Member, type Place, type StaticValue } from './static-value.js';

/** One script, as its expressions see it. */
export interface Source {
  readonly text: string;
  readonly placeAt: (range: readonly [number, number]) => Place;
  /** What `require` gives for a module. */
  require(specifier: string): StaticValue;
}

/** The names of one block. An import is looked up only when it is read. */
export class Scope {
  private readonly bindings = new Map<string, Member | (() => Member)>();

  constructor(
    readonly source: Source,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.source, this);
  }

  declare(name: string, binding: Member | (() => Member)): void {
    this.bindings.set(name, binding);
  }

  assign(name: string, value: StaticValue): void {
    const member = this.bindings.has(name) ? this.find(name) : undefined;
    if (member) this.bindings.set(name, { ...member, value });
    else this.outer?.assign(name, value);
  }

  find(name: string): Member | undefined {
    const binding = this.bindings.get(name);
    return typeof binding === 'function' ? binding() : (binding ?? this.outer?.find(name));
  }

  valueOf(name: string): StaticValue {
    return this.find(name)?.value ?? UNKNOWN;
  }
}
