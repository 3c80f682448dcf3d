import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import { findConfigFile } from '../config/load-config.js';
import { isFile } from '../config/modules/modules.js';
import { distFile } from '../config/own-package.js';
import { readText } from '../config/files/text-file.js';
import { memoised } from '../data/memoised.js';
import { fixInPasses } from '../engine/fix-passes.js';
import { fileMessage, toResult, type LintMessage } from '../engine/results.js';
import { isUnchecked } from '../project/stored/baseline.js';
import type { CheckOptions } from '../project/linting/file-linter.js';
import { auditTokens } from '../project/tokens/token-audit.js';
import { LineIndex } from '../text/line-index.js';
import { isInstalled } from '../text/package-paths.js';
import { DataSyntaxError } from '../tokens/read/carriers/syntax-error.js';
import { TokenSourceError } from '../tokens/token.js';
import type { Finding, Source, Unsaved } from './messages.js';
import type { Session } from './session.js';

/** The page of a rule, in the docs that the package ships. */
const pageOf = memoised((ruleId) => {
  const file = distFile(`../docs/rules/${ruleId.replace('.', '/')}.md`);
  return existsSync(file) ? pathToFileURL(file).href : null;
});

/** What the command would report in this text, after the baseline. */
export async function lint(
  session: Session,
  { file, text }: Source,
  options: CheckOptions = {},
): Promise<Finding[]> {
  const messages = await findAll(session, { file, text }, options);
  const lines = new LineIndex(text);
  return withoutAccepted(session, { file, text }, messages).map((message) => ({
    ...message,
    range: [
      lines.offsetOf(message),
      lines.offsetOf({ line: message.endLine, column: message.endColumn }),
    ],
    url: pageOf(message.ruleId) ?? undefined,
  }));
}

export async function findAll(
  session: Session,
  { file, text }: Source,
  options: CheckOptions = {},
): Promise<LintMessage[]> {
  const { config, scope, linter } = session;
  return [
    ...(config.tokens.files.has(file) ? await auditText(session, { file, text }) : []),
    ...(session.covers(file) ? (await linter.check(text, file, scope, options)).messages : []),
  ];
}

/** Of equal messages, the baseline accepts the first in the list. */
export function withoutAccepted(
  { baseline }: Session,
  { file, text }: Source,
  messages: readonly LintMessage[],
): readonly LintMessage[] {
  const results = [toResult(file, messages)];
  return baseline.filter({ results, textOf: () => text, covers: () => false })[0]?.messages ?? [];
}

async function auditText(
  { config, scope }: Session,
  { file, text }: Source,
): Promise<readonly LintMessage[]> {
  try {
    const results = await auditTokens(scope, config, {
      cwd: config.directory,
      unsaved: new Map([[file, text]]),
    });
    return results.find(({ filePath }) => filePath === file)?.messages ?? [];
  } catch (error) {
    if (!(error instanceof TokenSourceError)) throw error;
    const { cause } = error;
    if (!(cause instanceof DataSyntaxError)) return [fileMessage('parse-error', error.message)];
    const { line, column } = cause.position;
    return [
      {
        ...fileMessage('parse-error', `${cause.message} ${cause.remedy}`),
        line,
        column,
        endLine: line,
        endColumn: column,
      },
    ];
  }
}

export function isParsed(findings: readonly Finding[]): boolean {
  return !isUnchecked(toResult('', findings));
}

/** Applies the safe fixes of the findings that are shown: what the baseline hides stays as it is. */
export async function fix(
  session: Session,
  { file, text }: Source,
  options: CheckOptions = {},
): Promise<{ text: string; findings: Finding[] }> {
  const findings = await lint(session, { file, text }, options);
  // A token file's fixes are checked against all its values, which only the command does.
  if (!session.covers(file)) return { text, findings };

  const fixed = await fixInPasses(text, findings, {
    fixesOf: (found) => found.flatMap((finding) => finding.fix ?? []),
    async lint(changed) {
      const found = await lint(session, { file, text: changed }, options);
      return isParsed(found) ? found : undefined;
    },
  });
  return { text: fixed.text, findings: fixed.outcome };
}

/** The code and the token files of a config, with the unsaved texts in place of those on disk. */
export async function* sourcesOf(session: Session, unsaved: Unsaved): AsyncGenerator<Source> {
  const { tokens } = session.config;
  const own = [...tokens.files].filter((file) => !isInstalled(file));
  const isNew = (file: string): boolean =>
    !isFile(file) && findConfigFile(path.dirname(file)) === session.config.file;
  const files = [...(await session.listFiles()), ...[...unsaved.keys()].filter(isNew), ...own];
  for (const file of new Set(files)) {
    const text = unsaved.get(file) ?? (await readText(file).catch(() => undefined));
    if (text !== undefined) yield { file, text };
  }
}
