import path from 'node:path';
import { relativePosix } from '../config/files/file-globs.js';
import type { EntropyScore } from '../engine/dsql.js';
import { entropyOf, talliesByCategory } from '../engine/entropy.js';
import type { Grade, MessageSeverity } from '../engine/results.js';
import type { FileUsage } from '../engine/usage.js';
import type { Meaning } from '../meaning/meaning.js';
import { findBlindSpots, type BlindSpots } from '../project/tokens/blind-spots.js';
import type { Project, Run } from '../project/project.js';
import { findReachable } from '../tokens/resolve/reachable.js';
import { coverageByFolder, toCoverage, type Coverage } from './coverage.js';
import { describeValues, type AmbiguousValue, type RawValue } from './raw-values.js';

export interface ReportedFinding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly rule: string;
  readonly severity: MessageSeverity;
  readonly grade?: Grade;
  readonly message: string;
  readonly fixable: boolean;
}

export interface ReportedToken {
  readonly id: string;
  readonly css: string | null;
  readonly uses: number;
  readonly replacement?: string;
}

/** All that a report says. `report --format json` prints it. */
export interface Report {
  readonly name: string;
  readonly paths: readonly string[];
  readonly createdAt: string;
  readonly fileCount: number;
  readonly tokenCount: number;
  readonly score: EntropyScore;
  /** What the score leaves out. */
  readonly unchecked: BlindSpots;
  readonly categories: readonly Coverage[];
  readonly folders: readonly Coverage[];
  readonly rawValues: readonly RawValue[];
  readonly ambiguous: readonly AmbiguousValue[];
  readonly unused: readonly ReportedToken[];
  readonly deprecated: readonly ReportedToken[];
  readonly findings: readonly ReportedFinding[];
  /** The scores that were recorded before, the newest last. */
  readonly history: readonly EntropyScore[];
}

/** `run` has to have tracked usage. */
export async function buildReport(
  project: Project,
  run: Run,
  paths: readonly string[],
): Promise<Report> {
  const { workspace } = project;
  const home = workspace.homeFolder();
  const usageByName = new Map(
    Array.from(run.usage, ([file, usage]) => [relativePosix(home, file), usage]),
  );

  // In a monorepo, each package is measured against its own tokens.
  const usageByMeaning = new Map<Meaning, FileUsage[]>();
  for (const [file, usage] of run.usage) {
    const { meaning } = await workspace.configOf(path.dirname(file));
    if (!usageByMeaning.get(meaning)?.push(usage)) usageByMeaning.set(meaning, [usage]);
  }
  const values = Array.from(usageByMeaning, ([meaning, usages]) => describeValues(usages, meaning));
  const commonestFirst = (first: { count: number }, second: { count: number }): number =>
    second.count - first.count;

  return {
    name: path.basename(home),
    paths,
    createdAt: new Date().toISOString(),
    fileCount: run.usage.size,
    score: entropyOf(usageByName),
    unchecked: findBlindSpots(
      Array.from(usageByMeaning.keys(), ({ tokens }) => tokens),
      run.unread ?? [],
    ),
    categories: toCoverage(talliesByCategory(run.usage.values())),
    folders: coverageByFolder(usageByName),
    rawValues: values.flatMap(({ raw }) => raw).sort(commonestFirst),
    ambiguous: values.flatMap(({ ambiguous }) => ambiguous).sort(commonestFirst),
    ...describeTokens(usageByMeaning),
    findings: run.results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, ruleId, severity, grade, message, fix }) => ({
        file: relativePosix(home, filePath),
        line,
        column,
        rule: ruleId,
        severity,
        grade,
        message,
        fixable: fix !== undefined,
      })),
    ),
    history: project.querySource().entropy().history,
  };
}

/** Packages that share a token share its uses. */
function describeTokens(
  usageByMeaning: ReadonlyMap<Meaning, readonly FileUsage[]>,
): Pick<Report, 'tokenCount' | 'unused' | 'deprecated'> {
  const uses = new Map<string, number>();
  for (const usages of usageByMeaning.values()) {
    for (const { id } of usages.flatMap((usage) => usage.uses ?? []))
      uses.set(id, (uses.get(id) ?? 0) + 1);
  }
  const sets = Array.from(usageByMeaning.keys(), ({ tokens }) => tokens);
  const reached = new Set(sets.flatMap((tokens) => [...findReachable(uses.keys(), tokens)]));
  const all = [
    ...new Map(sets.flatMap((tokens) => tokens.all()).map((token) => [token.id, token])).values(),
  ];
  const describe = ({ id, css, replacement }: (typeof all)[number]): ReportedToken => ({
    id,
    css,
    uses: uses.get(id) ?? 0,
    replacement,
  });

  return {
    tokenCount: all.length,
    unused: all.filter(({ id }) => !reached.has(id)).map(describe),
    deprecated: all
      .filter(({ deprecated }) => deprecated)
      .map(describe)
      .sort((first, second) => second.uses - first.uses),
  };
}
