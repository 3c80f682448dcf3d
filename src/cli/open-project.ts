import { ConfigError, showPath } from '../config/config-error.js';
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

/** A green run must not mean that there was nothing to check against. */
export function refuseEmptySources(project: Project): void {
  const [config] = project.configsWithEmptySources();
  if (!config) return;
  const show = (file: string): string => showPath(file, project.workspace.cwd);
  throw new ConfigError(
    `There is no token in ${[...config.tokens.files].slice(0, 3).map(show).join(', ')}, so nothing was checked. Correct "tokens" in ${show(config.file)}. A stylesheet's variables have to be on :root, or on the application's root class.`,
  );
}
