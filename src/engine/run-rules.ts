import { once } from '../data/memoised.js';
import { NOWHERE, placeOf as findPlace, type Place } from '../meaning/place.js';
import type { ParsedDeclaration } from '../parsers/nodes.js';
import type { ParsedSource } from '../parsers/parse-source.js';
import type { Guard } from '../safety/guard.js';
import { reviewFixes } from '../safety/review.js';
import { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import type { Token } from '../tokens/token.js';
import type { Undecided } from './choices.js';
import { Directives } from './directives.js';
import { dispatch, admitAll } from './dispatch.js';
import type { Trace } from './explain/trace.js';
import { withoutFix, toMessage } from './messages.js';
import { Neighbours } from './neighbours.js';
import { byPosition, ruleFailure, type LintMessage } from './results.js';
import type { ActiveRule, Finding, RuleContext, RuleListener } from './rule.js';

/** What the context of every rule has in common for one file. */
export type SharedContext = Omit<
  RuleContext,
  'options' | 'activeRoles' | 'optionsOf' | 'report' | 'placeOf' | 'cover' | 'explain'
>;

const UNUSED_DISABLE = { ruleId: 'unused-disable', severity: 2 } as const;

/** The rules at work on one file. They start before it is parsed, to tell what they listen to. */
export class RuleRun {
  private readonly listeners = new Map<string, RuleListener>();
  private readonly messages: LintMessage[] = [];
  private readonly failures: LintMessage[] = [];
  private readonly findings = new Map<LintMessage, Finding>();
  private readonly covered: Range[] = [];
  private readonly trace: Trace | undefined;
  private neighbours: Neighbours | undefined;
  private fileContext = NOWHERE.file;
  private readonly lines: LineIndex;

  constructor(
    rules: readonly ActiveRule[],
    private readonly shared: SharedContext,
    { fixesOnly, trace }: { fixesOnly?: readonly string[]; trace?: Trace } = {},
  ) {
    this.trace = trace;
    this.lines = new LineIndex(shared.sourceText);
    const activeRoles = new Set(rules.flatMap(({ rule }) => rule.meta.roles ?? []));
    const optionsOf = (name: string): unknown =>
      rules.find(({ rule }) => rule.name === name)?.options;

    // The questions about one declaration come in a row.
    let last: { readonly preludes: unknown; readonly place: Place } | undefined;
    const placeOf: RuleContext['placeOf'] = ({ preludes, block }) => {
      if (last?.preludes !== preludes) {
        const beside = once(() => this.neighbours?.in(block) ?? new Set<Token>());
        last = { preludes, place: findPlace(preludes(), this.fileContext, beside) };
      }
      return last.place;
    };
    const cover = (range: Range): void => void this.covered.push(range);

    for (const { rule, options, severity } of rules) {
      const report = (finding: Finding): void => {
        const mayFix = fixesOnly?.includes(finding.choice?.key ?? '') ?? true;
        const kept = mayFix ? finding : { ...finding, fix: undefined };
        const message = toMessage(
          kept,
          { ruleId: rule.name, severity },
          shared.sourceText,
          this.lines,
        );
        this.messages.push(message);
        if (finding.choice) this.findings.set(message, finding);
      };
      const explain: RuleContext['explain'] =
        trace && ((judgement) => trace.judgements.push({ ...judgement, ruleId: rule.name }));
      try {
        const own = { options, activeRoles, optionsOf, placeOf, cover, explain, report };
        this.listeners.set(rule.name, rule.create({ ...shared, ...own }));
      } catch (error) {
        this.failures.push(ruleFailure(rule.name, error));
      }
    }
  }

  /** Whether a rule looks at more than styles and comments. */
  get needsStructure(): boolean {
    return [...this.listeners.values()].some((listener) =>
      ['Element', 'Import', 'onNode'].some((name) => name in listener),
    );
  }

  /** Gives the findings that no comment disables, in order. Most scripts never need their guard. */
  async finish(
    source: ParsedSource,
    openGuard: () => Promise<Guard>,
    reportsUnusedDisables = false,
  ): Promise<LintMessage[]> {
    const declarations = source.nodes.filter((node) => node.type === 'Declaration');
    const isStyled =
      declarations.length > 0 || source.nodes.some(({ type }) => type === 'TokenMember');
    const guard = isStyled ? await openGuard() : undefined;
    this.fileContext = guard?.file.context ?? this.fileContext;
    this.neighbours = new Neighbours(source.nodes, this.shared.tokens);
    const nodes = admitAll(source.nodes, guard);
    if (this.trace) this.trace.nodes = nodes;
    for (const [name, listener] of this.listeners) {
      try {
        dispatch(listener, { nodes, scripts: source.scripts }, this.lines);
        for (const classes of listener.onClasses ? source.classes : [])
          listener.onClasses?.(classes);
        if (listener.onEnd) await listener.onEnd();
      } catch (error) {
        this.failures.push(ruleFailure(name, error));
      }
    }
    if (this.messages.length === 0 && !reportsUnusedDisables) return this.failures;

    const comments = source.nodes.filter((node) => node.type === 'Comment');
    const directives = new Directives(comments, this.lines);
    const kept = this.messages.filter((message) => {
      const reason = this.whyDropped(message, directives);
      if (reason !== undefined) this.trace?.dropped.push({ message, reason });
      return reason === undefined;
    });
    const unused = reportsUnusedDisables ? directives.unused() : [];
    return [
      ...this.failures,
      ...(kept.some(({ fix }) => fix)
        ? this.reviewed(kept, declarations, guard ?? (await openGuard()))
        : kept),
      ...unused.map((finding) =>
        toMessage(finding, UNUSED_DISABLE, this.shared.sourceText, this.lines),
      ),
    ].sort(byPosition);
  }

  /** Those of these findings that are about a literal and have no fix. */
  undecided(messages: readonly LintMessage[]): Undecided[] {
    return messages.flatMap((item) => {
      const { line, column, message, fix } = item;
      const { choice } = this.findings.get(item) ?? {};
      return choice && !fix ? { ...choice, line, column, message } : [];
    });
  }

  private whyDropped(message: LintMessage, directives: Directives): string | undefined {
    if (this.isCovered(message)) return 'The finding for its light twin deals with it.';
    const isDisabled = directives.suppress(
      message.ruleId,
      this.lines.offsetOf(message),
      message.line,
    );
    return isDisabled ? 'A design-lint-disable comment holds it back.' : undefined;
  }

  private isCovered(message: LintMessage): boolean {
    if (this.covered.length === 0 || !this.findings.has(message)) return false;
    const offset = this.lines.offsetOf(message);
    return this.covered.some(([start, end]) => start <= offset && offset < end);
  }

  private reviewed(
    messages: readonly LintMessage[],
    declarations: readonly ParsedDeclaration[],
    guard: Guard,
  ): LintMessage[] {
    const { lines } = this;
    const rangeOfMessage = (message: LintMessage): Range => [
      lines.offsetOf(message),
      lines.offsetOf({ line: message.endLine, column: message.endColumn }),
    ];
    const fixes = messages.flatMap((message) =>
      message.fix
        ? {
            fix: message.fix,
            range: rangeOfMessage(message),
            grounds: this.findings.get(message)?.grounds,
          }
        : [],
    );
    const withdrawals = reviewFixes(fixes, declarations, guard);
    return messages.map((message) => {
      const withdrawal = message.fix && withdrawals.get(message.fix);
      const revised = withdrawal ? withoutFix(message, withdrawal) : message;
      const finding = this.findings.get(message);
      if (finding) this.findings.set(revised, finding);
      return revised;
    });
  }
}
