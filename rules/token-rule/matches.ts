import { matchTokens, type AuditContext } from '../../src/engine/rule-api.js';
import { mainEntries, type LiveEntry } from './selection.js';

/** The tokens that globs match. Matching none is reported, since the rule would then check nothing. */
export function matchedEntries(match: readonly string[], context: AuditContext): LiveEntry[] {
  const matches = matchTokens(match);
  const entries = mainEntries(context.tokens).filter(({ id }) => matches(id));
  if (entries.length === 0)
    context.report({ message: `No token matches ${match.join(' or ')}. Check the glob.` });
  return entries;
}
