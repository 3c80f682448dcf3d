import path from 'node:path';
import type { Document, Node, Root } from 'postcss';
import stylelint, { type PostcssResult, type Problem, type Rule } from 'stylelint';
import { memberOf } from '../data/records.js';
import { applyFixes, type Fix } from '../parsers/edits.js';
import { findingsIn, fingerprint, messageOf } from './host.js';

const RULE_NAME = 'design-lint/tokens';

const rootsOf = (tree: Root | Document): Root[] => (tree.type === 'document' ? tree.nodes : [tree]);

/**
 * For an edit, Stylelint has a fix change a node, and compares that with its source. Ours are
 * splices already, so this stands for the changed node, and the tree stays as it is.
 */
function asChangedNode({ range: [start, end], text }: Fix, css: string): Node {
  const source = { input: { css }, start: { offset: start }, end: { offset: end } };
  return { source, toString: () => text } as unknown as Node;
}

/**
 * Stylelint's fixes change its tree, and other rules may have been at it. So the tree's text is
 * linted, the fixes that Stylelint asks for are spliced in, and the result is parsed into the tree.
 */
function check(root: Root, result: PostcssResult, options: unknown): void {
  const { syntax, from } = result.opts;
  const tree = result.root;
  // A component has a root for each style block, and is linted once.
  if (root !== rootsOf(tree)[0]) return;

  const { fix: isFixing, computeEditInfo, defaultSeverity } = result.stylelint.config ?? {};
  const original = isFixing ? undefined : tree.source?.input.css;
  const text = (original ?? tree.toString(syntax?.stringify)).replace(/^\uFEFF/, '');
  const findings = findingsIn({ file: path.resolve(from ?? 'stdin.css'), text });

  const compatible = new Set(
    applyFixes(
      text,
      findings.flatMap(({ fix }) => fix ?? []),
    ).applied,
  );
  const wanted: Fix[] = [];
  const offer = (fix: Fix): Problem['fix'] =>
    computeEditInfo && !isFixing
      ? { node: asChangedNode(fix, text), apply: () => undefined }
      : () => void wanted.push(fix);
  // Unless Stylelint's config states a severity, each finding keeps its own.
  const isSeverityStated = (memberOf(options, 'severity') ?? defaultSeverity) !== undefined;

  for (const finding of findings) {
    const { fix, line, column, endLine, endColumn } = finding;
    stylelint.utils.report({
      ruleName: RULE_NAME,
      result,
      node: root,
      message: () => messageOf(finding),
      messageArgs: [finding.message, finding.ruleId],
      ...(!isSeverityStated && { severity: finding.severity === 2 ? 'error' : 'warning' }),
      start: { line, column },
      end: { line: endLine, column: endColumn },
      fix: fix && compatible.has(fix) ? offer(fix) : undefined,
    });
  }
  if (wanted.length === 0 || !syntax?.parse) return;

  const fixed = rootsOf(syntax.parse(applyFixes(text, wanted).text, { from }));
  for (const [index, old] of rootsOf(tree).entries()) {
    const { nodes = old.nodes, raws = old.raws } = fixed[index] ?? {};
    for (const node of nodes) node.parent = old;
    Object.assign(old, { nodes, raws });
  }
}

const withOptions = (isOn: unknown, options: unknown) => (root: Root, result: PostcssResult) => {
  if (isOn === false) return;
  const isValid = stylelint.utils.validateOptions(
    result,
    RULE_NAME,
    { actual: isOn, possible: [true] },
    // Those that every rule has pass unasked, but the list may not be empty.
    { actual: options, possible: { severity: ['error', 'warning'] }, optional: true },
  );
  if (isValid) check(root, result, options);
};

const rule = Object.assign(withOptions, {
  ruleName: RULE_NAME,
  messages: {},
  meta: { url: '', fixable: true },
}) as Rule;

export interface StylelintConfig {
  plugins: object[];
  rules: Record<string, boolean>;
}

export const config: StylelintConfig = {
  // Stylelint keys its cache by the config as JSON, so a changed token empties that.
  plugins: [{ ...stylelint.createPlugin(RULE_NAME, rule), toJSON: fingerprint }],
  rules: { [RULE_NAME]: true },
};
