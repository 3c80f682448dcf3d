import {
  CodeActionKind,
  createConnection,
  TextDocumentSyncKind,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { packageVersion } from '../config/own-package.js';
import { scalarText, memberOf } from '../data/records.js';
import type { KeyedDecision } from '../service/actions.js';
import { supportOf } from './client-support.js';
import {
  applyEdit,
  COMMANDS,
  decide,
  FIX_ALL,
  fixAll,
  listCodeActions,
  type PendingEdit,
} from './code-actions.js';
import { Diagnostics } from './diagnostics.js';
import { fileOf } from './documents.js';
import { Editor } from './editor.js';
import { serveSwatches } from './swatches.js';
import { serveTokenFeatures } from './token-features.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['(', '-', '$', '@', '['], resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  colorProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Speaks the Language Server Protocol on the process's standard streams, until the client ends it. */
export function serveLsp(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const editor = new Editor(connection);
  const diagnostics = new Diagnostics(editor);
  const { documents } = editor;
  const foldersOf = (list: readonly { uri: string }[]): string[] =>
    list.flatMap(({ uri }) => fileOf(uri) ?? []);

  connection.onInitialize((params) => {
    // Older clients send only this.
    const { rootUri } = params as { rootUri?: string | null };
    editor.supports = supportOf(params.capabilities);
    editor.folders = foldersOf(params.workspaceFolders ?? [{ uri: rootUri ?? '' }]);
    editor.commandSuffix =
      scalarText(memberOf(params.initializationOptions, 'commandSuffix')) ?? '';
    const commands = Object.values(COMMANDS).map((name) => name + editor.commandSuffix);
    return {
      capabilities: {
        ...CAPABILITIES,
        codeActionProvider: editor.supports.actionLiterals
          ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] }
          : true,
        executeCommandProvider: { commands },
      },
      serverInfo: { name: 'design-lint', version: packageVersion() },
    };
  });
  connection.onInitialized(() => {
    if (!editor.supports.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      editor.folders = [
        ...editor.folders.filter((folder) => !foldersOf(removed).includes(folder)),
        ...foldersOf(added),
      ];
    });
  });
  connection.onShutdown(() => editor.close());

  // Another file may define a variable, or bring one into scope.
  const refresh = (): void => {
    void editor.ask('forgetSources', {});
    diagnostics.refreshAll();
  };
  editor.onInputChange = refresh;
  connection.onDidChangeWatchedFiles(refresh);
  documents.onDidSave(refresh);
  documents.onDidChangeContent(({ document }) => diagnostics.schedule(document.uri));
  documents.onDidClose(({ document }) => diagnostics.clear(document.uri));

  connection.onCodeAction((params) => listCodeActions(editor, params));
  connection.onExecuteCommand(async ({ command, arguments: [uri, subject] = [] }) => {
    if (command.startsWith(COMMANDS.fixAll)) await fixAll(editor, String(uri));
    if (command.startsWith(COMMANDS.decide))
      await decide(editor, String(uri), subject as KeyedDecision);
    if (command.startsWith(COMMANDS.applyEdit))
      await applyEdit(editor, String(uri), subject as PendingEdit);
    if (command.startsWith(COMMANDS.lintProject)) await diagnostics.lintProject();
    return null;
  });
  serveTokenFeatures(editor);
  serveSwatches(editor);

  documents.listen(connection);
  connection.listen();
}
