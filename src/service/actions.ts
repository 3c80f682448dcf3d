import type { Undecided } from '../engine/choices.js';
import type { Decision } from '../meaning/habits.js';
import type { Fix } from '../parsers/edits.js';
import { decisionFor, questionOf, record } from '../project/review/decisions.js';
import type { Range } from '../text/range.js';
import { disableFor } from './disable.js';
import { fix, lint, sourcesOf } from './lint.js';
import type { Finding, Source, Unsaved } from './messages.js';
import type { Session } from './session.js';
import { referenceTo } from './token-facts.js';

const MAX_FINDINGS = 5;
const MAX_DECISIONS = 3;

/** A decision, with the key of the choice that it settles. */
export interface KeyedDecision extends Decision {
  readonly key: string;
}

export type Action = { readonly title: string; readonly finding: Finding } & (
  | { readonly kind: 'fix' | 'suggestion' | 'disable'; readonly fix: Fix }
  | { readonly kind: 'decision'; readonly decision: KeyedDecision }
);

/** What can be done about the findings that touch a range, the likeliest first. */
export async function listActions(
  session: Session,
  { range: [start, end], ...source }: Source & { range: Range },
): Promise<Action[]> {
  const all = await lint(session, source);
  const findings = all
    .filter(({ range }) => range[0] <= end && start <= range[1])
    .slice(0, MAX_FINDINGS);
  const isCode = session.covers(source.file);
  const mayBeOpen = isCode && findings.some((finding) => !finding.fix);
  const { usage } = mayBeOpen
    ? await session.linter.check(source.text, source.file, session.scope, { tracksUsage: true })
    : {};

  const actions: Action[] = [];
  const disables = new Map<string, Action | undefined>();
  for (const finding of findings) {
    if (finding.fix)
      actions.push({ kind: 'fix', title: titleOf(finding), fix: finding.fix, finding });
    for (const { desc, fix: edit } of finding.suggestions ?? [])
      actions.push({ kind: 'suggestion', title: desc.replace(/\.$/, ''), fix: edit, finding });

    const choice = usage?.undecided?.find(
      ({ line, column }) => line === finding.line && column === finding.column,
    );
    if (choice) actions.push(...decisionsAbout(choice, finding, session));

    const key = `${String(finding.line)} ${finding.ruleId}`;
    if (disables.has(key) || !isCode) continue;
    const edit = await disableFor(finding, source, (text) => lint(session, { ...source, text }));
    disables.set(
      key,
      edit && {
        kind: 'disable',
        title: `Disable ${finding.ruleId} for this line`,
        fix: edit,
        finding,
      },
    );
  }
  return [...actions, ...[...disables.values()].filter((action) => action !== undefined)];
}

/** The answers of `--review` that need nothing typed. */
function decisionsAbout(choice: Undecided, finding: Finding, { config }: Session): Action[] {
  const { key, value, property, equal, candidates, isOpen, isAnswered, unreached } = choice;
  if (isAnswered || unreached !== undefined) return [];
  const places = `every ${value} as ${property}, in the whole project`;
  const answer = (title: string, decision: Decision): Action => ({
    kind: 'decision',
    title,
    finding,
    decision: { ...decision, key },
  });

  // An equal token that is not just one of several is held back by a check, which no answer lifts.
  const ids = isOpen ? equal : candidates.filter((id) => !equal.includes(id));
  const tokens = ids.slice(0, MAX_DECISIONS).flatMap((id) => config.tokens.get(id) ?? []);
  return [
    ...tokens.map((token) => {
      const change = isOpen ? '' : ` (${token.css ?? ''})`;
      const decision = decisionFor(choice, token.id, { places: [choice] });
      return answer(`Use ${referenceTo(token)}${change} for ${places}`, decision);
    }),
    answer(`Keep ${places}`, { ...questionOf(choice), keep: true }),
  ];
}

function titleOf({ message }: Finding): string {
  return /^(Use .+?) instead of /s.exec(message)?.[1] ?? `Fix: ${message}`;
}

export async function recordDecision(
  { config }: Session,
  { decision }: { file: string; decision: Decision },
): Promise<true> {
  const { token, keep, always } = decision;
  await record(config, { decisions: [{ ...questionOf(decision), token, keep, always }] });
  return true;
}

/** The files that a recorded decision changes. None is written. */
export async function settleChoice(
  session: Session,
  { key, unsaved }: { file: string; key: string; unsaved: Unsaved },
): Promise<(Source & { fixed: string })[]> {
  const changed: (Source & { fixed: string })[] = [];
  for await (const source of sourcesOf(session, unsaved)) {
    if (!session.covers(source.file)) continue;
    const { text: fixed } = await fix(session, source, { fixesOnly: [key] });
    if (fixed !== source.text) changed.push({ ...source, fixed });
  }
  return changed;
}
