import path from 'node:path';
import { hashOf } from '../config/files/fingerprint.js';
import { foldersUpFrom } from '../config/modules/modules.js';
import { textOrNothing } from '../config/files/text-file.js';
import { listSourceFiles } from '../project/files/source-files.js';
import { lint, sourcesOf } from './lint.js';
import type { Finding, Unsaved } from './messages.js';
import type { Session } from './session.js';
import { Failure, type Sessions } from './sessions.js';

export interface ProjectFindings {
  /** Only the files that have any. */
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  readonly fileCount: number;
  readonly failures: readonly string[];
}

export async function lintProject(
  sessions: Sessions,
  { folders, unsaved }: { folders: readonly string[]; unsaved: Unsaved },
): Promise<ProjectFindings> {
  const outcomes = new Set<Session | Failure>();
  for (const folder of folders)
    for (const outcome of await sessions.below(folder)) outcomes.add(outcome);

  const findings = new Map<string, Finding[]>();
  const failures: string[] = [];
  for (const outcome of outcomes) {
    if (outcome instanceof Failure) {
      failures.push(outcome.message);
      continue;
    }
    outcome.forgetSources();
    for await (const source of sourcesOf(outcome, unsaved))
      findings.set(source.file, await lint(outcome, source));
  }
  return {
    findings: new Map([...findings].filter(([, { length }]) => length > 0)),
    fileCount: findings.size,
    failures,
  };
}

/** Text that changes whenever the findings of an unchanged file below a folder may. */
export async function fingerprintOf(
  sessions: Sessions,
  { folder }: { folder: string },
): Promise<string> {
  const parts: string[] = [];
  for (const outcome of await sessions.below(folder)) {
    if (outcome instanceof Failure) {
      parts.push(outcome.message);
      continue;
    }
    const { config, scope, baseline } = outcome;
    outcome.forgetSources();
    const variables = await outcome.linter.definedVariables(config.file, scope);
    const ignoreFiles = ['.designlintignore', '.gitignore'];
    const folders = new Set([
      config.directory,
      ...(await listSourceFiles(config.directory, scope)).map((file) => path.dirname(file)),
    ]);
    const above = new Set([...folders].flatMap((item) => [...foldersUpFrom(item)]));
    parts.push(
      config.fingerprint(),
      textOrNothing(baseline.file),
      [...variables.keys()].sort().join(),
      ...[...above].flatMap((item) =>
        ignoreFiles.map((name) => textOrNothing(path.join(item, name))).filter(Boolean),
      ),
    );
  }
  return hashOf(...parts);
}
