import path from 'node:path';
import { packageVersion } from '../config/own-package.js';
import type { Fix } from '../parsers/edits.js';
import type { Finding } from '../service/messages.js';
import { COMPONENT_FILE } from '../text/component-files.js';
import { findingsIn, fingerprint, messageOf } from './host.js';

/** As much of ESLint's API as is used, so that the types need no ESLint installed. */
interface SourceCode {
  readonly text: string;
  readonly parserServices?: object;
  getLocFromIndex(offset: number): { line: number; column: number };
}

interface RuleContext {
  readonly filename: string;
  readonly physicalFilename: string;
  readonly cwd: string;
  readonly sourceCode: SourceCode;
  report(problem: object): void;
}

export interface EslintRule {
  readonly meta: {
    type: 'problem';
    docs: { description: string };
    fixable: 'code';
    hasSuggestions: true;
    schema: [];
  };
  create(context: unknown): Record<string, () => void>;
}

export interface EslintPlugin {
  readonly meta: { readonly name: string; readonly version: string };
  readonly rules: Record<'errors' | 'warnings', EslintRule>;
  readonly configs: {
    readonly recommended: {
      name: string;
      plugins: Record<string, Omit<EslintPlugin, 'configs'>>;
      rules: Record<string, 'error' | 'warn'>;
    };
  };
}

/** The root of a script, of a stylesheet in @eslint/css, and of a file in @eslint/json. */
const ROOT_NODES = ['Program', 'StyleSheet', 'Document'];

/** Both rules are about one run. Oxlint keeps one `SourceCode` for all files, so the text is compared. */
let last:
  { file: string; text: string; rules: Set<string>; findings: readonly Finding[] } | undefined;

function findingsFor(rule: string, context: RuleContext): readonly Finding[] {
  const [file, { text }] = [path.resolve(context.cwd, context.filename), context.sourceCode];
  if (last?.file !== file || last.text !== text || last.rules.has(rule))
    last = { file, text, rules: new Set(), findings: lint(file, context) };
  last.rules.add(rule);
  return last.findings;
}

function lint(
  file: string,
  { filename, physicalFilename, sourceCode }: RuleContext,
): readonly Finding[] {
  // A processor's block, such as a fence in Markdown, is no file that the command would read.
  if (filename !== physicalFilename) return [];
  const { text, parserServices = {} } = sourceCode;
  // Oxlint hands over a component's script alone; the parsers for whole components all bring services.
  const isBareScript = COMPONENT_FILE.test(file) && Object.keys(parserServices).length === 0;
  if (!isBareScript) return findingsIn({ file, text });

  const findings = findingsIn({ file, text, language: '.ts' });
  return findings.some(({ ruleId }) => ruleId === 'parse-error')
    ? findingsIn({ file, text, language: '.tsx' })
    : findings;
}

function ruleFor(name: string, takes: (finding: Finding) => boolean): EslintRule {
  const toFixer =
    ({ range, text }: Fix) =>
    () => ({ range: [...range], text });
  return {
    meta: {
      type: 'problem',
      docs: {
        description: `Report the ${name} that design-lint finds with the project's designlint config`,
      },
      fixable: 'code',
      hasSuggestions: true,
      schema: [],
    },
    create(given) {
      const context = given as RuleContext;
      let isDone = false;
      const report = (): void => {
        if (isDone) return;
        isDone = true;
        for (const finding of findingsFor(name, context).filter(takes)) {
          // Each language of ESLint counts lines and columns in its own way.
          const [start, end] = finding.range.map((offset) =>
            context.sourceCode.getLocFromIndex(offset),
          );
          context.report({
            loc: { start, end },
            message: messageOf(finding),
            fix: finding.fix && toFixer(finding.fix),
            suggest: finding.suggestions?.map(({ desc, fix }) => ({ desc, fix: toFixer(fix) })),
          });
        }
      };
      return Object.fromEntries(ROOT_NODES.map((type) => [type, report]));
    },
  };
}

export const meta: EslintPlugin['meta'] = {
  name: 'design-lint',
  // ESLint reads this only to key its cache, so a changed token empties that.
  get version() {
    return `${packageVersion()}+${fingerprint().replaceAll('_', '-')}`;
  },
};

/** A rule of ESLint has one severity, so there is one for each of the config's. */
export const rules: EslintPlugin['rules'] = {
  errors: ruleFor('errors', ({ severity }) => severity === 2),
  warnings: ruleFor('warnings', ({ severity }) => severity < 2),
};

export const configs: EslintPlugin['configs'] = {
  recommended: {
    name: 'design-lint/recommended',
    plugins: {},
    rules: { 'design-lint/errors': 'error', 'design-lint/warnings': 'warn' },
  },
};

export const plugin: EslintPlugin = { meta, rules, configs };
configs.recommended.plugins['design-lint'] = plugin;
