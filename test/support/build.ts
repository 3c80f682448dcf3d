import path from 'node:path';
import { runBuild } from '../../src/entry/build.js';
import { createProject, ROOT } from './project.js';

export const EVERY_TYPE = path.join(ROOT, 'fixtures/tokens/every-type.tokens.json');
export const AWKWARD = path.join(ROOT, 'fixtures/tokens/awkward.tokens.json');

export const color = ($value, more = {}) => ({ $type: 'color', $value, ...more });
export const length = ($value, more = {}) => ({ $type: 'dimension', $value, ...more });
export const modes = (mode) => ({ $extensions: { mode } });

/** Builds in a new project. `files` has the text of each output, by its path from `dist`. */
export async function build(config, projectFiles = {}) {
  const project = createProject(projectFiles);
  const warnings = [];
  const result = await runBuild({
    config,
    cwd: project.root,
    onWarning: (message) => warnings.push(message),
  });
  const files = Object.fromEntries(
    result.files.map((file) => [path.relative(project.path('dist'), file.path), file.contents]),
  );
  return { ...result, files, warnings, project };
}

/** The text of the first file that one formatter makes. */
export async function format(name, tokens, options = {}, config = {}) {
  const { files } = await build({ tokens, formatters: [{ name, options }], ...config });
  return Object.values(files)[0];
}
