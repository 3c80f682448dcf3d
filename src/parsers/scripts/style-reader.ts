import type { Range } from '../../text/range.js';
import { hasRoles } from '../../values/properties.js';
import type { ParseStylesheet } from '../../values/stylesheet.js';
import { readClasses, type ClassContext } from '../classes/class-list.js';
import { Excerpt } from '../excerpt.js';
import type { FoundDeclaration, NodeStream } from '../node-stream.js';
import type { ParsedDeclaration } from '../nodes.js';
import { readFragment } from '../styles/fragment.js';
import {
  below,
  withTraits,
  withUnit,
  isThemeKey,
  looksLikeKey,
  NATIVE,
  propertyOfKey,
  unitOfNumber,
  type Flavour,
} from './flavours.js';
import type { Follower, Origin } from './follow.js';
import { ANY_PAINT, argumentsOfColorCall, handedOver } from './handed-colors.js';
import { readLibraryKey } from './library-keys.js';
import { numberOf, textOf } from './literals.js';
import type { ScriptMembers } from './members/script-members.js';
import { scriptSite } from './script-site.js';
import type { LiteralUse } from './sharing.js';
import type { TokenImports } from './token-imports.js';
import { fixedText, is, keyOf, type Node, type NodeOf } from './tree.js';

export interface StyleContext {
  readonly stream: NodeStream;
  readonly follower: Follower;
  readonly imports: TokenImports;
  readonly members: ScriptMembers | undefined;
  readonly parseCss: ParseStylesheet;
}

/** Where a text comes from: a literal of a script, or markup when `node` is absent. */
type TextOrigin = Partial<Origin> & Pick<Origin, 'trail'>;

/** Keys of recipes and variants whose objects choose a style rather than give one. */
const NOT_STYLES = new Set(['defaultVariants', 'props', '@font-face', '@page']);

/** Constants that interpolate each other can refer to a literal more often than is worth listing. */
const MAX_DEPTH = 12;
const MAX_USES = 200_000;

/** Reads the styles that expressions evaluate to. */
export class StyleReader {
  readonly uses: LiteralUse[] = [];
  private readonly classLists = new Set<Node>();
  private depth = 0;

  constructor(private readonly context: StyleContext) {}

  /** A style: an object, CSS text, or a list of styles. */
  readStyle(expression: Origin, flavour: Flavour): void {
    this.eachOrigin(expression, (origin) => {
      const { node, trail } = origin;
      const css = textOf(node, this.context.stream.text);
      if (css) this.readCss(css, flavour, origin);
      else if (is(node, 'ObjectExpression')) this.readObject(node, trail, flavour);
      else for (const item of itemsOf(node)) this.readStyle({ node: item, trail }, flavour);
    });
  }

  /** The `style` prop of JSX. Only React Native takes a list there. */
  readStyleProp(expression: Origin, flavour: Flavour): void {
    this.eachOrigin(expression, (origin) => {
      this.readStyle(
        origin,
        is(origin.node, 'ArrayExpression') ? { ...flavour, ...NATIVE } : flavour,
      );
    });
  }

  /** An object whose keys name styles. */
  readSheet(expression: Origin, flavour: Flavour): void {
    this.eachOrigin(expression, ({ node, trail }) => {
      for (const property of is(node, 'ObjectExpression') ? node.properties : []) {
        if (is(property, 'Property')) {
          const block = { prelude: `.${keyOf(property) ?? 'style'}`, outer: flavour.block };
          this.readStyle({ node: property.value, trail }, { ...flavour, block });
        } else this.readSheet({ node: property.argument, trail }, flavour);
      }
    });
  }

