import type { Range } from '../../text/range.js';
import type { TailwindTheme } from '../../values/tailwind.js';
import { HOLE } from '../../values/terms.js';
import type { Excerpt } from '../excerpt.js';
import { PLAIN, withoutPrefix } from './class-syntax.js';
import type { ClassContext } from './surrounding-classes.js';

/** A class with no value in brackets, in its parts. */
export interface PlainClass {
  /** Without its variants, its prefix, its signs and its modifier. */
  readonly base: string;
  readonly range: Range;
  /** With the colon that ends them. */
  readonly variants: string;
  /** With its slash. */
  readonly modifier: string;
}

/** One text that lists classes, whether or not they mean anything. */
export class WrittenClasses {
  constructor(
    private readonly excerpt: Excerpt,
    private readonly context: ClassContext,
    private readonly tailwind: TailwindTheme,
  ) {}

  get text(): string {
    return this.excerpt.text;
  }

  get range(): Range {
    return this.excerpt.range;
  }

  /** Whether it is that of an `@apply`. */
  get isApplied(): boolean {
    return this.context.isApplied ?? false;
  }

  /** The code that gives the element all of its classes. */
  get neighbours(): string {
    return this.context.neighbours ?? this.text;
  }

  /** One that a script has a part in is left out. */
  plain(): PlainClass[] {
    return Array.from(this.text.matchAll(/\S+/g)).flatMap(({ 0: name, index }) => {
      const match = name.includes(HOLE) ? null : PLAIN.exec(name);
      const base = match && withoutPrefix(match.groups?.base ?? '', name, this.tailwind);
      if (!base) return [];
      const end = index + (match.indices?.groups?.base?.[1] ?? 0);
      return {
        base,
        range: this.excerpt.toFile([end - base.length, end]),
        variants: name.slice(0, match.index),
        modifier: match.groups?.modifier ?? '',
      };
    });
  }
}
