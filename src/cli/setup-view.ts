import { printable } from '../../formatters/terminal-text.js';
import type { SetupFinding } from '../setup/check-setup.js';

/** The findings of one config. Their paths are from the working directory. */
export interface SetupReport {
  readonly config: string;
  readonly findings: readonly SetupFinding[];
}

/** More findings of one check say nothing new, and JSON has them all. */
const MOST_OF_A_CHECK = 5;
const VERDICT_WIDTH = 'contradicted'.length + 2;

export function isContradicted({ verdict }: SetupFinding): boolean {
  return verdict === 'contradicted';
}

/** Every check, with its verdict and its evidence. */
export function describeChecks({ config, findings }: SetupReport): string {
  const rows = listed(findings, (finding) => {
    const { verdict, check } = finding;
    const heading = `${verdict.padEnd(VERDICT_WIDTH)}${check}  ${placeOf(finding)}`.trimEnd();
    return [heading, ...textOf(finding).map((line) => ' '.repeat(VERDICT_WIDTH) + line)];
  });
  return toText([config, ...rows.map((row) => `  ${row}`)]);
}

/** What is contradicted, or could be made certain; nothing if there is no such thing. */
export function describeDoubts(reports: readonly SetupReport[]): string {
  const doubts = reports
    .flatMap(({ findings }) => findings.filter(({ remedy }) => remedy !== undefined))
    .sort((first, second) => Number(isContradicted(second)) - Number(isContradicted(first)));
  const distinct = [
    ...new Map(doubts.map((item) => [placeOf(item) + item.message, item])).values(),
  ];
  const rows = listed(distinct, (finding) => {
    const [message = '', ...remedy] = textOf(finding);
    const place = finding.file === undefined ? '' : `${placeOf(finding)}: `;
    return [`- ${place}${message}`, ...remedy.map((line) => `  ${line}`)];
  });
  return rows.length > 0 ? toText(['', 'Doubts:', ...rows.map((row) => `  ${row}`)]) : '';
}

function listed(
  findings: readonly SetupFinding[],
  describe: (finding: SetupFinding) => string[],
): string[] {
  return findings.flatMap((finding) => {
    const alike = findings.filter(
      ({ check, verdict }) => check === finding.check && verdict === finding.verdict,
    );
    const position = alike.indexOf(finding);
    if (position < MOST_OF_A_CHECK) return describe(finding);
    return position === MOST_OF_A_CHECK
      ? `… and ${String(alike.length - position)} more like it`
      : [];
  });
}

function placeOf({ file, line = 1 }: SetupFinding): string {
  return file === undefined ? '' : `${file}:${String(line)}`;
}

function textOf({ message, remedy }: SetupFinding): string[] {
  return remedy === undefined ? [message] : [message, remedy];
}

function toText(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}
