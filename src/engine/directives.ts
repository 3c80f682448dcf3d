import type { Comment } from '../parsers/nodes.js';
import { lastAtOrBefore, type LineIndex } from '../values/line-index.js';

const DIRECTIVE =
  /^[\s*!/]*design-lint-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)$/;

/** The rules that are off from an offset on: all but `rules`, or only `rules`. */
interface Stretch {
  readonly start: number;
  readonly all: boolean;
  readonly rules: ReadonlySet<string>;
}

/** The disable comments of one file. */
export class Directives {
  private readonly stretches: Stretch[] = [{ start: 0, all: false, rules: new Set() }];
  /** An empty list stands for every rule. */
  private readonly listsByLine = new Map<number, (readonly string[])[]>();

  constructor(comments: readonly Comment[], lines: LineIndex) {
    for (const { text, range } of comments) {
      const [, kind, rest = ''] = DIRECTIVE.exec(text) ?? [];
      if (kind === undefined) continue;
      const rules = rest.split(/(?:^|\s)--+(?:\s|$)/)[0]?.match(/[^\s,*]+/g) ?? [];

      if (kind === 'disable' || kind === 'enable') {
        this.toggle(range[0], kind === 'disable', rules);
      } else {
        const line =
          kind === 'disable-line' ? lines.locate(range[0]).line : lines.locate(range[1]).line + 1;
        this.listsByLine.set(line, [...(this.listsByLine.get(line) ?? []), rules]);
      }
    }
  }

  isDisabled(ruleName: string, offset: number, line: number): boolean {
    const { stretches } = this;
    const stretch =
      stretches[lastAtOrBefore(stretches.length, (index) => stretches[index]?.start ?? 0, offset)];
    if (stretch && stretch.all !== stretch.rules.has(ruleName)) return true;
    return (this.listsByLine.get(line) ?? []).some(
      (rules) => rules.length === 0 || rules.includes(ruleName),
    );
  }

  private toggle(start: number, disables: boolean, named: readonly string[]): void {
    if (named.length === 0) {
      this.stretches.push({ start, all: disables, rules: new Set() });
      return;
    }
    const { all = false, rules: earlier = [] } = this.stretches.at(-1) ?? {};
    const rules = new Set(earlier);
    for (const name of named) {
      if (disables === all) rules.delete(name);
      else rules.add(name);
    }
    this.stretches.push({ start, all, rules });
  }
}
