import { isDeepStrictEqual } from 'node:util';
import { isList, isRecord, memberOf, scalarText } from '../../data/records.js';
import { InvalidValueError, printValue } from '../../values/print/index.js';
import { parseQuantity } from '../../values/quantity.js';
import type { Definition } from '../read/definition.js';
import type { DefinitionTable } from './definition-table.js';
import { inferType } from './infer-type.js';
import { danglingAlias, followRef, refOf, TokenFault } from './links.js';
import { normaliseValue, withAlpha, workOut } from './normalise-value.js';
import { soleVariable, substituteVariables, wrapsWholeColor } from './stylesheet-values.js';

export interface Resolved {
  readonly ok: true;
  readonly value: unknown;
  /** The value before its dialect converted it. */
  readonly written: unknown;
  readonly type: string | undefined;
  readonly css: string | undefined;
  readonly aliasOf: string | undefined;
  readonly dependencies: readonly string[];
  /** The length of the longest chain of references below it. */
  readonly depth: number;
  /** About how many characters its value has when it is written out. */
  readonly size: number;
}

/** The token is unusable because of `culprit`, which may be itself or one that it refers to. */
export interface Failed {
  readonly ok: false;
  readonly culprit: string;
  readonly reason: string;
}

const MAX_ALIAS_DEPTH = 100;
const MAX_VALUE_LENGTH = 1_000_000;
const TOO_LONG = `its value is longer than ${String(MAX_VALUE_LENGTH)} characters. Shorten it, or what it refers to.`;

