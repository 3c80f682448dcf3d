import path from 'node:path';
import { count } from '../../formatters/terminal-text.js';
import { findFiles } from '../config/tokens/token-files.js';
import { createTokenHost } from '../config/tokens/token-host.js';
import { BUILT_IN_FINDINGS } from '../engine/results.js';
import { toTokenResults } from '../project/tokens/token-results.js';
import { DIALECTS } from '../tokens/read/dialects/detect.js';
import {
  findStrictProblems,
  validateTokenFiles,
  type Validation,
} from '../tokens/validation/validate.js';
import { openCommandProject } from './open-project.js';
import { planOutputs, textOnDisk, writeOutputs, type OutputOptions } from './outputs.js';
import { EXIT, unknownChoice, UsageError, warn, type ExitCode, type Terminal } from './terminal.js';

export interface ValidateOptions extends OutputOptions {
  readonly dialect?: string;
}

export async function runValidate(
  paths: readonly string[],
  options: ValidateOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const outputs = await planOutputs(options, terminal.cwd());
  const dialect = DIALECTS.find(({ name }) => name === options.dialect);
  if (options.dialect !== undefined && !dialect)
    throw unknownChoice(
      'dialect',
      options.dialect,
      DIALECTS.map(({ name }) => name),
    );

  const cwd = terminal.cwd();
  const host = createTokenHost(cwd);
  let validation: Validation;
  if (paths.length > 0) {
    validation = await validateTokenFiles(await expand(paths, cwd), host, dialect);
  } else {
    const { workspace } = openCommandProject(options, terminal, { onWarning: () => undefined });
    const { tokens, warnings } = await workspace.configOf(cwd);
    const problems = await findStrictProblems(tokens, dialect);
    validation = { problems, warnings, tokenCount: tokens.all().length };
  }

  for (const warning of validation.warnings) warn(terminal, warning);
  const results = toTokenResults(validation.problems);
  await writeOutputs(
    outputs,
    results,
    {
      describeRule: (id) => BUILT_IN_FINDINGS.get(id),
      sourceOf: ({ filePath }) => textOnDisk(filePath),
    },
    options,
    terminal,
  );

  if (results.some(({ errorCount }) => errorCount > 0)) return EXIT.findings;
  terminal.stderr.write(
    `Valid: ${paths.length > 0 ? '' : 'the config and '}${count(validation.tokenCount, 'token')}.\n`,
  );
  return EXIT.clean;
}

async function expand(paths: readonly string[], cwd: string): Promise<string[]> {
  const files = new Set<string>();
  for (const given of paths) {
    const found = await findFiles(given, cwd);
    if (found.length === 0) throw new UsageError(`No such file: ${given}. Check the path.`);
    for (const file of found) files.add(path.resolve(file));
  }
  return [...files];
}
