import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { readText } from '../../config/files/text-file.js';
import { createTokenHost } from '../../config/tokens/token-host.js';
import { MAX_PASSES } from '../../engine/fix-passes.js';
import { toResult, type LintMessage, type LintResult } from '../../engine/results.js';
import { runAudit } from '../../engine/run-audit.js';
import { applyFixes } from '../../parsers/edits.js';
import { isInstalled } from '../../text/package-paths.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { locatorFor } from '../../tokens/read/carriers/locations.js';
import type { SourceLocation } from '../../tokens/token.js';
import { findRepositoryRoot } from '../git/repository.js';
import type { Scope } from '../scope.js';
import { openSourceFile, writeFailure } from '../files/source-file.js';
import { createTokenLookup } from './token-lookup.js';
import { mergeResults, toTokenResults } from './token-results.js';

export interface AuditOptions {
  readonly cwd: string;
  readonly shouldFix?: (message: LintMessage) => boolean;
  readonly dryRun?: boolean;
  readonly usedIds?: ReadonlySet<string>;
  /** Texts that stand in for token files. They are checked, and never fixed. */
  readonly unsaved?: ReadonlyMap<string, string>;
}

/** Reports invalid tokens and runs the token rules; with `shouldFix`, corrects the token files. */
export async function auditTokens(
  scope: Scope,
  config: ResolvedConfig,
  options: AuditOptions,
): Promise<LintResult[]> {
  const { cwd, shouldFix, dryRun } = options;
  const originals = new Map<string, Promise<string>>();
  const originalOf = (file: string): Promise<string> => {
    const text = originals.get(file) ?? readText(file).catch(() => '');
    originals.set(file, text);
    return text;
  };
  const locateInConfig = locateNames(config.file, await originalOf(config.file));

  const audit = async (
    tokens: LoadedTokens,
    texts: ReadonlyMap<string, string>,
  ): Promise<LintResult[]> => {
    const findings = await runAudit({
      tokens,
      usedIds: options.usedIds,
      findToken: createTokenLookup(tokens, config.directory, createTokenHost(cwd, texts)),
      files: [...tokens.files, config.file],
      rulesFor: (file) => config.ruleTable.tokenRulesFor(scope.relative(file)),
      placeInConfig: locateInConfig,
      textOf: async (file) => texts.get(file) ?? originalOf(file),
    });
    return mergeResults([...toTokenResults(tokens.problems()), ...findings]).map((result) =>
      isBorrowed(result.filePath, config.directory) ? withoutFixes(result) : result,
    );
  };

  if (options.unsaved) return audit(await config.reloadTokens(options.unsaved), options.unsaved);
  const unfixed = await audit(config.tokens, new Map());
  if (!shouldFix || unfixed.every(({ messages }) => !messages.some(({ fix }) => fix)))
    return unfixed;

  // The offsets of fixes have to be those of the files as they are now, not as they were loaded.
  let texts = new Map(
    await Promise.all(
      [...config.tokens.files].map(async (file) => [file, await originalOf(file)] as const),
    ),
  );
  const before = await config.reloadTokens(texts);
  let results = await audit(before, texts);

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = new Map(texts);
    for (const { filePath, messages } of results) {
      const fixes = messages.filter(shouldFix).flatMap(({ fix }) => fix ?? []);
      const text = texts.get(filePath);
      if (text !== undefined) next.set(filePath, applyFixes(text, fixes).text);
    }
    if ([...next].every(([file, text]) => text === texts.get(file))) break;

    const tokens = await config.reloadTokens(next).catch(() => undefined);
    if (!tokens || !resolveAlike(before, tokens)) break;
    [texts, results] = [next, await audit(tokens, next)];
  }

  const outputs: LintResult[] = [];
  for (const [file, text] of texts) {
    const original = await originalOf(file);
    if (text === original) continue;
    const failure = dryRun ? undefined : await save(file, original, text);
    if (failure)
      results = [
        ...results.filter(({ filePath }) => filePath !== file),
        ...unfixed.filter(({ filePath }) => filePath === file),
      ];
    outputs.push(failure ? toResult(file, [failure]) : toResult(file, [], text));
  }
  return mergeResults([...results, ...outputs]);
}

/** Whether a file is another project's: installed, or in a submodule. */
function isBorrowed(file: string, directory: string): boolean {
  const [own, its] = [findRepositoryRoot(directory), findRepositoryRoot(path.dirname(file))];
  const isInSubmodule = own !== undefined && its !== undefined && its !== own && isInside(own, its);
  return isInSubmodule || isInstalled(path.relative(directory, file));
}

function withoutFixes({ filePath, messages }: LintResult): LintResult {
  return toResult(
    filePath,
    messages.map((message) => ({ ...message, fix: undefined })),
  );
}

function locateNames(file: string, text: string): (name: string) => SourceLocation {
  const locate = locatorFor(file, text);
  return (name) => {
    const start = text.indexOf(name);
    return start < 0 ? locate(0, 0) : locate(start, start + name.length);
  };
}

function resolveAlike(before: LoadedTokens, after: LoadedTokens): boolean {
  return before.themes.every((theme) =>
    before.all(theme).every((token) => {
      const changed = after.get(token.id, theme);
      return changed !== undefined && before.keyOf(token) === after.keyOf(changed);
    }),
  );
}

async function save(
  file: string,
  original: string,
  text: string,
): Promise<LintMessage | undefined> {
  try {
    await (await openSourceFile(file, original)).save(text);
    return undefined;
  } catch (error) {
    return writeFailure(error);
  }
}
