import path from 'node:path';
import { canParse } from '../parsers/parse-source.js';
import { isUnreadStyleFile } from '../parsers/unread-languages.js';
import type { Package } from '../project/surroundings/packages.js';
import { PREPROCESSED_FILE } from '../text/component-files.js';
import { variablesReadIn } from '../text/variable-reads.js';
import type { Codebase } from './codebase.js';
import type { ProjectFile } from './inventory.js';

/** A file that may use tokens. */
export interface CodeFile extends ProjectFile {
  readonly text: string;
  readonly package: Package | undefined;
  /** The custom properties, and the Sass and Less variables, that it reads. */
  readonly variables: ReadonlySet<string>;
  /** What its classes for colours end in, as `primary` in `bg-primary`. */
  readonly classKeys: ReadonlySet<string>;
  /** Those that it sets. */
  readonly defined: ReadonlySet<string>;
}

const PROPERTY_DEFINITION = /--[\w-]+(?=['"]?\s*:)/g;
const ANY_DEFINITION = /(?:--|[$@])[\w-]+(?=['"]?\s*:)/g;
const COLOR_CLASS_KEY = /(?<=[\s"'`:](?:bg|text|border|ring)-)[a-z][\w-]*/g;
const PREPROCESSOR_READ = /(?<![\w@])[$@][a-z][\w-]*(?![\w-]|\s*:)/gi;

/** Reads the project's own code, once for all that is asked of it. */
export function readCode(files: readonly ProjectFile[], { packages, graph }: Codebase): CodeFile[] {
  return files
    .filter(
      ({ file, standing }) => standing === 'source' && (canParse(file) || isUnreadStyleFile(file)),
    )
    .map((entry) => {
      const text = graph.textOf(entry.file);
      const preprocessed = PREPROCESSED_FILE.test(entry.file)
        ? (text.match(PREPROCESSOR_READ) ?? [])
        : [];
      return {
        ...entry,
        text,
        package: packages.of(path.dirname(entry.file)),
        defined: new Set(
          text.match(PREPROCESSED_FILE.test(entry.file) ? ANY_DEFINITION : PROPERTY_DEFINITION),
        ),
        classKeys: new Set(
          /\bclass(?:Name)?=|@apply|\bcva\(/.test(text) ? text.match(COLOR_CLASS_KEY) : [],
        ),
        variables: new Set([...variablesReadIn(text), ...preprocessed]),
      };
    });
}
