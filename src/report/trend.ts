import type { EntropyScore } from '../engine/dsql.js';
import { markup, section, table, type Markup } from '../html/markup.js';
import type { Report } from './report.js';

const CHART = { width: 1000, height: 190, left: 48, right: 16, top: 12, bottom: 28 };
/** The axis starts and ends on a multiple of this, so that a small change does not look like a leap. */
const AXIS_STEP = 10;

export function trendSection({ history, score, createdAt }: Report): Markup {
  const [first] = history;
  if (!first) {
    return section(
      'trend',
      'Trend',
      markup`No score is recorded yet. <code>design-lint report --record</code> adds one each time it runs.`,
      false,
    );
  }

  const scores = [...history, { ...score, recordedAt: createdAt }];
  const summary = `Coverage went from ${String(first.overall)}% on ${dayOf(first)} to ${String(score.overall)}% now.`;
  const columns = [
    { title: 'Date', cell: dayOf },
    {
      title: 'Coverage',
      isNumeric: true,
      cell: ({ overall }: EntropyScore) => `${overall.toFixed(1)}%`,
    },
    { title: 'Raw values', isNumeric: true, cell: ({ raw }: EntropyScore) => raw },
  ];
  const figures = table('Recorded scores', columns, scores.toReversed(), scores.length);
  return section(
    'trend',
    'Trend',
    summary,
    markup`${chart(scores, summary)}<details><summary>The scores</summary>${figures}</details>`,
  );
}

function dayOf({ recordedAt = '' }: EntropyScore): string {
  return recordedAt.slice(0, 10);
}

function chart(scores: readonly EntropyScore[], label: string): Markup {
  const { width, height, left, right, top, bottom } = CHART;
  const values = scores.map(({ overall }) => overall);
  const low = Math.min(100 - AXIS_STEP, Math.floor(Math.min(...values) / AXIS_STEP) * AXIS_STEP);
  const high = Math.max(low + AXIS_STEP, Math.ceil(Math.max(...values) / AXIS_STEP) * AXIS_STEP);
  const xOf = (index: number): string =>
    (left + (index / (values.length - 1)) * (width - left - right)).toFixed(1);
  const yOf = (value: number): string =>
    (top + ((high - value) / (high - low)) * (height - top - bottom)).toFixed(1);
  const end = xOf(values.length - 1);

  const grid = [low, (low + high) / 2, high].map(
    (value) =>
      markup`<path class="grid" d="M${xOf(0)} ${yOf(value)}H${end}"/><text x="${left - 8}" y="${yOf(value)}" dy="4" text-anchor="end">${value}%</text>`,
  );
  return markup`
<svg class="chart" viewBox="0 0 ${String(width)} ${String(height)}" role="img" aria-label="${label}">${grid}
<polyline points="${values.map((value, index) => `${xOf(index)},${yOf(value)}`).join(' ')}"/>
${values.map((value, index) => markup`<circle cx="${xOf(index)}" cy="${yOf(value)}" r="3.5"/>`)}
<text x="${xOf(0)}" y="${height - 6}">${scores[0] && dayOf(scores[0])}</text><text x="${end}" y="${height - 6}" text-anchor="end">now</text>
</svg>`;
}
