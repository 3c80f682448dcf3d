import path from 'node:path';
import { reasonOf } from '../config/config-error.js';
import { isInside } from '../config/files/file-globs.js';
import { readText } from '../config/files/text-file.js';
import { findConfigFile } from '../config/load-config.js';
import { isFile } from '../config/modules/modules.js';
import { toResult, type LintMessage, type LintResult } from '../engine/results.js';
import { canParse } from '../parsers/parse-source.js';
import { isUnchecked } from '../project/stored/baseline.js';
import { findAll, withoutAccepted } from '../service/lint.js';
import type { Source } from '../service/messages.js';
import { Session } from '../service/session.js';
import { isInstalled } from '../text/package-paths.js';
import { isDataFile } from '../tokens/read/carriers/open.js';
import type { FileEdit } from './edits.js';
import type { EditEvent } from './events.js';

/** Why a file was not checked. */
export interface Failure {
  readonly reason: string;
  /** Whether the fault is in the edited file itself, as a config or a token file. */
  readonly isOwn: boolean;
}

export interface CheckedEdits {
  readonly results: LintResult[];
  readonly failures: Failure[];
}

/** Lints the edited files that a config covers, and keeps what the edits have brought in. */
export async function checkEdits(
  event: EditEvent,
  folder: string,
  configFile: string | undefined,
): Promise<CheckedEdits> {
  const checked: CheckedEdits = { results: [], failures: [] };
  const sessions = new Map<string, Promise<Session>>();

  for (const edit of event.edits) {
    const file = path.resolve(folder, edit.file);
    if (!(canParse(file) || isDataFile(file)) || isInstalled(file) || !isFile(file)) continue;
    try {
      const home = configFile ?? findConfigFile(path.dirname(file));
      if (home === undefined) continue;
      // The cache of tokens is kept for the folder that plain runs start in, which is the agent's too.
      const cwd = isInside(folder, home) ? folder : undefined;
      const opening = sessions.get(home) ?? Session.open(home, () => undefined, cwd);
      sessions.set(home, opening);
      const source = { file, text: await readText(file) };
      checked.results.push(toResult(file, await findNew(await opening, source, edit, event)));
    } catch (error) {
      const reason = reasonOf(error);
      const isOwn = reason.includes(path.basename(file));
      if (isOwn || canParse(file)) checked.failures.push({ reason, isOwn });
    }
  }
  return checked;
}

async function findNew(
  session: Session,
  source: Source,
  edit: FileEdit,
  { hidesEarlierText }: EditEvent,
): Promise<LintMessage[]> {
  const messages = await findAll(session, source);
  // What keeps a file from parsing is seldom reported on the line that was changed.
  if (messages.length === 0 || isUnchecked(toResult(source.file, messages))) return messages;

  const isVague = hidesEarlierText && !edit.replacements;
  const before = edit.before ?? (isVague ? await committedText(source.file) : undefined);
  const { findEditedLines } = await import('./edited-lines.js');
  const lines = findEditedLines({ ...edit, before }, source.text);
  const isEdited = ({ line, endLine }: LintMessage): boolean =>
    Array.from({ length: endLine - line + 1 }, (_, index) => line + index).some((own) =>
      lines.has(own),
    );

  // The baseline is spent on the old findings first, so a copy above one of them is still new.
  const oldFirst = messages.toSorted((a, b) => Number(isEdited(a)) - Number(isEdited(b)));
  return withoutAccepted(session, source, oldFirst).filter(isEdited);
}

async function committedText(file: string): Promise<string | undefined> {
  const { Repository } = await import('../project/git/git.js');
  return Repository.open(path.dirname(file))
    .then((repository) => repository.committedText(file))
    .catch(() => undefined);
}
