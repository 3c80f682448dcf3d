import { scriptDocument } from '../read/carriers/locations.js';
import { checked, type TokenHost } from '../read/carriers/open.js';
import { DIALECTS } from '../read/dialects/detect.js';
import type { Token } from '../token.js';
import { validateTokenFiles } from './validate.js';

/** A DTIF document: groups and tokens under any names, and members that start with `$`. */
export interface DesignTokens {
  readonly $schema?: string;
  readonly $version?: string;
  readonly [name: string]: unknown;
}

export interface DtifParseResult {
  /** Absent if there is an error among the diagnostics. */
  readonly document?: { readonly uri: string; readonly data: DesignTokens };
  /** The tokens that could be worked out. */
  readonly tokens: readonly Token[];
  readonly diagnostics: readonly {
    readonly severity: 'error' | 'warning';
    readonly message: string;
  }[];
}

const NO_FILES: TokenHost = {
  readText: (file) => Promise.reject(new Error(`${file} is not part of the object.`)),
  importModule: (file) => NO_FILES.readText(file),
  showPath: (file) => file,
};

/** Validates a DTIF document that is in memory. `uri` only names it: nothing is read or fetched. */
export async function parseDtifTokenObject(
  data: DesignTokens,
  { uri = 'memory:tokens' }: { uri?: string } = {},
): Promise<DtifParseResult> {
  const dialect = DIALECTS.find(({ name }) => name === 'dtif');
  const { problems, warnings, tokens } = await validateTokenFiles(
    [checked(scriptDocument(uri, '', data))],
    NO_FILES,
    dialect,
  );
  return {
    document: problems.some(({ severity }) => severity === 'error') ? undefined : { uri, data },
    tokens: tokens.all(),
    diagnostics: [
      ...problems.map(({ severity, message }) => ({ severity, message })),
      ...warnings.map((message) => ({ severity: 'warning' as const, message })),
    ],
  };
}
