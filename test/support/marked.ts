import { expect } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { BASE_TOKENS, ROOT } from './project.js';

/**
 * `⟦rule|text⟧` marks a finding on exactly that text, and `⟦rule|text|fixed⟧` one that a fix
 * rewrites. A rule with no namespace is under `design-token/`. Unmarked text must draw no finding.
 */
const MARK = /⟦([^|⟧]+)\|([^|⟧]+)(?:\|([^⟧]*))?⟧/g;

export function readMarks(marked) {
  const findings = [...marked.matchAll(MARK)].map(({ 1: rule, 2: text, index }) => ({
    ruleId: /[/.]|-error$/.test(rule) ? rule : `design-token/${rule}`,
    start: marked.slice(0, index).replace(MARK, '$2').length,
    text,
  }));
  const fixed = marked.replace(MARK, (_, _rule, text, fix) => fix ?? text);
  return { source: marked.replace(MARK, '$2'), findings, fixed };
}

export function toFindings(source, messages) {
  const lines = source.split('\n');
  const offsetOf = (line, column) =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  return messages.map(({ ruleId, line, column, endLine, endColumn }) => {
    const start = offsetOf(line, column);
    return { ruleId, start, text: source.slice(start, offsetOf(endLine, endColumn)) };
  });
}

export function linterWith(config = {}, cwd = `${ROOT}/fixtures/tokens`) {
  return initLinter({ tokens: BASE_TOKENS, ...config }, { cwd, onWarning: () => {} });
}

const defaultLinter = linterWith();

/** Checks the findings, the fixed text, and that a second fix changes nothing. */
export async function expectMarked(filename, marked, linter = defaultLinter, options = {}) {
  const { source, findings, fixed } = readMarks(marked);
  const { messages } = await linter.lintText(source, filename, options);
  expect(toFindings(source, messages)).toEqual(findings);

  const { output = source } = await linter.lintText(source, filename, { ...options, fix: true });
  expect(output).toBe(fixed);
  expect(
    (await linter.lintText(output, filename, { ...options, fix: true })).output,
  ).toBeUndefined();
}

export async function messagesOf(source, filename = 'a.css', linter = defaultLinter) {
  return (await linter.lintText(source, filename)).messages;
}

export const BRAND = '⟦colors|#0a66c2|var(--color-brand)⟧';
export const BRAND_UNFIXED = '⟦colors|#0a66c2⟧';
export const SPACE = '⟦spacing|8px|var(--space-2)⟧';
export const SPACE_UNFIXED = '⟦spacing|8px⟧';
export const SPACE_NUMBER = "⟦spacing|8|'var(--space-2)'⟧";

/** Cases for a RuleTester, from texts with the marks of one rule. */
export function casesOf(list) {
  const cases = list.map(({ marked, ...rest }) => {
    const { source, findings, fixed } = readMarks(marked);
    const errors = findings.map(({ start, text }) => ({
      text,
      line: source.slice(0, start).split('\n').length,
    }));
    return { code: source, errors, output: fixed, ...rest };
  });
  return {
    valid: cases.filter(({ errors }) => errors.length === 0),
    invalid: cases.filter(({ errors }) => errors.length > 0),
  };
}