const ALIAS = /^\s*\{([^{}]+)\}\s*$/;
const INNER_ALIAS = /\{([^{}\s:;"'][^{}:;"']*)\}/g;
const TOO_DEEP = `its references are more than ${String(MAX_ALIAS_DEPTH)} deep. Point it at the end of the chain.`;

const WRAPPED_COLOR =
  'it puts a whole colour inside a colour function, which browsers drop. Take the function away.';

class Blocked extends Error {
  constructor(readonly failure: Failed) {
    super(failure.reason);
  }
}

class TooDeep extends Error {}

/** Works out tokens on demand for one combination of themes, and remembers them. */
export class Resolver {
  private readonly results = new Map<string, Resolved | Failed>();
  private readonly trail: string[] = [];

  constructor(
    private readonly table: DefinitionTable,
    readonly themes: ReadonlySet<string>,
    private readonly digest?: (id: string) => Resolved | undefined,
  ) {}

  /** Gives nothing if the token does not exist in these themes. */
  resolve(id: string): Resolved | Failed | undefined {
    const known = this.results.get(id) ?? this.digest?.(id);
    if (known) return known;

    const definitions = this.table.applying(id, this.themes);
    const definition = definitions.at(-1);
    if (!definition) return undefined;

    const type = definitions.findLast((candidate) => candidate.type !== undefined)?.type;
    const result = this.attempt(id, () => this.compute(definition, type));
    this.results.set(id, result);
    return result;
  }

  /**
   * The value of a token with other text standing for some of those that it refers to, and with
   * nothing worked out. Gives nothing if a reference reaches into such a one.
   */
  withStandIns(id: string, standInFor: (id: string) => string | undefined): unknown {
    const definition = this.table.applying(id, this.themes).at(-1);
    if (!definition) return undefined;
    const use = (other: string): Resolved => {
      const [target, text] = [this.target(other), standInFor(other)];
      return text === undefined ? target : { ...target, value: text, written: text, css: text };
    };
    try {
      return this.expand(definition.value, definition, use);
    } catch (error) {
      if (error instanceof TokenFault) return undefined;
      throw error;
    }
  }

  private attempt(id: string, compute: () => Resolved): Resolved | Failed {
    this.trail.push(id);
    try {
      return compute();
    } catch (error) {
      const fail = (reason: string): Failed => ({ ok: false, culprit: id, reason });
      if (error instanceof Blocked) return error.failure;
      if (error instanceof TokenFault) return fail(error.message);
      if (error instanceof InvalidValueError) return fail(`${error.message}.`);
      // The tokens further down the chain may be fine, so only the first one fails.
      if (error instanceof TooDeep && this.trail.length === 1) return fail(TOO_DEEP);
      throw error;
    } finally {
      this.trail.pop();
    }
  }

  private compute(definition: Definition, declaredType: string | undefined): Resolved {
    if (definition.fault) throw new TokenFault(definition.fault);

    const targets = new Map<string, Resolved>();
    let borrowed = 0;
    const use = (id: string): Resolved => {
      const target = this.target(id);
      borrowed += target.size;
      if (borrowed > MAX_VALUE_LENGTH) throw new TokenFault(TOO_LONG);
      targets.set(id, target);
      return target;
    };
    const expand = (raw: unknown): unknown => this.expand(raw, definition, use);

    const aliasOf = this.aliasTarget(definition);
    const alias = aliasOf === undefined ? undefined : use(aliasOf);
    const expanded = alias ? alias.value : expand(definition.value);
    if (definition.isStylesheetText && wrapsWholeColor(definition.value, expanded))
      throw new TokenFault(WRAPPED_COLOR);
    const written = alias ? alias.written : expanded;
    const converted = definition.convert
      ? (definition.convert(expanded, { resolve: expand, written }) ?? expanded)
      : withAlpha(expanded, definition.alpha);

    const type = declaredType ?? alias?.type ?? inferType(definition.path, converted);
    const isAlias = alias !== undefined && isDeepStrictEqual(converted, expanded);
    const value = isAlias ? converted : normaliseValue(type, converted);
    const css = isAlias && type === alias.type ? alias.css : print(definition, type, value);
    const size = css?.length ?? borrowed + JSON.stringify(definition.value ?? null).length;
    if (size > MAX_VALUE_LENGTH) throw new TokenFault(TOO_LONG);

    const depth = Math.max(0, ...Array.from(targets.values(), (target) => target.depth + 1));
    if (depth > MAX_ALIAS_DEPTH) throw new TokenFault(TOO_DEEP);
    const dependencies = [...targets.keys()];
    return {
      ok: true,
      value,
      written,
      type,
      css,
      aliasOf: isAlias ? aliasOf : undefined,
      dependencies,
      depth,
      size,
    };
  }

  private target(id: string): Resolved {
    const start = this.trail.indexOf(id);
    if (start >= 0) {
      const chain = [...this.trail.slice(start), id].join(' → ');
      const reason = `its references go round in a cycle: ${chain}. Give one of them a value.`;
      throw new Blocked({ ok: false, culprit: id, reason });
    }
    if (this.trail.length > MAX_ALIAS_DEPTH) throw new TooDeep();

    const result = this.resolve(id);
    if (!result)
      throw new TokenFault(`{${id}} exists only in other themes. Define it in this one.`);
    if (!result.ok) throw new Blocked(result);
    return result;
  }

  /** The token that a value names as a whole, if that is all it does. */
  private aliasTarget(definition: Definition): string | undefined {
    const { value } = definition;
    const ref = refOf(value);
    if (ref !== undefined) {
      const target = followRef(ref, definition, this.table);
      return 'id' in target && target.members.length === 0 ? target.id : undefined;
    }
    if (typeof value !== 'string') return undefined;
    if (definition.isStylesheetText) {
      const variable = soleVariable(value);
      return variable === undefined ? undefined : this.activeVariable(variable);
    }
    const name = ALIAS.exec(value)?.[1];
    return name === undefined ? undefined : this.find(name, definition);
  }

  private expand(raw: unknown, definition: Definition, use: (id: string) => Resolved): unknown {
    const expand = (item: unknown): unknown => this.expand(item, definition, use);
    if (typeof raw === 'string') return this.expandText(raw, definition, use);
    if (isList(raw)) return raw.map(expand);
    if (!isRecord(raw)) return raw;

    const ref = refOf(raw);
    if (ref === undefined) {
      return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, expand(item)]));
    }
    const target = followRef(ref, definition, this.table);
    if ('data' in target) return target.data;
    const member = target.members.reduce(memberOf, use(target.id).value);
    if (member === undefined) throw new TokenFault(`${ref} names no part of ${target.id}.`);
    return member;
  }

  private expandText(text: string, definition: Definition, use: (id: string) => Resolved): unknown {
    if (definition.isStylesheetText) {
      return substituteVariables(text, (name, keys) => {
        const id = this.activeVariable([name, ...(keys ?? [])].join('.'));
        return id === undefined ? undefined : use(id).css;
      });
    }
    if (!text.includes('{')) return text;

    const whole = ALIAS.exec(text)?.[1];
    if (whole !== undefined) return use(this.find(whole, definition)).value;
    return text.replace(INNER_ALIAS, (alias, name: string, start: number) => {
      const inner = textOf(use(this.find(name, definition)), text.charAt(start + alias.length));
      if (inner === undefined) throw new TokenFault(`${alias} cannot be written inside text.`);
      return inner;
    });
  }

  private find(name: string, definition: Definition): string {
    const id = this.table.find(name.trim(), definition.prefix);
    if (id === undefined) throw danglingAlias(`{${name}}`, name, definition, this.table);
    return id;
  }

  /** A stylesheet may use variables that are declared elsewhere; those are left as they are. */
  private activeVariable(name: string): string | undefined {
    const id = this.table.idOfVariable(name);
    return id !== undefined && this.table.applying(id, this.themes).length > 0 ? id : undefined;
  }
}

function print(
  definition: Definition,
  type: string | undefined,
  value: unknown,
): string | undefined {
  return definition.isStylesheetText ? String(value) : printValue(type, value);
}

/** A token inside other text. In `{step}rem` it is its bare number, and a weight is always a number. */
function textOf({ value, written, type, css }: Resolved, following: string): string | undefined {
  const number = scalarText(workOut(written)) ?? '';
  if (/[a-z%]/i.test(following) && parseQuantity(number)?.unit === '') return number;
  return type === 'fontWeight' ? css : (scalarText(value) ?? css);
}