  /** The value of one property. */
  readValue(property: string, expression: Origin, flavour: Flavour): void {
    this.eachOrigin(expression, (origin) => {
      const { node, trail } = origin;
      const value = this.valueText(node, unitOfNumber(property, flavour));
      if (value) {
        const amount = numberOf(node);
        const literal = { text: value.text, isNumber: amount !== undefined };
        const text = amount !== undefined && flavour.keys === 'yes' ? String(amount) : value.text;
        if (readLibraryKey(this.context.stream, { property, text, range: node.range }, flavour))
          return;
        if (this.context.members?.readKey(property, node, flavour)) return;
        if (isThemeKey(property, literal, flavour)) return;
        const mayBeKey = flavour.keys === 'maybe' && looksLikeKey(property, literal);
        const own = mayBeKey ? withTraits(flavour, ['may-be-theme-key']) : flavour;
        this.declare(
          { property, value: own.keys === 'yes' ? unescaped(value) : value },
          own,
          origin,
        );
      } else if (is(node, 'ObjectExpression')) {
        this.readNested(property, node, trail, flavour);
      } else if (is(node, 'CallExpression')) {
        this.readColorCall(origin, flavour);
      } else if (flavour.numbers !== 'native') {
        for (const item of itemsOf(node)) this.readValue(property, { node: item, trail }, flavour);
      }
    });
  }

  /** The value of a component's prop that stands in markup. */
  readPropText(property: string, value: Excerpt, flavour: Flavour): void {
    const { text, range } = value;
    const isKey =
      readLibraryKey(this.context.stream, { property, text, range }, flavour) ||
      isThemeKey(property, { text: text.replaceAll(' ', '-'), isNumber: false }, flavour);
    if (!isKey) this.declare({ property, value }, flavour);
  }

  /** CSS text with holes. */
  readCss(css: Excerpt, flavour: Flavour, origin: TextOrigin = { trail: [] }): void {
    const { stream, parseCss } = this.context;
    const { declarations, mixins } = readFragment(stream, css, parseCss, {
      hasLineComments: Boolean(flavour.nests),
      block: flavour.block ?? { prelude: '' },
    });
    for (const found of declarations) {
      this.declare(found, withTraits({ ...flavour, block: found.block }, found.traits), origin);
    }
    for (const node of mixins) this.readStyle({ node, trail: origin.trail }, flavour);
  }

  /** One declaration, and the literals that can fill its holes. */
  declare(found: FoundDeclaration, flavour: Flavour, origin: TextOrigin = { trail: [] }): void {
    const { stream, imports, members } = this.context;

    // `own` is the part of `value`, from `start` on, that this origin supplies.
    const record = (
      value: Excerpt,
      own: Excerpt,
      start: number,
      { node, trail }: TextOrigin,
    ): void => {
      const property = value === own ? found.property : undefined;
      const site = scriptSite({
        node,
        trail,
        flavour,
        source: stream.text,
        imports,
        members,
        property,
      });
      const whole = stream.toDeclaration({ ...found, value }, site);
      const declaration = value === own ? whole : within(whole, own, stream.text);
      this.uses.push({ declaration, literal: node, trail });

      for (const { offset, expression } of own.holes()) {
        this.eachOrigin({ node: expression, trail }, (filler) => {
          const text = this.valueText(filler.node, '');
          if (text) record(value.fill(start + offset, text), text, start + offset, filler);
          else this.readColorCall(filler, flavour);
        });
      }
    };
    record(found.value, found.value, 0, origin);
  }

  /** Class names: text, lists, and the keys and values of objects. */
  readClassNames(expression: Origin, context: ClassContext): void {
    this.eachOrigin(expression, ({ node, trail }) => {
      if (this.classLists.has(node)) return;
      this.classLists.add(node);

      const classes = textOf(node, this.context.stream.text);
      if (classes) this.readClassText(classes, context);
      const members = (is(node, 'ObjectExpression') ? node.properties : []).flatMap((property) => {
        if (!is(property, 'Property')) return [property.argument];
        return property.computed || !is(property.key, 'Identifier')
          ? [property.key, property.value]
          : [property.value];
      });
      for (const item of [...itemsOf(node), ...members])
        this.readClassNames({ node: item, trail }, context);
    });
  }

  readClassText(classes: Excerpt, context: ClassContext): void {
    readClasses(this.context.stream, classes, context);
    for (const { expression } of classes.holes())
      this.readClassNames({ node: expression, trail: [] }, context);
  }

