import {
  CodeActionKind,
  MessageType,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { count } from '../../formatters/terminal-text.js';
import type { KeyedDecision } from '../service/actions.js';
import { toDiagnostic } from './diagnostics.js';
import { Snapshot } from './documents.js';
import type { Editor } from './editor.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.design-lint`;

const NOT_APPLIED = 'The editor did not take the edits; "design-lint --fix" makes them.';

export const COMMANDS = {
  fixAll: 'design-lint.applyFixes',
  applyEdit: 'design-lint.applyEdit',
  decide: 'design-lint.decide',
  lintProject: 'design-lint.listProblems',
} as const;

/** An edit that waits in a command, with the version of the text that it was made for. */
export interface PendingEdit {
  readonly version: number | null;
  readonly edit: WorkspaceEdit;
}

/** Every edit is worked out from the text as it is now, never from the diagnostics that the client holds. */
export async function listCodeActions(
  editor: Editor,
  { textDocument, range, context: { only } }: CodeActionParams,
): Promise<(CodeAction | Command)[]> {
  const snapshot = editor.snapshot(textDocument.uri);
  if (!snapshot) return [];
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`) || wanted === '') ?? true;

  const offsets = [snapshot.offsetOf(range.start), snapshot.offsetOf(range.end)] as const;
  const found = isWanted(CodeActionKind.QuickFix)
    ? await editor.ask('listActions', { ...snapshot.source, range: offsets })
    : [];
  const actions = (found ?? []).map((action): CodeAction => ({
    title: action.title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [
      toDiagnostic(action.finding, snapshot.rangeOf(action.finding.range), editor.supports),
    ],
    ...(action.kind === 'fix' && editor.supports.preferredActions && { isPreferred: true }),
    ...(action.kind === 'decision'
      ? {
          command: {
            title: action.title,
            command: COMMANDS.decide + editor.commandSuffix,
            arguments: [snapshot.uri, action.decision],
          },
        }
      : { edit: editor.toWorkspaceEdit([[snapshot, [snapshot.editOf(action.fix)]]]) }),
  }));

  // A client that names no kind asks at every move of the cursor.
  const wantsAll = only ? isWanted(FIX_ALL) : found?.some(({ kind }) => kind === 'fix');
  const edit = wantsAll ? await editToFixAll(editor, snapshot) : undefined;
  if (edit) actions.push({ title: 'Apply all safe design-lint fixes', kind: FIX_ALL, edit });
  if (!editor.isCurrent(snapshot)) return [];
  return editor.supports.actionLiterals
    ? actions
    : actions.flatMap((action) => asCommand(editor, snapshot, action));
}

/** A client that takes only commands gets its edits through `workspace/applyEdit`, or not at all. */
function asCommand(
  editor: Editor,
  { uri, version }: Snapshot,
  { title, command, edit }: CodeAction,
): Command[] {
  if (!edit) return command ? [command] : [];
  const name = COMMANDS.applyEdit + editor.commandSuffix;
  return editor.supports.applyEdit
    ? [{ title, command: name, arguments: [uri, { version, edit } satisfies PendingEdit] }]
    : [];
}

export async function applyEdit(
  editor: Editor,
  uri: string,
  { version, edit }: PendingEdit,
): Promise<void> {
  if (editor.snapshot(uri)?.version === version)
    await editor.apply('Apply a design-lint action', edit);
  else
    editor.tell(
      MessageType.Info,
      'The text has changed since that action was offered. Ask for it again.',
    );
}

async function editToFixAll(
  editor: Editor,
  snapshot: Snapshot,
): Promise<WorkspaceEdit | undefined> {
  const { text = snapshot.text } = (await editor.ask('fix', snapshot.source)) ?? {};
  const isUseful = text !== snapshot.text && editor.isCurrent(snapshot);
  return isUseful ? editor.toWorkspaceEdit([[snapshot, snapshot.editsTo(text)]]) : undefined;
}

export async function fixAll(editor: Editor, uri: string): Promise<void> {
  const snapshot = editor.snapshot(uri);
  const edit = snapshot && (await editToFixAll(editor, snapshot));
  if (edit && !(await editor.apply('Apply design-lint fixes', edit)))
    editor.tell(MessageType.Info, NOT_APPLIED);
}

/** Records the decision in the habits, as `--review` does, and has the client rewrite the places. */
export async function decide(editor: Editor, uri: string, decision: KeyedDecision): Promise<void> {
  const file = editor.snapshot(uri)?.file;
  if (file === undefined) return;
  if (!(await editor.ask('recordDecision', { file, decision }))) return;
  editor.onInputChange?.();

  const { key, token } = decision;
  const outcome =
    token === undefined
      ? 'The literal is reported no more.'
      : await rewrite(editor, file, key, token);
  editor.tell(MessageType.Info, `The decision is in designlint-habits.json. ${outcome}`);
}

/** Gives what came of it. */
async function rewrite(editor: Editor, file: string, key: string, token: string): Promise<string> {
  const open = new Map(editor.snapshots().map((snapshot) => [snapshot.file, snapshot]));
  const changed = await editor.ask('settleChoice', {
    file,
    key,
    unsaved: editor.unsaved(),
  });
  if (!changed) return NOT_APPLIED;
  const changes = changed
    .map((source) => [open.get(source.file) ?? Snapshot.ofClosed(source), source.fixed] as const)
    .filter(([snapshot]) => editor.isCurrent(snapshot))
    .map(([snapshot, fixed]) => [snapshot, snapshot.editsTo(fixed)] as const);

  const isDone =
    changes.length === 0 || (await editor.apply(`Use ${token}`, editor.toWorkspaceEdit(changes)));
  return isDone ? `${count(changes.length, 'file')} changed.` : NOT_APPLIED;
}
