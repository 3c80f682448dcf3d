import path from 'node:path';
import { NAME_CASES, type NameCase } from '../../tokens/names/name-case.js';
import {
  declarationFileOf,
  DEFAULT_OUT_DIR,
  DEFAULT_ROOT_IDENTIFIER,
  formatterEntriesOf,
  IMPORTED_OUTPUTS,
  type FormatterInstanceConfig,
} from './build-config.js';
import { lastWith, type ConfigChain } from '../config-chain.js';

/** A file of the build that code can name tokens from. */
export interface ImportedOutput {
  readonly language: 'css' | 'scss' | 'less' | 'js';
  readonly file: string;
  readonly prefix?: string;
  readonly case?: NameCase;
  readonly rootIdentifier: string;
}

/** What the linter has to know of the build, without running it. */
export interface ConfiguredOutputs {
  readonly imported: readonly ImportedOutput[];
  /** Files and folders that the build writes. */
  readonly paths: readonly string[];
}

/** Nothing that these write could be linted, or else it says that it is generated. */
const SELF_EVIDENT = /^(?:json\.snapshot|tokenizer\.scss|ios\.swiftui\..*|android\.material\..*)$/;

export function findConfiguredOutputs(chain: ConfigChain): ConfiguredOutputs {
  const link = lastWith(chain, 'formatters');
  const imported: ImportedOutput[] = [];
  const paths: string[] = [];
  if (!link) return { imported, paths };

  for (const entry of formatterEntriesOf(link.config.formatters)) {
    const folder = path.resolve(link.directory, entry.output?.directory ?? DEFAULT_OUT_DIR);
    const output = toImportedOutput(entry, folder);
    if (output) {
      paths.push(output.file, declarationFileOf(output.file));
      // The values of another theme are not those that literals are compared with.
      if (entry.options?.theme === undefined) imported.push(output);
    } else if (entry.name === 'docs.static') {
      paths.push(path.join(folder, 'index.html'));
    } else if (
      !SELF_EVIDENT.test(entry.name) &&
      !(link.directory + path.sep).startsWith(folder + path.sep)
    ) {
      // Only running it would tell the names of its files.
      paths.push(folder);
    }
  }
  return { imported, paths };
}

/** The options are checked by the build; here a faulty one only counts as absent. */
function toImportedOutput(
  { name, options = {} }: FormatterInstanceConfig,
  folder: string,
): ImportedOutput | undefined {
  const known = Object.entries(IMPORTED_OUTPUTS).find(([key]) => key === name)?.[1];
  if (!known) return undefined;
  const text = (key: string): string | undefined =>
    typeof options[key] === 'string' ? options[key] : undefined;
  return {
    language: known.language,
    file: path.join(folder, text('filename') ?? known.filename),
    prefix: text('prefix'),
    case: NAME_CASES.find((nameCase) => nameCase === options.case),
    rootIdentifier: text('rootIdentifier') ?? DEFAULT_ROOT_IDENTIFIER,
  };
}
