import { commands, Uri, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { configFolderOf, findInstall } from './install.mjs';
import { Servers } from './servers.mjs';

let servers: Servers | undefined;

/** The manifest keeps this from running in a workspace that is not trusted. */
export function activate({ subscriptions }: ExtensionContext): void {
  const output = window.createOutputChannel('design-lint', { log: true });
  const own = (servers = new Servers(output));
  const told = new Set<string>();

  const serve = async ({ uri }: Pick<TextDocument, 'uri'>): Promise<LanguageClient | undefined> => {
    const folder = uri.scheme === 'file' ? configFolderOf(uri.fsPath) : undefined;
    if (folder === undefined) return undefined;
    const install = findInstall(uri.fsPath);
    if (install) return own.of(install);

    if (!told.has(folder))
      void window.showWarningMessage(
        `design-lint is not installed for ${folder}. Install it there, then run "design-lint: Restart".`,
      );
    told.add(folder);
    return undefined;
  };
  const serveOpenFiles = (): Promise<unknown> =>
    Promise.allSettled(workspace.textDocuments.map(serve));

  const run = async (
    client: LanguageClient | undefined,
    name: string,
    ...args: string[]
  ): Promise<void> => {
    const offered = client?.initializeResult?.capabilities.executeCommandProvider?.commands;
    const command = offered?.find((item) => item.startsWith(`design-lint.${name}`));
    if (command !== undefined) await commands.executeCommand(command, ...args);
  };

  subscriptions.push(
    output,
    workspace.onDidOpenTextDocument((document) => void serve(document)),
    workspace.onDidSaveTextDocument(() => void serveOpenFiles()),
    commands.registerTextEditorCommand('design-lint.fixAll', ({ document }) => {
      void serve(document).then((client) => run(client, 'applyFixes', document.uri.toString()));
    }),
    commands.registerCommand('design-lint.lintProject', async () => {
      const tops = (workspace.workspaceFolders ?? []).map(({ uri }) =>
        Uri.joinPath(uri, 'package.json'),
      );
      const configs = await workspace
        .findFiles('**/designlint.config.*', '**/node_modules/**')
        .then(undefined, () => []);
      await Promise.allSettled([...tops, ...configs].map((uri) => serve({ uri })));
      const clients = await own.all();
      if (clients.length === 0)
        void window.showInformationMessage('No project here has design-lint set up.');
      for (const client of clients) await run(client, 'listProblems');
    }),
    commands.registerCommand('design-lint.restart', async () => {
      await own.stop();
      await serveOpenFiles();
    }),
  );
  void serveOpenFiles();
}

export async function deactivate(): Promise<void> {
  await servers?.stop();
}
