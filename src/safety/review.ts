import type { Fix } from '../parsers/edits.js';
import type { Grounds, ParsedDeclaration } from '../parsers/nodes.js';
import { lastAtOrBefore } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import type { ValuePart } from '../values/parts.js';
import { findContrastLosses, type TokenFix } from './contrast.js';
import type { Guard } from './guard.js';

/** A fix, and the range of its finding. */
export interface ReportedFix {
  readonly fix: Fix;
  readonly range: Range;
  readonly grounds?: Grounds;
}

export interface Withdrawal {
  readonly reason: string;
  /** Whether the edit is still offered as a suggestion. */
  readonly isDoubt: boolean;
}

const VARIABLE = /(?<=var\(\s*)--[\p{L}\p{N}_-]+|[$@][\p{L}\p{N}_-]+/gu;

/**
 * The last word on a file's fixes, whichever rule made them and however. Only here is it known
 * which of them are made together.
 */
export function reviewFixes(
  fixes: readonly ReportedFix[],
  declarations: readonly ParsedDeclaration[],
  guard: Guard,
): Map<Fix, Withdrawal> {
  const { tokens, text } = guard.file;
  const refusal = guard.objectionToEditing();
  if (refusal) return new Map(fixes.map(({ fix }) => [fix, { reason: refusal, isDoubt: false }]));

  const withdrawals = new Map<Fix, Withdrawal>();
  const tokenFixes: TokenFix[] = [];
  for (const { fix, range, grounds } of fixes) {
    const replaced = text.slice(...fix.range);
    const added = (fix.text.match(VARIABLE) ?? []).filter((name) => !replaced.includes(name));
    const token = added.map((name) => tokens.byVariable(name)).find(Boolean);
    const place = token && (literalAt(range, declarations) ?? literalAt(fix.range, declarations));
    if (!token || !place) continue;

    const isCustomProperty = added.includes(token.references.css ?? '');
    const references = isCustomProperty
      ? { css: token.references.css, channels: token.references.channels }
      : token.references;
    const { rewrite, reason } = guard.propose(place.declaration, place.part, {
      references,
      grounds,
    });
    if (reason !== undefined) withdrawals.set(fix, { reason, isDoubt: rewrite !== undefined });
    // A token that takes the place of both twins changes no colour.
    else if (grounds !== 'twin') tokenFixes.push({ fix, token, start: place.part.range[0] });
  }

  for (const [fix, reason] of findContrastLosses(tokenFixes, declarations, tokens))
    withdrawals.set(fix, { reason, isDoubt: true });
  return withdrawals;
}

/** The literal that has a range, or else the first inside it. `declarations` are in source order. */
function literalAt(
  [start, end]: Range,
  declarations: readonly ParsedDeclaration[],
): { declaration: ParsedDeclaration; part: ValuePart } | undefined {
  const index = lastAtOrBefore(
    declarations.length,
    (at) => declarations[at]?.range[0] ?? 0,
    end - 1,
  );
  const declaration = declarations[index];
  const inside =
    declaration?.parts.filter(({ range }) => start <= range[0] && range[1] <= end) ?? [];
  const part = inside.find(({ range }) => range[0] === start && range[1] === end) ?? inside[0];
  return declaration && part && { declaration, part };
}
