import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  MessageType,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver';
import { count } from '../../formatters/terminal-text.js';
import type { Finding } from '../service/messages.js';
import type { ClientSupport } from './client-support.js';
import { toRange } from './documents.js';
import type { Editor } from './editor.js';

const SEVERITIES = [
  DiagnosticSeverity.Information,
  DiagnosticSeverity.Warning,
  DiagnosticSeverity.Error,
];

export function toDiagnostic(
  { ruleId, severity, grade, message, url }: Finding,
  range: Range,
  supports: ClientSupport,
): Diagnostic {
  return {
    range,
    severity: SEVERITIES[severity],
    source: 'design-lint',
    code: ruleId,
    message,
    ...(supports.diagnosticData && { data: { grade } }),
    ...(supports.diagnosticLinks && url !== undefined && { codeDescription: { href: url } }),
    ...(supports.deprecatedDiagnostics &&
      ruleId === 'design-system/deprecation' && { tags: [DiagnosticTag.Deprecated] }),
  };
}

/** Pushes the findings of the open documents, and on request those of the whole project. */
export class Diagnostics {
  private readonly pending = new Set<string>();
  private running: Promise<void> | undefined;
  /** The closed files that the last run over the project has findings for. */
  private listed = new Set<string>();

  constructor(private readonly editor: Editor) {}

  /** What is typed during a run waits for that one's end, so only the newest text is linted. */
  schedule(uri: string): void {
    this.pending.add(uri);
    this.running ??= this.publishPending();
  }

  refreshAll(): void {
    for (const { uri } of this.editor.snapshots()) this.schedule(uri);
  }

  clear(uri: string): void {
    this.send(uri, []);
  }

  async lintProject(): Promise<void> {
    const { editor } = this;
    const open = editor.snapshots();
    const folders =
      editor.folders.length > 0 ? editor.folders : open.map(({ file }) => path.dirname(file));
    const run = await editor.ask('lintProject', { folders, unsaved: editor.unsaved() });
    if (!run) return;

    const unsaved = editor.unsaved();
    const isClosed = (file: string): boolean => !unsaved.has(file);
    const earlier = this.listed;
    this.listed = new Set([...run.findings.keys()].filter(isClosed));
    for (const file of new Set([...earlier, ...this.listed].filter(isClosed))) {
      const findings = run.findings.get(file) ?? [];
      this.send(
        pathToFileURL(file).href,
        findings.map((finding) => toDiagnostic(finding, toRange(finding), editor.supports)),
      );
    }

    for (const failure of run.failures) editor.tell(MessageType.Error, failure);
    const total = [...run.findings.values()].flat().length;
    const summary =
      run.fileCount === 0
        ? 'No file was checked. Run "design-lint init" if there is no config.'
        : `${count(total, 'problem')} in ${count(run.fileCount, 'file')}.`;
    editor.tell(MessageType.Info, summary);
  }

  private async publishPending(): Promise<void> {
    // A request that came with the change, such as for a completion, goes first.
    await setTimeout(2);
    for (const uri of this.pending) {
      this.pending.delete(uri);
      await this.publish(uri);
    }
    this.running = undefined;
  }

  private async publish(uri: string): Promise<void> {
    const snapshot = this.editor.snapshot(uri);
    if (!snapshot) return;
    const findings = (await this.editor.ask('lint', snapshot.source)) ?? [];
    if (!this.editor.isCurrent(snapshot)) return;
    const diagnostics = findings.map((finding) =>
      toDiagnostic(finding, snapshot.rangeOf(finding.range), this.editor.supports),
    );
    this.send(uri, diagnostics, snapshot.version ?? undefined);
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    const { connection, supports } = this.editor;
    void connection.sendDiagnostics({
      uri,
      diagnostics,
      ...(supports.diagnosticVersions && { version }),
    });
  }
}
