import path from 'node:path';
import { isInside, relativePosix } from '../config/files/file-globs.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { discover } from '../project/files/discover.js';
import type { Scope } from '../project/scope.js';
import type { Workspace } from '../project/workspace.js';
import type { Verdict } from '../safety/verdicts.js';
import type { Answer, SetupCheck, Subject } from './check.js';
import { baseTheme } from './checks/base-theme.js';
import { foreignCodeIgnored } from './checks/foreign-code-ignored.js';
import { libraries } from './checks/libraries.js';
import { ownCodeLinted } from './checks/own-code-linted.js';
import { rootFontSize } from './checks/root-font-size.js';
import { spelling } from './checks/spelling.js';
import { stylesheetsLoaded } from './checks/stylesheets-loaded.js';
import { tokensExplainCode } from './checks/tokens-explain-code.js';
import { readCode } from './code.js';
import { Codebase } from './codebase.js';
import { isTrial } from './inventory.js';

export type SetupFinding = Answer & Pick<Verdict, 'check'>;

const CHECKS: readonly SetupCheck[] = [
  rootFontSize,
  spelling,
  stylesheetsLoaded,
  baseTheme,
  tokensExplainCode,
  libraries,
  ownCodeLinted,
  foreignCodeIgnored,
];

/** No fix rests on these. */
const ONLY_INFORM = new Set([tokensExplainCode, libraries, ownCodeLinted].map(({ name }) => name));

export async function checkSetup(subject: Subject): Promise<SetupFinding[]> {
  const findings: SetupFinding[] = [];
  for (const { name, run } of CHECKS)
    for (const answer of await run(subject)) findings.push({ check: name, ...answer });
  return findings;
}

/** Each config that has files among the paths, always with all of its files. */
export async function findSubjects(
  paths: readonly string[],
  workspace: Workspace,
  known?: Codebase,
): Promise<Subject[]> {
  const { files, audited } = await discover({ paths }, workspace);
  const subjects: Subject[] = [];
  for (const scope of new Set([...audited, ...files.values()])) {
    if (!scope.config) continue;
    const { directory } = scope.config;
    const isCovered = paths.some((given) =>
      isInside(path.resolve(workspace.cwd, given), directory),
    );
    const all = isCovered ? files : (await discover({ paths: [directory] }, workspace)).files;
    const own = [...all].flatMap(([file, owner]) => (owner === scope ? file : []));
    const codebase =
      [known, ...subjects.map((other) => other.codebase)].find(
        (other) => other && isInside(other.root, directory),
      ) ?? (await Codebase.around(directory));
    subjects.push(await toSubject(own, scope.config, scope, codebase));
  }
  return subjects;
}

async function toSubject(
  linted: readonly string[],
  config: ResolvedConfig,
  scope: Scope,
  codebase: Codebase,
): Promise<Subject> {
  const show = (file: string): string => relativePosix(config.directory, file);
  const own = new Set(linted);
  const written = (await codebase.filesIn(config.directory)).filter(
    ({ file, name }) => own.has(file) && !isTrial(name),
  );
  return { config, scope, codebase, linted, code: readCode(written, codebase), show };
}

/**
 * What the habits keep of some findings. Lines, and the evidence for what holds, would change with
 * ordinary commits.
 */
export function toVerdicts(findings: readonly SetupFinding[]): Verdict[] {
  return findings.map(({ check, verdict, file, size, stylesheet, within, bare, variables }) => {
    const withholds =
      (verdict === 'contradicted' && !ONLY_INFORM.has(check)) || (bare ?? variables) !== undefined;
    return withholds || size !== undefined
      ? { check, verdict, file, size, stylesheet, within, bare, variables }
      : { check, verdict };
  });
}
