import { mergeFixes, type Fix, type SourceNode } from '../parsers/nodes.js';
import type { ParsedSource } from '../parsers/parse-source.js';
import { LineIndex } from '../values/line-index.js';
import type { Range } from '../values/parts.js';
import { Directives } from './directives.js';
import { byPosition, ruleFailure, type LintMessage } from './results.js';
import type { ActiveRule, Finding, RuleContext, RuleListener, ScriptNode } from './rule.js';

/** What the context of every rule has in common for one file. */
export type SharedContext = Omit<RuleContext, 'options' | 'activeRoles' | 'optionsOf' | 'report'>;

/** Runs the rules over a parsed file, and gives the findings that no comment disables, in order. */
export async function runRules(
  source: ParsedSource,
  rules: readonly ActiveRule[],
  shared: SharedContext,
  reportsUnusedDisables = false,
): Promise<LintMessage[]> {
  const lines = new LineIndex(shared.sourceText);
  const directives = new Directives(
    source.nodes.filter((node) => node.type === 'Comment'),
    lines,
  );
  const activeRoles = new Set(rules.flatMap(({ rule }) => rule.meta.roles ?? []));
  const optionsOf = (name: string): unknown =>
    rules.find(({ rule }) => rule.name === name)?.options;
  const messages: LintMessage[] = [];

  for (const { rule, options, severity } of rules) {
    const report = (finding: Finding): void => {
      const range = rangeOf(finding, lines);
      if (directives.suppress(rule.name, range[0], lines.locate(range[0]).line)) return;
      messages.push(
        toMessage(finding, range, { ruleId: rule.name, severity }, lines, shared.sourceText),
      );
    };

    try {
      const listener = rule.create({ ...shared, options, activeRoles, optionsOf, report });
      dispatch(listener, source, lines);
      if (listener.onEnd) await listener.onEnd();
    } catch (error) {
      messages.push(ruleFailure(rule.name, error));
    }
  }
  for (const unused of reportsUnusedDisables ? directives.unused() : []) {
    messages.push(
      toMessage(
        unused,
        unused.range,
        { ruleId: 'unused-disable', severity: 2 },
        lines,
        shared.sourceText,
      ),
    );
  }
  return messages.sort(byPosition);
}

function dispatch(
  listener: RuleListener,
  { nodes, scripts }: ParsedSource,
  lines: LineIndex,
): void {
  const handlers = listener as Partial<Record<SourceNode['type'], (node: SourceNode) => void>>;
  for (const node of nodes) {
    handlers[node.type]?.(node);
    if (node.type !== 'Declaration' || !listener.onCSSDeclaration) continue;
    const { property: prop, value, propertyStart = node.range[0] } = node;
    listener.onCSSDeclaration({ prop, value, ...lines.locate(propertyStart) });
  }
  if (!listener.onNode) return;

  // Few rules want the trees, so their nodes get lines and columns only now.
  const placeOf = (offset: number): ScriptNode['loc']['start'] => {
    const { line, column } = lines.locate(offset);
    return { line, column: column - 1 };
  };
  const located = scripts.flatMap((script) =>
    script.nodes.map((node) =>
      Object.assign(node, { loc: { start: placeOf(node.range[0]), end: placeOf(node.range[1]) } }),
    ),
  );
  for (const node of located) listener.onNode(node as unknown as ScriptNode);
}

function rangeOf({ range, node, line = 1, column = 1 }: Finding, lines: LineIndex): Range {
  const given = range ?? node?.range;
  if (given) return given;
  const offset = lines.offsetOf({ line, column });
  return [offset, offset];
}

function toMessage(
  finding: Finding,
  [start, end]: Range,
  { ruleId, severity }: Pick<LintMessage, 'ruleId' | 'severity'>,
  lines: LineIndex,
  text: string,
): LintMessage {
  const { line: endLine, column: endColumn } = lines.locate(end);
  return {
    ruleId,
    severity,
    message: finding.message,
    ...lines.locate(start),
    endLine,
    endColumn,
    ...editsOf(finding, text),
  };
}

/** The fix and the suggestions of a finding, each as one edit. */
export function editsOf(
  { fix, suggestions = [] }: Pick<Finding, 'fix' | 'suggestions'>,
  text: string,
): Pick<LintMessage, 'fix' | 'suggestions'> {
  const toOne = (fixes: Fix | readonly Fix[]): Fix => mergeFixes([fixes].flat(), text);
  return {
    ...(fix && { fix: toOne(fix) }),
    ...(suggestions.length > 0 && {
      suggestions: suggestions.map((item) => ({ desc: item.desc, fix: toOne(item.fix) })),
    }),
  };
}
