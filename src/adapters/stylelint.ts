import path from 'node:path';
import type { Document, Root } from 'postcss';
import stylelint, { type PostcssResult, type Rule } from 'stylelint';
import { applyFixes, type Fix } from '../parsers/edits.js';
import { findingsIn, fingerprint, messageOf } from './host.js';

const RULE_NAME = 'design-lint/tokens';

const rootsOf = (tree: Root | Document): Root[] => (tree.type === 'document' ? tree.nodes : [tree]);

/**
 * Stylelint's fixes change its tree, and other rules may have been at it. So the tree's text is
 * linted, the fixes that Stylelint asks for are spliced in, and the result is parsed into the tree.
 */
function check(root: Root, result: PostcssResult): void {
  const { syntax, from } = result.opts;
  const tree = result.root;
  // A component has a root for each style block, and is linted once.
  if (root !== rootsOf(tree)[0]) return;

  const original = result.stylelint.config?.fix ? undefined : tree.source?.input.css;
  const text = (original ?? tree.toString(syntax?.stringify)).replace(/^\uFEFF/, '');
  const findings = findingsIn({ file: path.resolve(from ?? 'stdin.css'), text });

  const compatible = new Set(
    applyFixes(
      text,
      findings.flatMap(({ fix }) => fix ?? []),
    ).applied,
  );
  const wanted: Fix[] = [];
  for (const finding of findings) {
    const { fix, line, column, endLine, endColumn } = finding;
    stylelint.utils.report({
      ruleName: RULE_NAME,
      result,
      node: root,
      message: () => messageOf(finding),
      severity: finding.severity === 2 ? 'error' : 'warning',
      start: { line, column },
      end: { line: endLine, column: endColumn },
      fix: fix && compatible.has(fix) ? () => void wanted.push(fix) : undefined,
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

const rule = Object.assign((isOn: unknown) => (isOn ? check : () => undefined), {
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
