import path from 'node:path';

/** A config, or something that it names, cannot be used. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

/** A config has the wrong shape. */
export class InvalidConfigError extends TypeError {}

/** A path as messages show it: relative to the working directory if it is inside. */
export function showPath(file: string, cwd: string): string {
  const relative = path.relative(cwd, file);
  return relative.startsWith('..') || path.isAbsolute(relative) ? file : relative || '.';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** No config applies where one is needed. */
export class NoConfigError extends ConfigError {
  constructor(folder: string) {
    super(
      `No config was found in ${folder} or above it. Run "design-lint init", or pass --config.`,
    );
  }
}
