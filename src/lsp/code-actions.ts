import {
  CodeActionKind,
  MessageType,
  type CodeAction,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { count } from '../../formatters/terminal-text.js';
import type { KeyedDecision } from '../service/actions.js';
import { toDiagnostic } from './diagnostics.js';
import { Snapshot } from './documents.js';
import type { Editor } from './editor.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.design-lint`;

export const COMMANDS = {
  fixAll: 'design-lint.applyFixes',
  decide: 'design-lint.decide',
  lintProject: 'design-lint.listProblems',
} as const;

/** Every edit is worked out from the text as it is now, never from the diagnostics that the client holds. */
export async function listCodeActions(
  editor: Editor,
  { textDocument, range, context: { only } }: CodeActionParams,
): Promise<CodeAction[]> {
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
    diagnostics: [toDiagnostic(action.finding, snapshot.rangeOf(action.finding.range))],
    ...(action.kind === 'fix' && { isPreferred: true }),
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
  const wantsAll = only ? isWanted(FIX_ALL) : actions.some(({ isPreferred }) => isPreferred);
  const edit = wantsAll ? await editToFixAll(editor, snapshot) : undefined;
  if (edit) actions.push({ title: 'Apply all safe design-lint fixes', kind: FIX_ALL, edit });
  return editor.isCurrent(snapshot) ? actions : [];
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
  if (edit) await editor.connection.workspace.applyEdit({ label: 'Apply design-lint fixes', edit });
}

/** Records the decision in the habits, as `--review` does, and has the client rewrite the places. */
export async function decide(editor: Editor, uri: string, decision: KeyedDecision): Promise<void> {
  const file = editor.snapshot(uri)?.file;
  if (file === undefined) return;
  await editor.ask('recordDecision', { file, decision });

  const open = new Map(editor.snapshots().map((snapshot) => [snapshot.file, snapshot]));
  const changed = await editor.ask('settleChoice', {
    file,
    key: decision.key,
    unsaved: editor.unsaved(),
  });
  if (!changed) return;
  const changes = changed
    .map((source) => [open.get(source.file) ?? Snapshot.ofClosed(source), source.fixed] as const)
    .filter(([snapshot]) => editor.isCurrent(snapshot))
    .map(([snapshot, fixed]) => [snapshot, snapshot.editsTo(fixed)] as const);

  const edit = editor.toWorkspaceEdit(changes);
  const { applied } = await editor.connection.workspace.applyEdit({
    label: `Use ${decision.token}`,
    edit,
  });
  const outcome = applied
    ? `${count(changes.length, 'file')} changed.`
    : 'The editor refused the edits; "design-lint --fix" makes them.';
  editor.tell(MessageType.Info, `The decision is in designlint-habits.json. ${outcome}`);
}
