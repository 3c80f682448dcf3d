import type { Declaration, SourceNode } from '../../parsers/nodes.js';
import type { Surroundings } from '../../safety/surroundings.js';
import { LineIndex } from '../../text/line-index.js';
import type { Range } from '../../text/range.js';
import type { ValuePart } from '../../values/parts.js';
import { generalRole, ROLE_NOUNS } from '../../values/roles.js';
import { lintSource, type LintJob } from '../lint-source.js';
import type { LintMessage } from '../results.js';
import { candidatesOf, type Candidate } from './candidates.js';
import type { Trace } from './trace.js';

export interface LineExplanation {
  readonly surroundings: Surroundings;
  /** A sentence for each style on the line. */
  readonly read: readonly string[];
  readonly literals: readonly LiteralExplanation[];
  /** Those that are reported on the line, and those about the whole file. */
  readonly findings: readonly LintMessage[];
  /** Those of all lines, which a baseline counts together. */
  readonly allFindings: readonly LintMessage[];
  readonly dropped: Trace['dropped'];
}

export interface LiteralExplanation {
  /** As it is written. */
  readonly text: string;
  readonly column: number;
  readonly noun: string;
  readonly ruleId?: string;
  readonly theme?: string;
  /** Why no finding is made of it. */
  readonly passes?: string;
  readonly candidates: readonly Candidate[];
}

/** Lints a text as any run does, and tells what was seen and decided on one line. */
export async function explainLine(
  text: string,
  line: number,
  job: LintJob,
): Promise<LineExplanation> {
  const trace: Trace = { nodes: [], judgements: [], dropped: [] };
  const { messages, usage } = await lintSource(text, { ...job, trace });
  const lines = new LineIndex(text);
  const isOnLine = ([start, end]: Range): boolean =>
    lines.locate(start).line <= line && line <= lines.locate(end).line;
  const isAbout = (message: LintMessage): boolean =>
    message.line <= line && line <= message.endLine;
  const named = (part: ValuePart): Pick<LiteralExplanation, 'text' | 'column' | 'noun'> => ({
    text: text.slice(...part.range),
    column: lines.locate(part.range[0]).column,
    noun: ROLE_NOUNS[part.role],
  });

  const nodes = trace.nodes.filter(({ range }) => isOnLine(range));
  const judged = trace.judgements.filter(({ part }) => isOnLine(part.range));
  const unjudged = nodes
    .flatMap((node) => (node.type === 'Declaration' ? node.parts : []))
    .filter((part) => isOnLine(part.range) && !judged.some((other) => other.part === part))
    // A whole that no rule is for is judged in its pieces.
    .filter((part) => !judged.some((other) => other.part.whole === part));

  const literals = [
    ...judged.map((judgement) => ({
      ...named(judgement.part),
      ruleId: judgement.ruleId,
      theme: judgement.theme,
      passes: typeof judgement.outcome === 'string' ? judgement.outcome : undefined,
      candidates: candidatesOf(judgement, job.meaning),
    })),
    ...unjudged.map((part) => ({ ...named(part), passes: whyNoRule(part, job), candidates: [] })),
  ];
  return {
    surroundings: await job.survey(text),
    read: nodes.flatMap((node) => describe(node, text, job) ?? []),
    literals: literals.sort((first, second) => first.column - second.column),
    findings: usage ? messages.filter(isAbout) : messages,
    allFindings: messages,
    dropped: trace.dropped.filter(({ message }) => isAbout(message)),
  };
}

function whyNoRule({ role }: ValuePart, { tokens }: LintJob): string {
  return tokens.index(generalRole(role)).tokens.length === 0
    ? `There is no ${ROLE_NOUNS[role]} token.`
    : `No rule for a ${ROLE_NOUNS[role]} is on for this file.`;
}

function describe(node: SourceNode, text: string, job: LintJob): string | undefined {
  if (node.type === 'Declaration') return describeDeclaration(node, job);
  if (node.type !== 'TokenMember') return undefined;
  const token = job.tokens.byMembers(node.members);
  const what = token?.isBuiltIn ? "of Tailwind's own theme" : `the token ${token?.id ?? ''}`;
  return `${text.slice(...node.range)} is ${token ? what : 'no token'}.`;
}

function describeDeclaration(declaration: Declaration, { tokens }: LintJob): string {
  const { property, value, parts, references } = declaration;
  const around = declaration.preludes().filter(Boolean).join(' ');
  const facts = references.map(({ name }) => {
    const token = tokens.byVariable(name);
    return `${name} is ${token ? `the token ${token.id}` : 'no token'}.`;
  });
  if (parts.length + references.length === 0)
    facts.push(
      'It holds no design value: zero, keywords and percentages are none, nor are sizes and positions.',
    );
  return [`${property}: ${value}${around && `, in ${around}`}.`, ...facts].join(' ');
}
