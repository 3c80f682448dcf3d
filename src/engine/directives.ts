import type { Comment } from '../parsers/nodes.js';
import { lastAtOrBefore, type LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';

const DIRECTIVE =
  /^[\s*!/]*design-lint-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)$/;

interface Directive {
  readonly range: Range;
  /** Empty for every rule. */
  readonly rules: readonly string[];
  /** The rules whose findings it has held back. */
  readonly used: Set<string>;
}

/** What is off from an offset on. An exception with no directive is a rule that is on again. */
interface Stretch {
  readonly start: number;
  readonly all: Directive | undefined;
  readonly exceptions: ReadonlyMap<string, Directive | undefined>;
}

/** The disable comments of one file. */
export class Directives {
  private readonly disables: Directive[] = [];
  private readonly stretches: Stretch[] = [{ start: 0, all: undefined, exceptions: new Map() }];
  private readonly byLine = new Map<number, Directive[]>();

  constructor(comments: readonly Comment[], lines: LineIndex) {
    for (const { text, range } of comments) {
      const [, kind, rest = ''] = DIRECTIVE.exec(text) ?? [];
      if (kind === undefined) continue;
      const rules = rest.split(/(?:^|\s)--+(?:\s|$)/)[0]?.match(/[^\s,*]+/g) ?? [];
      const directive = kind === 'enable' ? undefined : { range, rules, used: new Set<string>() };
      if (directive) this.disables.push(directive);

      if (!directive || kind === 'disable') {
        this.toggle(range[0], rules, directive);
      } else {
        const line =
          kind === 'disable-line' ? lines.locate(range[0]).line : lines.locate(range[1]).line + 1;
        this.byLine.set(line, [...(this.byLine.get(line) ?? []), directive]);
      }
    }
  }

  /** Whether a finding is disabled. The comment that does so counts as used. */
  suppress(ruleName: string, offset: number, line: number): boolean {
    const { stretches } = this;
    const stretch =
      stretches[lastAtOrBefore(stretches.length, (index) => stretches[index]?.start ?? 0, offset)];
    const directive =
      (stretch?.exceptions.has(ruleName) ? stretch.exceptions.get(ruleName) : stretch?.all) ??
      this.byLine.get(line)?.find(({ rules }) => rules.length === 0 || rules.includes(ruleName));
    directive?.used.add(ruleName);
    return directive !== undefined;
  }

  /** The comments that have disabled nothing, or name a rule that had nothing to disable. */
  unused(): { range: Range; message: string }[] {
    return this.disables.flatMap(({ range, rules, used }) => {
      const idle = rules.filter((rule) => !used.has(rule));
      if (idle.length > 0)
        return {
          range,
          message: `This comment disables no finding of ${idle.join(' or ')}. Remove that.`,
        };
      return used.size === 0
        ? { range, message: 'This comment disables no finding. Remove it.' }
        : [];
    });
  }

  private toggle(start: number, rules: readonly string[], directive: Directive | undefined): void {
    const { all, exceptions = [] } = this.stretches.at(-1) ?? {};
    this.stretches.push(
      rules.length === 0
        ? { start, all: directive, exceptions: new Map() }
        : {
            start,
            all,
            exceptions: new Map([
              ...exceptions,
              ...rules.map((rule) => [rule, directive] as const),
            ]),
          },
    );
  }
}
