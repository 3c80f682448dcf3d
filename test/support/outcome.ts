import { initLinter } from '../../src/entry/index.js';
import { BASE_TOKENS, createProject } from './project.js';

/**
 * What becomes of each finding in the last of these files: the text of its fix, or else its
 * message, after "maybe: " if it has a suggestion.
 */
export async function outcomesOf(files, config = {}) {
  const { root } = createProject(files);
  const [name, text] = Object.entries(files).at(-1);
  const linter = initLinter({ tokens: BASE_TOKENS, ...config }, { cwd: root, onWarning() {} });
  const { messages } = await linter.lintText(text, name);
  return messages.map(
    ({ fix, message, suggestions }) => fix?.text ?? (suggestions ? `maybe: ${message}` : message),
  );
}
