import { memoised } from '../data/memoised.js';
import type { Range } from '../text/range.js';
import { mayHoldValues, analyseValue } from '../values/analyse-value.js';
import type { ValueAnalysis, ValuePart } from '../values/parts.js';
import { stricter, type Substitution } from '../values/positions.js';
import { schemeOf } from '../values/schemes.js';
import { selectsTheme } from '../values/selectors.js';
import type { ValueSyntax } from '../values/terms.js';
import type { WrittenClasses } from './classes/written-classes.js';
import type { Excerpt } from './excerpt.js';
import { withTwinsOfCalls } from './light-dark.js';
import type { Comment, ParsedDeclaration, ParsedNode, ParserSettings } from './nodes.js';
import { preludesOf, type Block, type Site } from './site.js';
import type { StackSyntax } from './stack-syntax.js';

/** A property and its value as a parser found them. */
export interface FoundDeclaration {
  readonly property: string;
  readonly propertyStart?: number;
  readonly value: Excerpt;
  readonly syntax?: ValueSyntax;
  /** A limit that its surroundings put on all of its parts. */
  readonly substitution?: Substitution;
}

/** A whole HTML page. */
export interface Page {
  /** Whether it loads a stylesheet or a script. */
  readonly loadsAssets: boolean;
}

const NOTHING: ValueAnalysis = { parts: [], references: [] };

/** The same declarations recur all over a project. */
const analysed = memoised((key) => {
  const afterSyntax = key.indexOf('\n');
  const afterProperty = key.indexOf('\n', afterSyntax + 1);
  const syntax = key.slice(0, afterSyntax) as ValueSyntax;
  return analyseValue(
    key.slice(afterSyntax + 1, afterProperty),
    key.slice(afterProperty + 1),
    syntax,
  );
});

/** Collects the nodes of one file. */
export class NodeStream {
  private readonly nodes: ParsedNode[] = [];
  private readonly commentEnds = new Map<number, number>();
  private readonly themedBlocks = new Map<Block, boolean>();
  /** The lists of classes, in a project with Tailwind. */
  readonly classes: WrittenClasses[] = [];
  /** Set for an HTML file that is a page of its own, and no piece of one. */
  page?: Page;

  constructor(
    readonly text: string,
    readonly filename: string,
    readonly settings: ParserSettings,
    /** Of the libraries that the file imports, or that its package depends on. */
    readonly syntax: readonly StackSyntax[] = [],
    /** Whether anything will look at its elements and imports. */
    readonly needsStructure = true,
  ) {}

  add(node: Exclude<ParsedNode, Comment>): void {
    this.nodes.push(node);
  }

  /** A comment may be met twice, as in a constant that two styles use. */
  addComment(text: string, range: Range): void {
    if (!this.commentEnds.has(range[0])) this.nodes.push({ type: 'Comment', text, range });
    this.commentEnds.set(...range);
  }

  isInComment(offset: number): boolean {
    return [...this.commentEnds].some(([start, end]) => start <= offset && offset < end);
  }

  /** Finds the parts of a value and puts their ranges in the file's terms. */
  toDeclaration(found: FoundDeclaration, site: Site): ParsedDeclaration {
    const { property, syntax = 'css', substitution = 'any' } = found;
    const value = withoutFlags(found.value);
    const { parts, references } = mayHoldValues(property, value.text)
      ? analysed(`${syntax}\n${property.replaceAll('\n', ' ')}\n${value.text}`)
      : NOTHING;

    const { range } = value;
    return {
      type: 'Declaration',
      property,
      propertyStart: found.propertyStart,
      value: this.text.slice(...range),
      range,
      parts: parts.length === 0 ? [] : this.place(parts, value, site, substitution),
      references: references.map(
        ({ name, range: own, accepts, isArgument, call, wrapper, fallback }) => ({
          name,
          range: value.toFile(own),
          accepts,
          isArgument,
          call: call && value.toFile(call),
          wrapper: wrapper && { ...wrapper, range: value.toFile(wrapper.range) },
          fallback: fallback && { text: fallback.text, range: value.toFile(fallback.range) },
        }),
      ),
      sites: [site],
    };
  }

  inSourceOrder(): ParsedNode[] {
    return this.nodes.toSorted((first, second) => first.range[0] - second.range[0]);
  }

  private place(
    parts: readonly ValuePart[],
    value: Excerpt,
    site: Site,
    substitution: Substitution,
  ): ParsedDeclaration['parts'] {
    const isForOneTheme = this.isForOneTheme(site);
    const placed = new Map<ValuePart | undefined, ValuePart>();
    for (const part of parts) {
      placed.set(part, {
        ...part,
        range: value.toFile(part.range),
        whole: placed.get(part.whole),
        isForOneTheme: part.isForOneTheme === true || isForOneTheme,
        scheme: part.scheme ?? (isForOneTheme ? schemeOf(preludesOf(site.block)) : undefined),
        substitution: stricter(part.substitution, substitution),
      });
    }
    return withTwinsOfCalls([...placed.values()], this.text);
  }

  private isForOneTheme({ block, traits }: Site): boolean {
    if (!this.themedBlocks.has(block))
      this.themedBlocks.set(block, preludesOf(block).some(selectsTheme));
    return this.themedBlocks.get(block) === true || traits.includes('theme-branch');
  }
}

function withoutFlags(value: Excerpt): Excerpt {
  const { text } = value;
  const flag = text.includes('!')
    ? text.search(/!\s*(?:important|default|global)\b[\s!a-z]*;?\s*$/i)
    : -1;
  const end = (flag < 0 ? text : text.slice(0, flag)).trimEnd().replace(/;$/, '').length;
  const start = Math.min(end, text.length - text.trimStart().length);
  return start === 0 && end === text.length ? value : value.slice(start, end);
}

/** Custom properties and variables keep their case. */
export function normaliseProperty(name: string): string {
  return /^(?:--|[$@])|\.\$/.test(name) ? name.replace(/^[\w-]+\.(?=\$)/, '') : name.toLowerCase();
}
