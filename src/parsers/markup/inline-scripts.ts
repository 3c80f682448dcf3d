import type { NodeStream } from '../node-stream.js';
import { ParseError } from '../nodes.js';
import { FileScripts } from '../scripts/file-scripts.js';
import type { Script, ScriptLanguage } from '../scripts/parse-script.js';
import type { RawBlock } from './html-markup.js';

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|babel))$/;
const MAY_STYLE = /style|css|class/i;

/** Reads `<script>` elements, each by itself. One that does not parse may be a template's. */
export async function readInlineScripts(
  stream: NodeStream,
  blocks: readonly RawBlock[],
  language: ScriptLanguage,
): Promise<Script[]> {
  const scripts: Script[] = [];
  for (const { content, attributes } of blocks) {
    if (!SCRIPT_TYPE.test(attributes.type ?? '') || !MAY_STYLE.test(content.text)) continue;
    try {
      const inline = await FileScripts.open(stream, [{ range: content.range, language }]);
      await inline.finish();
      scripts.push(...inline.scripts);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return scripts;
}
