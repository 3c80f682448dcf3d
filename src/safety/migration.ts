import { canonicalName, outlinesOfFile, type Outline } from '../parsers/styles/outline.js';
import { contains } from '../text/range.js';
import { findDefinedVariables } from '../values/variable-definitions.js';
import { findRebinder } from './modules/rebinding.js';
import type { Surroundings } from './surroundings.js';

/** One mention of a variable that is to get another name. Both names are absent for a member. */
export interface Renaming {
  readonly offset: number;
  readonly from?: string;
  readonly to?: string;
  /** Whether the mentions of `to` get another name at the same time. */
  readonly isVacated: boolean;
}

/** Decides which mentions of renamed tokens may be rewritten in one file. */
export class MigrationGuard {
  private readonly outlines: readonly Outline[];
  private defined: ReadonlySet<string> | undefined;

  constructor(
    private readonly text: string,
    private readonly surroundings: Surroundings,
  ) {
    this.outlines = outlinesOfFile(text, surroundings.path);
  }

  /** The reason, as a clause, for leaving a mention to a person. */
  objection({ offset, from = '', to = '', isVacated }: Renaming): string | undefined {
    const { origin } = this.surroundings;
    if (origin) return `the file is ${origin === 'dense' ? 'minified' : origin}`;

    if (to.startsWith('--')) {
      this.defined ??= findDefinedVariables(this.text);
      return this.defined.has(to) && !isVacated ? `the file sets ${to} itself` : undefined;
    }
    const hasNamespace = this.text[offset - 1] === '.';
    const { bindings } = this.outlines.find(({ range }) => contains(range, offset)) ?? {};
    const binds = (name: string): boolean =>
      !hasNamespace && Boolean(bindings?.has(canonicalName(name)));
    if (binds(from)) return 'the file has a variable of its own with that name';
    if (binds(to)) return `the file has a variable of its own named ${to}`;
    return this.isRebound(to, offset) ? `another file may give ${to} another value` : undefined;
  }

  private isRebound(name: string, offset: number): boolean {
    const { own = [], companions = [] } = this.surroundings.modules ?? {};
    const index = own.findIndex(({ outline }) => contains(outline.range, offset));
    const sheet = own[index];
    const compilation = sheet && { sheet, companions: companions[index] ?? [] };
    return Boolean(
      compilation &&
      findRebinder(canonicalName(name), ({ tokenFile }) => tokenFile !== undefined, compilation),
    );
  }
}
