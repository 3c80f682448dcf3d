import { LoadedTokens } from '../loaded-tokens.js';
import { toId } from '../names/paths.js';
import type { TokenHost } from '../read/carriers/open.js';
import type { TokenDocument } from '../read/definition.js';
import type { Dialect } from '../read/dialects/detect.js';
import { readSources, showLocation } from '../read/read-sources.js';
import { familyOf } from '../resolve/type-families.js';
import type { TokenProblem } from '../token.js';
import { checkDtcg } from './dtcg-rules.js';
import { checkResolver } from './resolver-rules.js';
import type { Violation } from './violation.js';

export interface Validation {
  readonly problems: readonly TokenProblem[];
  readonly warnings: readonly string[];
  readonly tokenCount: number;
}

/** Validates documents on their own, as one set in which they can refer to each other. */
export async function validateTokenFiles(
  documents: readonly (string | TokenDocument)[],
  host: TokenHost,
  dialect?: Dialect,
): Promise<Validation & { tokens: LoadedTokens }> {
  const contents = await readSources([{ documents, layer: 'base', dialect }], host);
  // Which names the tokens get is a matter of the config.
  const tokens = new LoadedTokens(contents, { naming: { css: false } }, (location) =>
    showLocation(location, host),
  );
  const problems = await findStrictProblems(tokens, dialect);

  const unread = documents.filter(
    (item) =>
      typeof item === 'string' &&
      !contents.definitions.some(({ document }) => document.file === item),
  );
  const isEmpty = contents.dialects.size === 0 && contents.definitions.length === 0;
  const [file] = unread;
  if (isEmpty && typeof file === 'string') {
    const source = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
    problems.push({
      severity: 'error',
      message: 'The file holds no tokens in any known dialect.',
      source,
    });
  }
  return { problems, warnings: tokens.warnings(), tokenCount: tokens.all().length, tokens };
}

/** The problems that loading finds, and the breaches of each document's specification. */
export async function findStrictProblems(
  tokens: LoadedTokens,
  dialect?: Dialect,
): Promise<TokenProblem[]> {
  const problems = tokens.problems();
  const invalidAt = new Set(
    problems
      .filter(({ severity }) => severity === 'error')
      .map(({ source }) => JSON.stringify(source)),
  );

  const { definitions } = tokens.contents;
  const typeById = new Map(
    definitions.flatMap(({ path, type }) => (type ? [[toId(path), type]] : [])),
  );
  const prefixByFile = new Map(
    definitions.map(({ document, prefix = [] }) => [document.file, prefix]),
  );

  for (const [document, detected] of tokens.contents.dialects) {
    const prefix = prefixByFile.get(document.file) ?? [];
    const typeAt = (keys: readonly string[]): string | undefined =>
      typeById.get(toId([...prefix, ...keys]));
    // A resolver lists documents of other dialects.
    const name = [detected, dialect?.name].includes('resolver')
      ? detected
      : (dialect?.name ?? detected);
    for (const { keys, message, isWarning } of await violationsOf(document, name, typeAt)) {
      const isReported = keys.some((_, depth) =>
        invalidAt.has(JSON.stringify(document.locate(keys.slice(0, depth + 1)))),
      );
      if (!isReported)
        problems.push({
          severity: isWarning ? 'warning' : 'error',
          message,
          source: document.locate(keys),
        });
    }
  }
  return [...problems, ...aliasesOfOtherTypes(tokens)].sort(
    ({ source: first }, { source: second }) =>
      first.file.localeCompare(second.file) || first.line - second.line,
  );
}

async function violationsOf(
  document: TokenDocument,
  dialect: string,
  typeAt: (keys: readonly string[]) => string | undefined,
): Promise<Violation[]> {
  if (dialect === 'resolver') return checkResolver(document);
  if (dialect === 'design-md')
    return (await import('./design-md-rules.js')).checkDesignMd(document);
  if (dialect === 'dtcg') return checkDtcg(document, typeAt);
  return dialect === 'dtif' ? (await import('./dtif-rules.js')).checkDtif(document) : [];
}

function aliasesOfOtherTypes(tokens: LoadedTokens): TokenProblem[] {
  return tokens.all().flatMap((token): TokenProblem[] => {
    const { id, type, aliasOf } = token;
    const targetType = aliasOf === undefined ? null : (tokens.get(aliasOf)?.type ?? null);
    if (type === null || targetType === null || familyOf(type) === familyOf(targetType)) return [];
    const message = `Token ${id} has the type ${type}, but {${aliasOf ?? ''}} has the type ${targetType}. Make them agree.`;
    return [{ severity: 'error', message, source: token.source }];
  });
}
