import {
  memoised,
  resolveNesting,
  selectsTheme,
  type Attribute,
  type Element,
  type RuleContext,
} from '../../src/engine/rule-api.js';
import { CLASS_ATTRIBUTE, classesOf } from './boxes.js';
import { isWithin, paintsIn, variantsOf, type Layer, type Paint } from './paints.js';
import { ALTERS_LAYERS, bySubject, STATE } from './pairs.js';

/** What an element does to a layer: paints it, leaves it to those above, or something that cannot be told. */
export type Verdict = Paint | 'inherits' | 'unknown';

const MAY_STYLE = /class|style|^sx$|^css$|^tw$|theme|^id$|disabled/i;

/** The first words of the utilities that paint neither text nor a background. */
const COLORLESS =
  /^-?(?:[mp][xytrblse]?|[wh]|size|m(?:in|ax)|flex|grid|cols?|rows?|gap|space|items|justify|content|self|place|order|grow|shrink|basis|block|inline|hidden|contents|table|relative|static|sticky|absolute|fixed|inset|top|right|bottom|left|z|overflow|overscroll|rounded|border|divide|ring|outline|shadow|font|leading|tracking|truncate|line|whitespace|break|align|list|italic|underline|no|uppercase|lowercase|capitalize|tabular|antialiased|cursor|select|pointer|transition|duration|ease|delay|animate|transform|translate|scale|rotate|group|peer|container|aspect|object|backdrop|scroll|opacity)(?:$|[-/])/;
const COLORLESS_TEXT =
  /^text-(?:\d?x[sl]|sm|base|lg|left|center|right|\w*wrap|balance|pretty|ellipsis|\[[\d.]+\w+\])(?:$|\/)/;

/** Finds what paints an element: its style, its utilities, and the file's rules for its classes. */
export class ElementPaints {
  private rulesFor: ((subject: string) => Paint[]) | undefined;
  private readonly paintsOfClass = memoised((name) => this.findPaintsOfClass(name) ?? null);

  constructor(
    private readonly paints: readonly Paint[],
    private readonly context: RuleContext,
  ) {}

  verdictOn(element: Element, layer: Layer): Verdict {
    const { attributes } = element;
    const classes = classesOf(element);
    if (attributes.some((item) => this.mayPaintUnseen(item))) return 'unknown';
    if (ALTERS_LAYERS.test(classes.join(' '))) return 'unknown';

    const inline = attributes.flatMap(({ range }) => paintsIn(this.paints, range));
    const utilities = classes.filter((name) => this.mayBeColorUtility(name));
    if (utilities.some((name) => this.isUnread(name, element, inline))) return 'unknown';

    // A utility or a style wins over the class of a component.
    const isStated = inline.some((paint) => paint.layer === layer && variantsOf(paint) === '');
    const ofRules = classes
      .filter((name) => !utilities.includes(name))
      .map((name) => this.paintsOfClass(name));
    if (!isStated && ofRules.includes(null)) return 'unknown';

    const own = [...inline, ...ofRules.flatMap((list) => list ?? [])].filter(
      (paint) => paint.layer === layer,
    );
    const [first, second] = own.filter((paint) => variantsOf(paint) === '');
    // A variant for the pointer or for a width leaves the element at rest as it is.
    const isSwitched = own.some(
      (paint) => paint.isForOneTheme || /data-|aria-|\[/.test(variantsOf(paint)),
    );
    return second || isSwitched ? 'unknown' : (first ?? 'inherits');
  }

  /** A class or a style that a script works out, or anything else that a stylesheet may go by. */
  private mayPaintUnseen({ name, value, range }: Attribute): boolean {
    if (name !== 'style') return CLASS_ATTRIBUTE.test(name) ? !value : MAY_STYLE.test(name);
    const code = this.context.sourceText.slice(...range);
    const { length } = paintsIn(this.paints, range);
    const stated = code.match(/(?<![\w-])(?:color|background[\w-]*)["']?\s*[:,}]/g)?.length ?? 0;
    return stated !== length || !code.slice(1).includes(':') || /\.\.\.|\?/.test(code);
  }

  private mayBeColorUtility(name: string): boolean {
    return this.context.tailwind !== undefined && /^(?:text|bg)-/.test(baseOf(name));
  }

  private isUnread(name: string, { attributes }: Element, inline: readonly Paint[]): boolean {
    if (COLORLESS_TEXT.test(baseOf(name)) || /^(?:hover|focus)/.test(name)) return false;
    const start = attributes.find((item) => CLASS_ATTRIBUTE.test(item.name))?.range[0];
    const offset = this.context.sourceText.indexOf(name, start);
    return !inline.some(({ range }) => isWithin(range, [offset, offset + name.length]));
  }

  /** Nothing if the file does not tell what a class paints. */
  private findPaintsOfClass(name: string): Paint[] | undefined {
    const { tailwind, sourceText } = this.context;
    this.rulesFor ??= bySubject(this.paints.filter(({ block }) => block?.isRule));
    const rules = [...new Set(this.rulesFor(`.${name}`))];
    if (rules.length === 0) {
      const isStyledHere = sourceText.includes(`.${name} {`);
      return isStyledHere || (tailwind && COLORLESS.test(baseOf(name))) ? [] : undefined;
    }
    const atRest = rules.filter(({ preludes }) => !STATE.test(preludes.join()));
    const isPlain = ({ preludes }: Paint): boolean =>
      resolveNesting(preludes).includes(`.${name}`) &&
      !preludes.some((prelude) => prelude.startsWith('@') || selectsTheme(prelude));
    return atRest.every(isPlain) ? atRest : undefined;
  }
}

/** A class without its variants and its `!`. */
function baseOf(name: string): string {
  return name.replace(/^.*:(?![^[]*\])|!/g, '');
}
