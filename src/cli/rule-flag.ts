import { parse } from 'yaml';
import { reasonOf } from '../config/config-error.js';
import type { RuleSettings } from '../config/config.js';
import { UsageError } from './terminal.js';

const EXAMPLE = 'Write it as "design-token/spacing: [error, { base: 4 }]".';

/** Reads `--rule` flags: `name: severity`, `name=severity`, `name: [severity, options]` or JSON. */
export function parseRuleFlags(flags: readonly string[]): RuleSettings {
  return Object.fromEntries(flags.flatMap((flag) => Object.entries(parseFlag(flag))));
}

function parseFlag(flag: string): RuleSettings {
  const text = flag.trim();
  if (!/[:=]/.test(text)) throw new UsageError(`--rule ${flag} has no severity. ${EXAMPLE}`);

  // YAML's flow style reads JSON too, and needs no quotes; it only wants a space after a colon.
  const spaced = text.replace(/"[^"]*"|'[^']*'|[:=]/g, (match) =>
    match.length === 1 ? ': ' : match,
  );
  try {
    return parse(text.startsWith('{') ? spaced : `{${spaced}}`) as RuleSettings;
  } catch (cause) {
    throw new UsageError(
      `--rule ${flag} cannot be read: ${reasonOf(cause).split(' at line')[0] ?? ''}. ${EXAMPLE}`,
      { cause },
    );
  }
}
