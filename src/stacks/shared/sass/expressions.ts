import { evaluate } from '../../../values/arithmetic.js';
import { readTerms, splitAtCommas, type Term } from '../../../values/terms.js';
import {
  BUILT_IN,
  textOf,
  unquote,
  type LookUp,
  type SassFunctions,
  type SassValue,
} from './functions.js';

const CSS_FUNCTION = /^(?:var|calc|clamp|hsla?|(?:ok)?l(?:ab|ch)|cubic-bezier|[\w-]+-gradient)$/;
const CONDITION = /^[\s(]*(\$[\w-]+|true)\s*(?:([=!]=)\s*(["']?[a-z][\w-]*["']?))?[\s)]*$/;
const VARIABLE = /^(-?)((?:[\w-]+\.)?\$[\w-]+)$/;

/** Works out the expressions that themes are commonly written in. Any other is unknown. */
export class Expressions {
  constructor(
    private readonly lookUp: LookUp,
    private readonly functions: SassFunctions,
  ) {}

  valueOf(expression: string): SassValue {
    const text = this.interpolate(expression);
    return text === undefined ? undefined : this.ofList(readTerms(text));
  }

  /** A variable alone, or compared with a word. Nothing for any other condition. */
  holds(condition: string): boolean | undefined {
    const [, subject, operator, word = ''] = CONDITION.exec(condition) ?? [];
    const value = subject && this.valueOf(subject);
    if (value === undefined) return undefined;
    if (operator === undefined) return value !== 'null' && value !== 'false';
    return (typeof value === 'string' && unquote(value) === unquote(word)) === (operator === '==');
  }

  /** A text with the value of each `#{…}` in its place. */
  interpolate(text: string): string | undefined {
    const parts = text.split(/#\{([^{}]*)\}/).map((part, index) => {
      if (index % 2 === 0) return part.includes('#{') ? undefined : part;
      const value = textOf(this.valueOf(part));
      return value && unquote(value);
    });
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  private ofList(terms: readonly Term[], isCss = false): SassValue {
    const items = itemsOf(terms).map((item) => this.ofItem(item, isCss));
    return items.length === 1 ? items[0] : joined(items, ', ');
  }

  private ofItem(terms: readonly Term[], isCss = false): SassValue {
    const values = terms.map((term) => this.ofTerm(term));
    if (values.length === 1) return values[0];
    const text = joined(values, ' ');
    const isComputed = terms.some(({ kind }) => kind === 'operator' || kind === 'separator');
    return text !== undefined && isComputed && !isCss ? evaluate(text) : text;
  }

  private ofTerm(term: Term): SassValue {
    if (term.kind === 'call') return this.ofCall(term);
    const [, sign, variable] = VARIABLE.exec(term.text) ?? [];
    if (variable === undefined)
      return term.kind === 'word' && term.text.includes('$') ? undefined : term.text;
    const value = this.lookUp(variable);
    return sign ? evaluate(`-(${textOf(value) ?? ''})`) : value;
  }

  private ofCall({ name, args }: Term): SassValue {
    if (name === '')
      return args.length === 0 || args[1]?.text === ':' ? this.ofMap(args) : this.ofList(args);
    if (CSS_FUNCTION.test(name)) {
      const inner = textOf(this.ofList(args, true));
      return inner && `${name}(${inner})`;
    }
    const global = name.replace(/^map\./, 'map-').replace(/^[\w-]+\./, '');
    const known = [this.functions, BUILT_IN].find((table) => Object.hasOwn(table, global));
    const isCss = global.startsWith('rgb') && itemsOf(args).length === 1;
    return known?.[global]?.(
      itemsOf(args).map((item) => this.ofItem(item, isCss)),
      this.lookUp,
    );
  }

  private ofMap(terms: readonly Term[]): SassValue {
    const map = new Map<string, SassValue>();
    for (const [key, colon, ...value] of itemsOf(terms)) {
      const name = key && textOf(this.ofTerm(key));
      if (name === undefined || colon?.text !== ':') return undefined;
      map.set(unquote(name), this.ofItem(value));
    }
    return map;
  }
}

function itemsOf(terms: readonly Term[]): Term[][] {
  return splitAtCommas(terms).filter((item) => item.length > 0);
}

function joined(values: readonly SassValue[], separator: string): string | undefined {
  const texts = values.map(textOf);
  return texts.includes(undefined) ? undefined : texts.join(separator);
}
