import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const FULL = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      isPreferredSupport: true,
    },
    completion: {
      completionItem: { documentationFormat: ['markdown'], tagSupport: { valueSet: [1] } },
    },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: {
      codeDescriptionSupport: true,
      dataSupport: true,
      tagSupport: { valueSet: [1, 2] },
      versionSupport: true,
    },
  },
};

/** A client of `design-lint --lsp`. In a text, `‸` marks the cursor. */
export async function startClient({
  bin,
  root,
  cwd = root,
  hasFolder = true,
  capabilities = FULL,
  env,
}) {
  const server = spawn(process.execPath, [bin, '--lsp', '--stdio'], {
    cwd,
    env: { ...process.env, ...env },
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uriOf = (name) => pathToFileURL(`${root}/${name}`).href;
  const documents = new Map();
  const published = new Map();
  const events = new EventEmitter();
  const client = { server, uriOf, messages: [], logs: [], edits: [], faults: [], stderr: '' };

  server.stderr.on('data', (data) => (client.stderr += data));
  connection.onError(([error]) => client.faults.push(error.message));
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
    events.emit(uri);
  });
  connection.onNotification('window/showMessage', ({ message }) => client.messages.push(message));
  connection.onNotification('window/logMessage', ({ message }) => client.logs.push(message));
  connection.onRequest('workspace/applyEdit', ({ edit }) => ({
    applied: client.edits.push(edit) > 0,
  }));
  connection.listen();
  client.initialized = await connection.sendRequest('initialize', {
    rootUri: hasFolder ? pathToFileURL(root).href : null,
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  return Object.assign(client, {
    request: (method, params) => connection.sendRequest(method, params),
    notify: (method, name) =>
      connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: uriOf(name) } }),
    diagnostics: (name) => published.get(uriOf(name)),
    nextDiagnostics: (name) => once(events, uriOf(name)),
    findings: (name) => published.get(uriOf(name))?.map(({ message }) => message),

    /** Opens or changes a document, and gives the parameters of a request at its cursor. */
    set(name, marked) {
      const [uri, text] = [uriOf(name), marked.replace('‸', '')];
      const version = (documents.get(uri)?.version ?? 0) + 1;
      const document = TextDocument.create(uri, '', version, text);
      documents.set(uri, document);
      if (version === 1)
        connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: '', version, text },
        });
      else
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
      return { textDocument: { uri }, position, range: { start: position, end: position } };
    },

    ask: (method, name, marked, rest) =>
      client.request(`textDocument/${method}`, { ...client.set(name, marked), ...rest }),
    actions: (name, marked, only) =>
      client.ask('codeAction', name, marked, { context: { diagnostics: [], only } }),
    textAt: (name, range) => documents.get(uriOf(name)).getText(range),
    applied: (name, edits) => TextDocument.applyEdits(documents.get(uriOf(name)), edits),

    async stop() {
      const exit = new Promise((resolve) => server.once('exit', resolve));
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      return exit.finally(() => connection.dispose());
    },
  });
}
