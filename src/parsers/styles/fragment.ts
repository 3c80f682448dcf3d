import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { extractComments } from '../../values/comments.js';
import { StylesheetSyntaxError, type ParseStylesheet } from '../../values/stylesheet.js';
import { HOLE } from '../../values/terms.js';
import { Excerpt } from '../excerpt.js';
import type { FoundDeclaration, NodeStream } from '../node-stream.js';
import type { Block } from '../site.js';
import { readBlocks } from './blocks.js';
import type { ValueStatement } from './statements.js';

export interface Fragment {
  readonly declarations: readonly (ValueStatement & FoundDeclaration)[];
  /** The interpolations that stand where a declaration could, and so may supply some. */
  readonly mixins: readonly TSESTree.Node[];
}

/**
 * Reads the CSS of a `style` attribute or a template. It is not the file's own language, so a
 * fault in it costs at most the fragment, as it does in a browser.
 */
export function readFragment(
  stream: NodeStream,
  css: Excerpt,
  parse: ParseStylesheet,
  { hasLineComments, block }: { hasLineComments: boolean; block: Block },
): Fragment {
  const { code: uncommented, comments } = extractComments(css.text, hasLineComments);
  for (const { text, range } of comments) stream.addComment(text, css.toFile(range));

  const code = blankMixins(uncommented);
  const mixins = css
    .holes()
    .filter(({ offset }) => uncommented[offset] === HOLE && code[offset] !== HOLE);

  const declarations = parseOrSkip(code, parse, block).map((statement) => {
    const { pieces } = css.slice(...statement.range);
    let offset = statement.range[0];
    const blanked = pieces.map((piece) => {
      const text = code.slice(offset, (offset += piece.text.length));
      return { ...piece, text, hole: text === HOLE ? piece.hole : undefined };
    });
    const { nameStart = statement.range[0] } = statement;
    return {
      ...statement,
      propertyStart: css.toFile([nameStart, nameStart + 1])[0],
      value: new Excerpt(blanked),
    };
  });
  return { declarations, mixins: mixins.map(({ expression }) => expression) };
}

/** Blanks each hole at the start of a statement, unless it is part of a property's name. */
function blankMixins(code: string): string {
  return code.replace(/(?<=^|[{};])(?:\s*\uFFFC(?![\w-]|\s*:))+/g, (holes) =>
    holes.replaceAll(HOLE, ' '),
  );
}

function parseOrSkip(code: string, parse: ParseStylesheet, block: Block): ValueStatement[] {
  if (!code.includes(':')) return [];
  try {
    return readBlocks(parse(code), code, 'css', block).filter(
      (statement) => statement.kind === 'value',
    );
  } catch (error) {
    if (error instanceof StylesheetSyntaxError) return [];
    throw error;
  }
}
