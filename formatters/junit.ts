import type { LintMessage } from '../src/engine/results.js';
import type { Formatter } from './formatter.js';
import { escapeMarkup } from './markup-text.js';
import { LEVELS, pathFrom } from './places.js';

/** A suite for each file, and a failed case for each finding. */
export const junit: Formatter = (results, { root }) => {
  const suites = results.map(({ filePath, messages }) => {
    const file = escapeMarkup(pathFrom(root, filePath));
    const cases =
      messages.length > 0
        ? messages.map((message) => toCase(message, file))
        : [`    <testcase name="design-lint" classname="${file}"/>`];
    const failures = messages.filter(({ severity }) => severity > 0).length;
    return [
      `  <testsuite name="${file}" tests="${String(cases.length)}" failures="${String(failures)}" errors="0">`,
      ...cases,
      '  </testsuite>',
    ].join('\n');
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="design-lint">',
    ...suites,
    '</testsuites>\n',
  ].join('\n');
};

function toCase({ ruleId, severity, message, line, column }: LintMessage, file: string): string {
  const place = `${String(line)}:${String(column)}`;
  const text = escapeMarkup(message);
  const body =
    severity === 0
      ? `<system-out>${text}</system-out>`
      : `<failure type="${LEVELS[severity]}" message="${text}">${file}:${place} ${text}</failure>`;
  return `    <testcase name="${escapeMarkup(ruleId)} at ${place}" classname="${file}" file="${file}" line="${String(line)}">${body}</testcase>`;
}
