import type { ResolvedConfig } from '../../config/resolved-config.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { componentOr } from '../../text/component-files.js';
import { variablesReadIn } from '../../text/variable-reads.js';
import { findSpellings, mostMatches, settingFor } from '../../tokens/names/find-spellings.js';

/** Enough files to see how a project spells its variables, and few enough to read twice. */
const SAMPLE_SIZE = 100;
const MAY_READ_VARIABLES = componentOr('[sp]?css', 'less');

/** Fewer variables that end like tokens may be those of one component. */
const LEAST_MATCHES = 3;

/**
 * A warning if the code reads the tokens under other names than those that fixes would write. It is
 * for a config whose set-up has never been checked.
 */
export function findNamingHint(
  { tokens, setup }: ResolvedConfig,
  files: readonly string[],
): string | undefined {
  if (setup.verdicts.length > 0) return undefined;
  if (![...tokens.variables()].some((name) => tokens.isAssumed(name))) return undefined;

  const read = sampleVariables(files);
  const strange = [...read].filter((name) => !tokens.variables().has(name));
  if (strange.length < LEAST_MATCHES || mostMatches(tokens, strange) < LEAST_MATCHES)
    return undefined;
  const [rival] = findSpellings(tokens, read).rivals;
  const [example] = rival?.matches ?? [];
  if (!rival || !example || rival.matches.length < LEAST_MATCHES) return undefined;

  const setting = settingFor(rival.spelling);
  const remedy = setting
    ? `set "references": { "css": ${setting} } in the config`
    : 'run "design-lint --learn"';
  return `The code reads ${example.theirs} where a fix would write ${example.token.variable ?? ''}, and so for other tokens. To match it, ${remedy}.`;
}

function sampleVariables(files: readonly string[]): Set<string> {
  const sheets = files.filter((file) => MAY_READ_VARIABLES.test(file));
  const step = Math.ceil(sheets.length / SAMPLE_SIZE);
  return new Set(
    sheets
      .filter((_, index) => index % step === 0)
      .flatMap((file) => variablesReadIn(textOrNothing(file))),
  );
}
