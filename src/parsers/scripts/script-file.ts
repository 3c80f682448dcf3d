import type { NodeStream } from '../node-stream.js';
import { FileScripts } from './file-scripts.js';
import { mayHoldStyles } from './may-style.js';
import { parseTree, type Script, type ScriptLanguage } from './parse-script.js';

/** Reads a file that is one script. One with nothing to offer is still checked for its syntax. */
export async function readScriptFile(
  stream: NodeStream,
  language: ScriptLanguage,
  needsStructure: boolean,
): Promise<readonly Script[]> {
  if (!needsStructure && !mayHoldStyles(stream.text, stream.settings)) {
    for (const { value, range } of parseTree(stream.text, 0, language).comments)
      stream.addComment(value, range);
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
