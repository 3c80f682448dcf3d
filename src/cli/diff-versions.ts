import { showPath } from '../config/config-error.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { readText } from '../config/files/text-file.js';
import type { ParserDiagnostic } from '../diff/diagnostics.js';
import { acceptTokens, showDiagnostic } from '../diff/sources/accept.js';
import { loadVersion } from '../diff/sources/files.js';
import type { TokenSourceLabel, TokenSourcePort } from '../diff/sources/port.js';
import { TokenVersion } from '../diff/token-version.js';
import type { Workspace } from '../project/workspace.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { UsageError } from './terminal.js';

/** Two paths. A config, if there is one, says which tokens are private and how code names them. */
export function versionsInFiles(
  [previous = '', next = '']: readonly string[],
  config: ResolvedConfig | undefined,
  workspace: Workspace,
): TokenSourcePort {
  const { cwd } = workspace;
  const describe = (side: TokenSourceLabel): string => (side === 'previous' ? previous : next);
  const onDiagnostic = (diagnostic: ParserDiagnostic): void =>
    workspace.warn(showDiagnostic(diagnostic, cwd));
  return {
    describe,
    async load(side) {
      const options = { cwd, allowInvalid: true, onDiagnostic };
      const version = await loadVersion(describe(side), options, config?.tokenOptions ?? {});
      // Some other file, given by mistake, would show as every token added or removed.
      const holdsOtherData =
        version.model.contents.definitions.length === 0 && !(await isBlank(version));
      if (holdsOtherData)
        throw new UsageError('It holds no tokens in any known dialect. Check the path.');
      return version;
    },
  };
}

async function isBlank({ model }: TokenVersion): Promise<boolean> {
  const texts = await Promise.all(Array.from(model.files, readText));
  return model.contents.dialects.size > 0 || texts.every((text) => /^[\s{}]*$/.test(text));
}

/** The configured tokens, as a commit has them and as they are now. */
export async function versionsAround(
  ref: string,
  config: ResolvedConfig,
  workspace: Workspace,
): Promise<TokenSourcePort> {
  const { cwd } = workspace;
  const past = await (await import('../project/git/revision.js')).loadTokensAt(ref, config);
  for (const file of past.untracked)
    workspace.warn(`${showPath(file, cwd)} is not in git, so changes to it are not seen.`);

  const toVersion = (
    label: string,
    tokens: LoadedTokens,
    relocate?: (file: string) => string,
  ): TokenVersion => {
    const onDiagnostic = ({ file, ...diagnostic }: ParserDiagnostic): void =>
      workspace.warn(
        `In ${label}, ${showDiagnostic({ ...diagnostic, file: file && (relocate?.(file) ?? file) }, cwd)}`,
      );
    acceptTokens(
      label,
      { problems: tokens.faults(), warnings: [] },
      { allowInvalid: true, onDiagnostic },
    );
    return new TokenVersion(label, tokens, relocate);
  };
  const versions = {
    previous: toVersion(ref, past.tokens, past.relocate),
    next: toVersion('the work tree', config.tokens),
  };
  return { load: (side) => versions[side], describe: (side) => versions[side].source };
}