  private readObject(
    object: NodeOf<'ObjectExpression'>,
    trail: Origin['trail'],
    given: Flavour,
  ): void {
    const flavour = given.block ? given : { ...given, block: { prelude: '' } };
    for (const entry of object.properties) {
      if (!is(entry, 'Property')) {
        this.readStyle({ node: entry.argument, trail }, flavour);
        continue;
      }
      const key = keyOf(entry) ?? this.constantText({ node: entry.key, trail });
      const isChoice =
        key === 'variants' && is(object.parent, 'ArrayExpression') && flavour.conditional;
      if (NOT_STYLES.has(key ?? '') || isChoice) continue;

      const [name = '', unit] = flavour.keysHaveUnits && key ? key.split('.') : [key];
      const property = /^[\w-]+$/.test(name) ? propertyOfKey(name, flavour) : '';
      const inner = hasRoles(property) ? withUnit(flavour, unit) : below(key ?? '&', flavour);
      this.readValue(property, { node: entry.value, trail }, inner);
    }
  }

  /** An object under a key: nested styles or, under a property, its value for each condition. */
  private readNested(
    property: string,
    object: NodeOf<'ObjectExpression'>,
    trail: Origin['trail'],
    flavour: Flavour,
  ): void {
    const entries = object.properties.filter((entry) => is(entry, 'Property'));
    const setsProperties = entries.some((entry) =>
      hasRoles(propertyOfKey(keyOf(entry) ?? '', flavour)),
    );

    if (flavour.conditional && hasRoles(property) && !setsProperties) {
      for (const entry of entries)
        this.readValue(property, { node: entry.value, trail }, below(keyOf(entry) ?? '&', flavour));
    } else if (flavour.nests) {
      this.readObject(object, trail, flavour);
    }
  }

  private readColorCall({ node, trail }: Origin, flavour: Flavour): void {
    for (const argument of argumentsOfColorCall(node))
      this.readValue(ANY_PAINT, { node: argument, trail }, handedOver(flavour));
  }

  /** A string or a template, or a number with the unit that it gets. */
  private valueText(node: Node, unit: string | undefined): Excerpt | undefined {
    const amount = numberOf(node);
    if (amount === undefined) return textOf(node, this.context.stream.text);
    return new Excerpt([
      { text: unit === undefined ? '' : `${String(amount)}${unit}`, range: node.range },
    ]);
  }

  /** The one text that an expression always evaluates to. */
  constantText(expression: Origin): string | undefined {
    const [origin, ...others] = this.context.follower.origins(expression);
    return others.length === 0 ? fixedText(origin?.node) : undefined;
  }

  private eachOrigin(expression: Origin, read: (origin: Origin) => void): void {
    if (expression.trail.length > 0 && (this.depth > MAX_DEPTH || this.uses.length > MAX_USES))
      return;
    this.depth += 1;
    this.context.follower.origins(expression).forEach(read);
    this.depth -= 1;
  }
}

/** Libraries with keys take `[8px]` for a value that is no key, and a last `!` for `!important`. */
function unescaped(value: Excerpt): Excerpt {
  const end = value.text.replace(/\s*!$/, '').length;
  return /^\[.*\]$/.test(value.text.slice(0, end)) ? value.slice(1, end - 1) : value.slice(0, end);
}

function itemsOf(node: Node): Node[] {
  if (!is(node, 'ArrayExpression')) return [];
  return node.elements.flatMap((item) =>
    is(item, 'SpreadElement') ? item.argument : (item ?? []),
  );
}

/** What a declaration has inside one literal that fills a hole of it. */
function within(
  declaration: ParsedDeclaration,
  literal: Excerpt,
  source: string,
): ParsedDeclaration {
  const { range } = literal;
  const isInside = ([start, end]: Range): boolean =>
    range[0] <= start && start < end && end <= range[1];
  return {
    ...declaration,
    value: source.slice(...range),
    range,
    parts: declaration.parts
      .filter((part) => isInside(part.range) && literal.text.includes(part.text))
      .map((part) =>
        part.whole && !isInside(part.whole.range) ? { ...part, whole: undefined } : part,
      ),
    references: declaration.references
      .filter((reference) => isInside(reference.range))
      .map((reference) =>
        reference.call && isInside(reference.call)
          ? reference
          : { ...reference, call: undefined, fallback: undefined },
      ),
  };
}
