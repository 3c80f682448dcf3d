import { componentOr } from '../text/component-files.js';
import { clip, parseColor, toBytes } from '../values/color.js';
import { printHex } from '../values/print/color.js';
import type { Editor } from './editor.js';

const LITERAL = /(?<=["'`\s:(,])#[\da-f]{3,8}\b|\b(?:rgb|hsl)a?\([^()]*\)/gi;

/** These have servers of their own, which give the literals their swatches. */
const HAS_OWN_SWATCHES = componentOr('s?css', 'less', 'html?');

export function serveSwatches(editor: Editor): void {
  editor.connection.onDocumentColor(async ({ textDocument }) => {
    const snapshot = editor.snapshot(textDocument.uri);
    if (!snapshot) return [];
    // Once any server offers swatches for a file, VS Code stops drawing its own there.
    const literals = HAS_OWN_SWATCHES.test(snapshot.file) ? [] : snapshot.text.matchAll(LITERAL);
    const places = [
      ...((await editor.ask('findColors', snapshot.source)) ?? []),
      ...Array.from(literals, ({ 0: css, index }) => ({
        css,
        range: [index, index + css.length] as const,
      })),
    ];
    return places.flatMap(({ range, css }) => {
      const color = parseColor(css);
      if (!color) return [];
      const [red, green, blue] = [clip(color.r), clip(color.g), clip(color.b)];
      return { range: snapshot.rangeOf(range), color: { red, green, blue, alpha: color.alpha } };
    });
  });

  // The picker may change a literal, and never the name of a token.
  editor.connection.onColorPresentation(
    ({ textDocument, range, color: { red, green, blue, alpha } }) => {
      const text = editor.documents.get(textDocument.uri)?.getText(range) ?? '';
      if (!/^#|\)$/.test(text) || !parseColor(text)) return [];
      const label = printHex(
        toBytes({ r: red, g: green, b: blue, alpha }).slice(0, alpha < 1 ? 4 : 3),
      );
      return [{ label, textEdit: { range, newText: label } }];
    },
  );
}
