import { resolveConfig } from '../../src/config/resolve-config.js';
import { createProject } from './project.js';

/** Loads token files through a config; by default, all of them as `tokens`. */
export async function loadTokens(files, config = { tokens: Object.keys(files) }) {
  const project = createProject(files);
  const { tokens, warnings } = await resolveConfig(config, project.root);
  return {
    tokens,
    warnings,
    project,
    /** The CSS text of each token, by id. */
    css: (theme) => Object.fromEntries(tokens.all(theme).map(({ id, css }) => [id, css])),
    categories: () => Object.fromEntries(tokens.all().map(({ id, category }) => [id, category])),
    problems: () => tokens.problems().map(({ message }) => message),
  };
}

export const loadDocument = (document, config = {}) =>
  loadTokens({ 'tokens.json': document }, { tokens: 'tokens.json', ...config });

export const color = (value, rest = {}) => ({ $type: 'color', $value: value, ...rest });
export const dimension = (value, rest = {}) => ({ $type: 'dimension', $value: value, ...rest });
