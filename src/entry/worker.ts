import { distFile } from '../config/own-package.js';
import type { CheckedText } from '../project/linting/file-linter.js';
import type { Project } from '../project/project.js';
import type { WorkerTask } from '../project/linting/worker-pool.js';

// The command's compiled code has to be at hand before the linter is loaded.
(await import('../cli/code-cache.js')).CodeCache.open(distFile('..'), { isReadOnly: true });
const { openProject } = await import('./linter.js');

let project: Project | undefined;

/** The entry of a worker thread. The main thread has given the warnings about the setup already. */
export default async function checkTexts({
  setup,
  options,
  texts,
}: WorkerTask): Promise<CheckedText[]> {
  project ??= openProject(undefined, { ...setup, onWarning: () => undefined });
  const results: CheckedText[] = [];
  for (const { file, text } of texts) results.push(await project.checkText(text, file, options));
  return results;
}
