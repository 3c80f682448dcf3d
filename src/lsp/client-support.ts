import {
  CompletionItemTag,
  DiagnosticTag,
  MarkupKind,
  type ClientCapabilities,
} from 'vscode-languageserver';

/** Each optional part of the protocol that the server uses. It is sent only to a client that declares it. */
export interface ClientSupport {
  readonly applyEdit: boolean;
  readonly versionedEdits: boolean;
  readonly workspaceFolders: boolean;
  readonly actionLiterals: boolean;
  readonly preferredActions: boolean;
  readonly diagnosticData: boolean;
  readonly diagnosticLinks: boolean;
  readonly diagnosticVersions: boolean;
  readonly deprecatedDiagnostics: boolean;
  readonly deprecatedCompletionTag: boolean;
  readonly deprecatedCompletionFlag: boolean;
  readonly hoverFormat: MarkupKind;
  readonly documentationFormat: MarkupKind;
}

export function supportOf({ textDocument, workspace }: ClientCapabilities): ClientSupport {
  const { codeAction, completion, hover, publishDiagnostics: diagnostics } = textDocument ?? {};
  const item = completion?.completionItem;
  return {
    applyEdit: Boolean(workspace?.applyEdit),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    workspaceFolders: Boolean(workspace?.workspaceFolders),
    actionLiterals: Boolean(codeAction?.codeActionLiteralSupport),
    preferredActions: Boolean(codeAction?.isPreferredSupport),
    diagnosticData: Boolean(diagnostics?.dataSupport),
    diagnosticLinks: Boolean(diagnostics?.codeDescriptionSupport),
    diagnosticVersions: Boolean(diagnostics?.versionSupport),
    deprecatedDiagnostics: hasTag(diagnostics?.tagSupport, DiagnosticTag.Deprecated),
    deprecatedCompletionTag: hasTag(item?.tagSupport, CompletionItemTag.Deprecated),
    deprecatedCompletionFlag: Boolean(item?.deprecatedSupport),
    hoverFormat: chooseFormat(hover?.contentFormat),
    documentationFormat: chooseFormat(item?.documentationFormat),
  };
}

/** A client lists the formats in the order in which it likes them. */
function chooseFormat(formats: readonly string[] | undefined): MarkupKind {
  return formats?.find((format) => MarkupKind.is(format)) ?? MarkupKind.PlainText;
}

/** Some clients say only `true`. */
function hasTag(support: { valueSet?: readonly number[] } | undefined, tag: number): boolean {
  return support?.valueSet?.includes(tag) ?? Boolean(support);
}
