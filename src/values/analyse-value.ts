import type { Range } from '../text/range.js';
import { parseColor } from './color.js';
import { splitFontShorthand } from './font.js';
import { isGradientFunction, MATH_FUNCTIONS, COLOR_NOTATIONS } from './keywords.js';
import { isWholeLiteral, roleOfLiteral } from './literals.js';
import {
  holdsColorNames,
  insideCall,
  isAddedToViewport,
  isOperand,
  stricter,
  type Position,
} from './positions.js';
import { hasRoles, rolesOf, type PropertyRoles } from './properties.js';
import { parseQuantity } from './quantity.js';
import type { Role } from './roles.js';
import type { Scheme } from './schemes.js';
import { INTERPOLATION, readTerms, splitAtCommas, type Term, type ValueSyntax } from './terms.js';
import type { ValueAnalysis, ValuePart, ValueReference } from './parts.js';

interface Place extends Position {
  readonly whole?: ValuePart;
  readonly fallbackOf: readonly string[];
  /** Whether variables of roles other than its own may stand here. */
  readonly isMixed?: boolean;
  readonly obstacle?: ValuePart['obstacle'];
  readonly adjusts?: readonly string[];
  readonly isArgument?: boolean;
  readonly wrapper?: ValueReference['wrapper'];
  readonly scheme?: Scheme;
}

