import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** GitHub code scanning rejects a run with more. */
export const MAX_RESULTS = 25_000;

/** It keeps this many of a run's results, the most severe first. */
export const KEPT_RESULTS = 5_000;

export interface SarifRun {
  readonly version: string;
  readonly rules: readonly object[];
  readonly results: readonly object[];
  readonly notices: readonly string[];
}

export function printLog({ version, rules, results, notices }: SarifRun): string {
  const run = {
    tool: { driver: { name: 'design-lint', version, rules } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notices.map((text) => ({
          level: 'warning',
          message: { text },
        })),
      },
    ],
    columnKind: 'utf16CodeUnits',
    results,
  };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return `${JSON.stringify(log)}\n`;
}

export function overflowNotice(total: number): string {
  return `The SARIF report holds ${String(MAX_RESULTS)} of ${String(total)} findings, errors first, because code scanning accepts no more.`;
}

export function truncationNotice(total: number): string {
  return `There are ${String(total)} findings, and code scanning keeps only ${String(KEPT_RESULTS)}, errors first. A baseline leaves it the new ones.`;
}

export function locate(file: string, root: string): object {
  const segments = path.relative(root, file).split(path.sep);
  if (segments[0] === '..' || path.isAbsolute(segments.join(path.sep)))
    return { uri: pathToFileURL(file).href };
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

/** SARIF reads `[text](target)` in a message as a link. */
export function withoutLinks(text: string): string {
  return text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
}
