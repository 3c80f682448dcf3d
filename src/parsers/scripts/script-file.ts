import type { NodeStream } from '../node-stream.js';
import { ParseError } from '../nodes.js';
import { FileScripts } from './file-scripts.js';
import { mayHoldStyles } from './may-style.js';
import { parseTree, type Script, type ScriptLanguage } from './parse-script.js';

/** Reads a file that is one script. The syntax of one with no styles is not our business. */
export async function readScriptFile(
  stream: NodeStream,
  language: ScriptLanguage,
): Promise<readonly Script[]> {
  if (!stream.needsStructure && !mayHoldStyles(stream)) {
    if (stream.text.includes('design-lint-')) readComments(stream, language);
    return [];
  }
  const scripts = await FileScripts.open(stream, [{ range: [0, stream.text.length], language }]);
  if (stream.text.includes('@angular/core')) {
    const { readAngularComponents } = await import('../markup/angular-components.js');
    await readAngularComponents(stream, scripts);
  }
  await scripts.finish();
  return scripts.scripts;
}

/** A disable comment that has nothing to disable can still be reported. */
function readComments(stream: NodeStream, language: ScriptLanguage): void {
  try {
    for (const { value, range } of parseTree(stream.text, 0, language).comments)
      stream.addComment(value, range);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
}
