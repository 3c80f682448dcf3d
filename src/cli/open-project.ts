import type { Config } from '../config/config.js';
import { openProject } from '../entry/linter.js';
import type { Project } from '../project/project.js';
import type { Environment } from '../project/workspace.js';
import { warn, type CommonOptions, type Terminal } from './terminal.js';

/** The project that a command runs in. A `config` stands in for any config file. */
export function openCommandProject(
  options: Pick<CommonOptions, 'config'>,
  terminal: Terminal,
  { config, ...env }: Environment & { readonly config?: Config } = {},
): Project {
  return openProject(config, {
    cwd: terminal.cwd(),
    configPath: options.config,
    onWarning: (message) => warn(terminal, message),
    ...env,
  });
}
