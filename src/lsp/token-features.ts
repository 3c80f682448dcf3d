import {
  CompletionItemKind,
  CompletionItemTag,
  MarkupKind,
  type CompletionItem,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Position } from '../service/messages.js';
import type { ClientSupport } from './client-support.js';
import { toLocation, type Snapshot } from './documents.js';
import type { Editor } from './editor.js';
import { toCard } from './token-card.js';

interface ItemData {
  readonly file: string;
  readonly name: string;
}

/** Completion, hover, definition and references. */
export function serveTokenFeatures(editor: Editor): void {
  const { connection } = editor;
  const at = async <Result>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (place: Position, snapshot: Snapshot) => Promise<Result | undefined>,
  ): Promise<Result | null> => {
    const snapshot = editor.snapshot(textDocument.uri);
    return (
      (snapshot &&
        (await answer({ ...snapshot.source, offset: snapshot.offsetOf(position) }, snapshot))) ??
      null
    );
  };

  connection.onCompletion((params) =>
    at(params, async (place, snapshot) => {
      const found = await editor.ask('complete', place);
      if (!found) return undefined;
      const range = snapshot.rangeOf(found.range);
      const items = found.items.map(
        ({ id, label, text, value, isColor, isDeprecated }, index): CompletionItem => ({
          label,
          kind: isColor ? CompletionItemKind.Color : CompletionItemKind.Variable,
          detail: value,
          sortText: String(index).padStart(5, '0'),
          // A client matches what is typed against this, and `--sp` is not the start of `var(--space)`.
          filterText: /^[-$]/.test(found.typed) ? /(?:--|\$).*/.exec(label)?.[0] : undefined,
          textEdit: { range, newText: text },
          ...(isDeprecated && deprecationMark(editor.supports)),
          data: { file: place.file, name: id } satisfies ItemData,
        }),
      );
      return { isIncomplete: false, items };
    }),
  );

  connection.onCompletionResolve(async (item) => {
    const facts = item.data ? await editor.ask('explainToken', item.data as ItemData) : undefined;
    if (!facts || !('id' in facts)) return item;
    const card = toCard(facts, editor.supports.documentationFormat);
    // A string is plain text here, and all that the oldest clients take.
    return { ...item, documentation: card.kind === MarkupKind.Markdown ? card : card.value };
  });

  connection.onHover((params) =>
    at(params, async (place, snapshot) => {
      const found = await editor.ask('describeAt', place);
      return (
        found && {
          range: snapshot.rangeOf(found.range),
          contents: toCard(found.facts, editor.supports.hoverFormat),
        }
      );
    }),
  );

  connection.onDefinition((params) =>
    at(params, async (place) => {
      const found = await editor.ask('findDefinition', place);
      return found && toLocation(found);
    }),
  );

  connection.onReferences((params) =>
    at(params, async (place) => {
      const request = {
        ...place,
        unsaved: editor.unsaved(),
        withDefinitions: params.context.includeDeclaration,
      };
      return (await editor.ask('findReferences', request))?.map(toLocation);
    }),
  );
}

function deprecationMark(supports: ClientSupport): object {
  if (supports.deprecatedCompletionTag) return { tags: [CompletionItemTag.Deprecated] };
  return supports.deprecatedCompletionFlag ? { deprecated: true } : {};
}