/** A browser drops a declaration with a foreign prefix, unless a `var()` in it defers the check. */
const PREFIXED_FUNCTION = /(?:^|[\s,(])-(?:webkit|moz|ms|o)-[\w-]+\(|\\[09]\s*$/i;
const PREPROCESSOR_VARIABLE = /^-?(?:[\w-]+\.)?([$@][\w-]+)$/;
const LAYERED = new Set<Role>(['shadows', 'animations', 'transition']);

/** False for most declarations: those of a property with no role, which read no variable. */
export function mayHoldValues(property: string, value: string): boolean {
  return hasRoles(property) || /var\(|[$@]/i.test(value);
}

/** Finds the literals and the references in a property's value. Ranges are offsets into `value`. */
export function analyseValue(property: string, value: string, syntax: ValueSyntax): ValueAnalysis {
  if (!mayHoldValues(property, value) || /^progid:/i.test(value))
    return { parts: [], references: [] };

  const roles = rolesOf(property);
  const terms = readTerms(value);
  const isCompiled = /^[$@]/.test(property);
  const isPrefixed = PREFIXED_FUNCTION.test(value);
  const reader = new ValueReader(value, syntax);
  reader.readValue(terms, {
    roles,
    substitution: isCompiled || isPrefixed ? 'static' : 'any',
    obstacle: isPrefixed ? 'prefixed-function' : undefined,
    inMath: false,
    namesAreColors:
      !roles.untyped || holdsColorNames(property, terms, ({ text }) => Boolean(parseColor(text))),
    fallbackOf: [],
  });
  return { parts: reader.parts, references: reader.references };
}

class ValueReader implements ValueAnalysis {
  readonly parts: ValuePart[] = [];
  readonly references: ValueReference[] = [];

  constructor(
    private readonly value: string,
    private readonly syntax: ValueSyntax,
  ) {}

  readValue(terms: readonly Term[], place: Place): void {
    const role = place.roles.whole;
    const whole = role && this.addWhole(role, terms, place);

    if (role === 'typography') {
      this.readFont(terms, { ...place, whole, isMixed: terms.length > 1 });
    } else if (role && !whole && LAYERED.has(role)) {
      for (const layer of splitAtCommas(terms)) {
        this.readTerms(layer, { ...place, whole: this.addWhole(role, layer, place) });
      }
    } else {
      this.readTerms(terms, whole ? { ...place, whole } : place);
    }
  }

  private readFont(terms: readonly Term[], place: Place): void {
    const font = splitFontShorthand(terms);
    if (!font || font.size.text === '0') {
      this.readTerms(terms, terms.length === 1 ? place : { ...place, roles: {} });
      return;
    }
    const longhand = (property: string): Place => ({
      ...place,
      roles: { ...rolesOf(property), allowsSlash: true },
    });
    const readOne = (term: Term, property: string): void => {
      this.readTerm(terms, terms.indexOf(term), longhand(property));
    };
    for (const modifier of font.modifiers) readOne(modifier, 'font-weight');
    readOne(font.size, 'font-size');
    if (font.lineHeight) readOne(font.lineHeight, 'line-height');
    this.readValue(font.family, longhand('font-family'));
  }

  private readTerms(terms: readonly Term[], place: Place): void {
    for (let index = 0; index < terms.length; index++) this.readTerm(terms, index, place);
  }

  private readTerm(terms: readonly Term[], index: number, outer: Place): void {
    const term = terms[index];
    if (!term || terms[index + 1]?.text === ':') return;

    const isComputed = this.syntax !== 'css' && !outer.inMath && isOperand(terms, index, outer);
    const place = isComputed ? asOperand(outer) : outer;
    const role = isJoined(terms, index) ? undefined : roleOfLiteral(term, place.roles);
    const isAtSlash = terms[index - 1]?.text === '/' || terms[index + 1]?.text === '/';
    const isFluidTerm = place.inMath && isAddedToViewport(terms, index);

    if (role) this.addLiteral(role, term, place, { isAtSlash, isFluidTerm });
    else if (term.kind === 'word') this.readVariable(term, place, terms.length === 1);
    else if (term.name === 'var') this.readVar(term, place, terms.length === 1);
    else if (term.kind === 'call') this.readCall(term, place);
  }

  private readCall(call: Term, place: Place): void {
    const isGradient = place.roles.color && isGradientFunction(call.name);
    const isMath = MATH_FUNCTIONS.has(call.name) && !place.inMath;
    const role = isGradient ? 'gradient' : isMath && place.roles.length;
    const whole = (role ? this.addWhole(role, [call], place) : undefined) ?? place.whole;
    const inside = insideCall(call, place, this.syntax);
    const adjusts = call.name === 'calc' ? call.text.match(/(?:--|[$@])[\w-]+/g) : undefined;
    const within: Place = {
      ...place,
      ...inside,
      whole,
      adjusts: adjusts ?? place.adjusts,
      isMixed: call.name !== 'blur',
      wrapper: wrapperOf(call),
      isArgument:
        place.isArgument === true ||
        !(inside.inMath || call.name === '' || call.name === INTERPOLATION),
    };
    if (call.name !== 'light-dark') {
      this.readTerms(call.args, within);
      return;
    }
    const [light = [], dark = []] = splitAtCommas(call.args);
    this.readTerms(light, { ...within, scheme: 'light' });
    this.readTerms(dark, { ...within, scheme: 'dark' });
  }

  private readVariable(word: Term, place: Place, isAlone: boolean): void {
    const name = this.syntax === 'css' ? undefined : PREPROCESSOR_VARIABLE.exec(word.text)?.[1];
    if (!name) return;
    const range: Range = [word.end - name.length, word.end];
    this.references.push({
      name,
      range,
      accepts: acceptedRoles(place, isAlone),
      isArgument: place.isArgument,
    });
  }

  private readVar(call: Term, place: Place, isAlone: boolean): void {
    const comma = call.args.findIndex(({ text }) => text === ',');
    const [name] = call.args;
    const fallback = comma < 0 ? [] : call.args.slice(comma + 1);
    const isNamed = name?.kind === 'word' && (comma < 0 ? call.args.length : comma) === 1;

    if (isNamed && /^--[^\uFFFC]+$/.test(name.text)) {
      this.references.push({
        name: name.text,
        range: [name.start, name.end],
        accepts: acceptedRoles(place, isAlone),
        isArgument: place.isArgument,
        call: [call.start, call.end],
        wrapper:
          place.wrapper && /^\w+\(\s*$/.test(this.value.slice(place.wrapper.range[0], call.start))
            ? place.wrapper
            : undefined,
        fallback: fallback.length > 0 ? this.span(fallback) : undefined,
      });
    }
    const inner = { ...place, fallbackOf: [...place.fallbackOf, name?.text ?? ''] };
    if (isAlone) this.readValue(fallback, inner);
    else this.readTerms(fallback, inner);
  }

  private addLiteral(
    role: Role,
    term: Term,
    place: Place,
    { isAtSlash, isFluidTerm }: { isAtSlash: boolean; isFluidTerm: boolean },
  ): void {
    const isPaint = role === place.roles.color;
    if (isPaint && /^[a-z]+$/.test(term.name) && term.kind === 'word' && !place.namesAreColors) {
      return;
    }
    // An invalid negative is dropped by the browser, whereas calc() would be clamped and applied.
    const isInvalid = term.text.startsWith('-') && !place.roles.allowsNegative;
    const isInRing = place.whole?.role === 'shadows' && place.whole.isOptional;
    this.parts.push({
      role,
      ...this.span([term]),
      surface: isPaint ? (isInRing ? 'border' : place.roles.surface) : undefined,
      adjusts: place.adjusts,
      isFluidTerm,
      ...(isInvalid
        ? { substitution: 'none', obstacle: 'invalid-negative' }
        : this.limitsAt(term, place)),
      needsInterpolation: place.inMath || (isAtSlash && place.substitution === 'any'),
      whole: place.whole,
      isForOneTheme: place.isForOneTheme,
      scheme: place.scheme,
      fallbackOf: place.fallbackOf,
    });
  }

  private addWhole(role: Role, terms: readonly Term[], place: Place): ValuePart | undefined {
    if (!isWholeLiteral(role, terms)) return undefined;
    // Any bare word may be a variable in Stylus.
    const mayBeVariable = this.syntax === 'stylus' && terms.length === 1;
    if (role === 'fonts' && mayBeVariable && terms[0]?.kind === 'word') return undefined;

    const { whole, fallbackOf } = place;
    const layers = LAYERED.has(role)
      ? splitAtCommas(terms).map((layer) => this.span(layer).text)
      : undefined;
    const isOptional =
      role === 'shadows' ? splitAtCommas(terms).every(isRing) : role === place.roles.length;
    const part = {
      role,
      isOptional,
      ...this.span(terms),
      ...this.limitsAt(terms[0], place),
      whole,
      layers,
      fallbackOf,
    };
    this.parts.push(part);
    return part;
  }

  private limitsAt(
    term: Term | undefined,
    { substitution, obstacle }: Place,
  ): Pick<ValuePart, 'substitution' | 'obstacle'> {
    return this.touchesPrevious(term)
      ? { substitution: 'none', obstacle: 'joined' }
      : { substitution, obstacle };
  }

  /** As in `14px"Inter"` or `f()+8px`, where a reference would run into it or swallow the sign. */
  private touchesPrevious(term: Term | undefined): boolean {
    const before = this.value.charAt((term?.start ?? 0) - 1);
    return /[\w%]/.test(before) || (before === ')' && /^[+-]/.test(term?.text ?? ''));
  }

  private span(terms: readonly Term[]): { text: string; range: Range } {
    const range: Range = [terms[0]?.start ?? 0, terms.at(-1)?.end ?? 0];
    return { text: this.value.slice(...range), range };
  }
}

/** `hsl(var(--x))`, with an alpha or without. */
function wrapperOf({ name, args, start, end }: Term): ValueReference['wrapper'] {
  const [first, separator] = args;
  const hasAlpha = args.length === 3 && separator?.kind === 'separator';
  const isWrapper =
    name !== 'color' &&
    COLOR_NOTATIONS.has(name) &&
    first?.name === 'var' &&
    (args.length === 1 || hasAlpha);
  return isWrapper
    ? { notation: name.replace(/(?<=rgb|hsl)a$/, ''), range: [start, end], hasAlpha }
    : undefined;
}

/** A shadow with no blur draws a line. */
function isRing(layer: readonly Term[]): boolean {
  const [, , blur] = layer.flatMap(({ text }) => parseQuantity(text) ?? []);
  return !blur?.amount;
}

/** Bare numbers in arithmetic are factors, and the rest is out of reach of `var()`. */
function asOperand(place: Place): Place {
  const roles: PropertyRoles = { ...place.roles, number: undefined, percentage: undefined };
  return { ...place, roles, substitution: stricter(place.substitution, 'static') };
}

/** Whether a term is glued to an interpolation, as in `#{$sign}8px`. */
function isJoined(terms: readonly Term[], index: number): boolean {
  const previous = terms[index - 1];
  const touches = previous?.kind === 'call' && previous.end === terms[index]?.start;
  return touches && previous.text.endsWith('}');
}

function acceptedRoles({ roles, substitution, inMath, isMixed }: Place, isAlone: boolean): Role[] {
  // Next to other terms, a variable may be a position, an offset or a keyword, which have no role.
  const isKnown = !isMixed && !inMath && (isAlone || roles.length !== undefined);
  if (!isKnown || roles.untyped || substitution !== 'any') return [];
  const { color, length, number, time, easing, whole, also } = roles;
  return [...new Set([whole, color, length, number, time, easing, also])].filter(
    (role) => role !== undefined,
  );
}
