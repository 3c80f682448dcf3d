import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type Connection,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { MethodName, ParamsOf, ResultOf } from '../service/engine.js';
import type { Unsaved } from '../service/messages.js';
import { Service } from '../service/service.js';
import { supportOf } from './client-support.js';
import { Snapshot } from './documents.js';
import { InputWatcher } from './input-watcher.js';

/** What every feature shares: the client, its documents and the engine. */
export class Editor {
  readonly documents = new TextDocuments(TextDocument);
  supports = supportOf({});
  folders: string[] = [];
  /** Keeps the commands of several servers in one editor apart. */
  commandSuffix = '';
  /** Called when something on disk may have changed the findings. */
  onInputChange: (() => void) | undefined;

  private readonly service = new Service();
  private readonly watcher = new InputWatcher(() => this.onInputChange?.());
  private readonly said = new Set<string>();
  private readonly failures = new Map<string, string>();

  constructor(readonly connection: Connection) {}

  snapshot(uri: string): Snapshot | undefined {
    return Snapshot.of(this.documents.get(uri));
  }

  snapshots(): Snapshot[] {
    return this.documents.all().flatMap((document) => Snapshot.of(document) ?? []);
  }

  unsaved(): Unsaved {
    return new Map(this.snapshots().map(({ file, text }) => [file, text]));
  }

  isCurrent({ uri, version }: Snapshot): boolean {
    return (this.documents.get(uri)?.version ?? null) === version;
  }

  /** Gives nothing where no config applies, or where it is broken. That is said once, however many files it stops. */
  async ask<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
  ): Promise<ResultOf<Name> | undefined> {
    const answer = await this.service.ask(method, params);
    if (answer.inputs) this.watcher.watch(answer.inputs);
    for (const warning of this.unsaid(answer.warnings)) this.connection.console.warn(warning);
    for (const notice of this.unsaid(answer.notices)) this.tell(MessageType.Warning, notice);

    const { file = '' } = params as { file?: string };
    if (answer.status === 'failed') {
      if (![...this.failures.values()].includes(answer.message))
        this.tell(MessageType.Error, answer.message);
      this.failures.set(file, answer.message);
    } else if (method === 'lint') {
      const mended = this.failures.get(file);
      for (const [other, message] of this.failures)
        if (message === mended) this.failures.delete(other);
    }
    return answer.status === 'done' ? answer.result : undefined;
  }

  /** A notification, since a request would have some clients wait for a key. */
  tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `design-lint: ${message}`,
    });
  }

  /** Gives whether the client has made the edit. */
  async apply(label: string, edit: WorkspaceEdit): Promise<boolean> {
    if (!this.supports.applyEdit) return false;
    return (await this.connection.workspace.applyEdit({ label, edit })).applied;
  }

  /** With the versions, a client refuses an edit that was made for another text. */
  toWorkspaceEdit(changes: readonly (readonly [Snapshot, TextEdit[]])[]): WorkspaceEdit {
    return this.supports.versionedEdits
      ? {
          documentChanges: changes.map(([{ uri, version }, edits]) => ({
            textDocument: { uri, version },
            edits,
          })),
        }
      : { changes: Object.fromEntries(changes.map(([{ uri }, edits]) => [uri, edits])) };
  }

  close(): void {
    this.watcher.watch([]);
    this.service.close();
  }

  /** Each new engine says again what the last one did. */
  private unsaid(messages: readonly string[] = []): string[] {
    const fresh = [...new Set(messages)].filter((message) => !this.said.has(message));
    for (const message of fresh) this.said.add(message);
    return fresh;
  }
}
