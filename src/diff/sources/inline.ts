import { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { scriptDocument } from '../../tokens/read/carriers/locations.js';
import { withPlainData } from '../../tokens/read/carriers/open.js';
import { mergeReadings } from '../../tokens/read/definition.js';
import { readDtif } from '../../tokens/read/dialects/dtif.js';
import type { TokenProblem } from '../../tokens/token.js';
import { checkDtif } from '../../tokens/validation/dtif-rules.js';
import type { DesignTokens } from '../../tokens/validation/parse-dtif.js';
import { TokenVersion } from '../token-version.js';
import { acceptTokens, type AcceptOptions } from './accept.js';

export interface CreateInlineTokenSetOptions extends AcceptOptions {
  /** How messages and reports name the tokens. */
  readonly source?: string;
  /** Keys to put before every path. */
  readonly prefix?: readonly string[];
}

/** Reads a DTIF document in memory, at once, and holds it to the specification. */
export function createInlineTokenSet(
  tree: DesignTokens,
  options: CreateInlineTokenSetOptions = {},
): TokenVersion {
  const { source = 'inline', prefix = [] } = options;
  const document = withPlainData(scriptDocument(source, '', tree));
  const violations = checkDtif(document).map(({ keys, message, isWarning }): TokenProblem => ({
    severity: isWarning ? 'warning' : 'error',
    message,
    source: document.locate(keys),
  }));

  const reading = mergeReadings([readDtif(document)]);
  const contents = {
    ...reading,
    definitions: reading.definitions.map((item) => ({
      ...item,
      prefix,
      path: [...prefix, ...item.path],
    })),
    tailwind: undefined,
    repeatedKeys: [],
    dialects: new Map([[document, 'dtif']]),
    files: new Set<string>(),
    styledFiles: new Set<string>(),
  };
  const model = new LoadedTokens(contents, {}, () => source);
  acceptTokens(
    source,
    { problems: [...violations, ...model.faults()], warnings: reading.warnings },
    options,
  );
  return new TokenVersion(source, model);
}
