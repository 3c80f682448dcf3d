import {
  markup,
  section,
  table,
  valueWithSwatch,
  type Column,
  type Markup,
} from '../html/markup.js';
import { describeBlindSpots } from '../project/tokens/blind-spots.js';
import { isCategory, ROLE_NOUNS } from '../values/roles.js';
import type { Coverage } from './coverage.js';
import type { AmbiguousValue, RawValue } from './raw-values.js';
import type { Report, ReportedToken } from './report.js';

const ROWS = 12;
const MAX_VALUES = 200;
const MAX_CANDIDATES = 4;

export function summary({
  score,
  findings,
  ambiguous,
  unused,
  tokenCount,
  history,
}: Report): Markup {
  const fixable = findings.filter((finding) => finding.fixable).length;
  const share = findings.length > 0 ? Math.floor((fixable / findings.length) * 100) : 0;
  const undecided = ambiguous.reduce((sum, { count }) => sum + count, 0);
  const change = score.overall - (history.at(-1)?.overall ?? score.overall);
  const trend =
    Math.abs(change) >= 0.05 &&
    `; ${change > 0 ? 'up' : 'down'} ${Math.abs(change).toFixed(1)} since the last record`;

  const card = (title: string, figure: Markup, note: Markup): Markup =>
    markup`<div><dt>${title}</dt><dd class="figure">${figure}</dd><dd>${note}</dd></div>`;
  return markup`
<dl class="cards">
${card('Token coverage', markup`${score.overall}%`, markup`${score.tokens} of ${score.tokens + score.raw} design values are tokens${trend}`)}
${card('Cleared by --fix', markup`${fixable}`, markup`${share}% of ${findings.length} findings, with no change to the page`)}
${card('Decisions to make', markup`${ambiguous.length}`, undecided > 0 ? markup`would let it clear ${undecided} more` : markup`no value is ambiguous`)}
${card('Unused tokens', markup`${unused.length}`, markup`of ${tokenCount} in the set`)}
</dl>`;
}

export function coverageSections({ categories, folders, unchecked }: Report): Markup {
  const columns = (title: string, name: (row: Coverage) => Markup | string): Column<Coverage>[] => [
    { title, cell: name },
    {
      title: 'Coverage',
      cell: ({ score }) =>
        markup`<span class="meter"><span class="bar"><span style="width: ${String(score)}%"></span></span>${score.toFixed(1)}%</span>`,
    },
    { title: 'Tokens', isNumeric: true, cell: ({ tokens }) => tokens },
    { title: 'Raw', isNumeric: true, cell: ({ raw }) => raw },
  ];
  const byCategory = table(
    'Coverage by category',
    columns('Category', ({ name }) => nounOf(name)),
    categories,
    ROWS,
  );
  const byFolder = table(
    'Coverage by folder',
    columns('Folder', ({ name }) => markup`<code>${name}</code>`),
    folders,
    ROWS,
  );
  return markup`<div class="pair">
${section('categories', 'By category', ['Only categories that have tokens count.', ...describeBlindSpots(unchecked)].join(' '), categories.length > 0 && byCategory)}
${section('folders', 'By folder', 'The folders with the most raw values come first.', folders.length > 0 && byFolder)}
</div>`;
}

const VALUE_COLUMNS: Column<Omit<RawValue, 'nearest'>>[] = [
  { title: 'Times', isNumeric: true, cell: ({ count }) => count },
  { title: 'Category', cell: ({ category }) => nounOf(category) },
  { title: 'Value', cell: ({ value }) => valueWithSwatch(value) },
];

export function rawValuesSection({ rawValues }: Report): Markup {
  if (rawValues.length === 0)
    return section('raw', 'Commonest raw values', 'There are none.', false);
  const columns: Column<RawValue>[] = [
    ...VALUE_COLUMNS,
    {
      title: 'Nearest token',
      cell: ({ nearest }) => (nearest ? valueWithSwatch(nearest.css) : 'none is near'),
    },
    { title: 'Its name', cell: ({ nearest }) => markup`<code>${nearest?.id}</code>` },
    {
      title: 'Distance',
      cell: ({ nearest }) =>
        nearest ? (nearest.distance ?? markup`<span class="good">equal</span>`) : '',
    },
  ];
  const lead = 'A value that is common and far from every token may be a token that the set lacks.';
  return section(
    'raw',
    'Commonest raw values',
    lead,
    table('Raw values', columns, rawValues.slice(0, MAX_VALUES), ROWS),
  );
}

export function decisionsSection({ ambiguous }: Report): Markup {
  if (ambiguous.length === 0)
    return section(
      'decisions',
      'Decisions',
      'No raw value is waiting for a choice between tokens.',
      false,
    );
  const candidates: Column<AmbiguousValue> = {
    title: 'Tokens with this value',
    cell: ({ candidates: ids }) =>
      markup`${ids.slice(0, MAX_CANDIDATES).map((id) => markup`<code class="chip">${id}</code> `)}${
        ids.length > MAX_CANDIDATES &&
        markup`<details class="inline"><summary>${ids.length - MAX_CANDIDATES} more</summary>${ids.slice(MAX_CANDIDATES).map((id) => markup`<code class="chip">${id}</code> `)}</details>`
      }`,
  };
  const example = JSON.stringify(ambiguous[0]?.candidates[0] ?? '');
  const lead = markup`It is not clear which token each of these means. Choose with <code>design-lint --review</code>, or in the config, as in <code>"prefer": [${example}]</code>.`;
  return section(
    'decisions',
    'Decisions',
    lead,
    table('Ambiguous values', [...VALUE_COLUMNS, candidates], ambiguous, ROWS),
  );
}

export function tokenSections({ unused, deprecated }: Report): Markup {
  const name: Column<ReportedToken> = {
    title: 'Token',
    cell: ({ id }) => markup`<code>${id}</code>`,
  };
  const unusedTable = table(
    'Unused tokens',
    [name, { title: 'Value', cell: ({ css }) => valueWithSwatch(css ?? '') }],
    unused,
    ROWS,
  );
  const deprecatedTable = table(
    'Deprecated tokens',
    [
      name,
      {
        title: 'Replacement',
        cell: ({ replacement }) => (replacement ? markup`<code>${replacement}</code>` : 'none'),
      },
      { title: 'Uses', isNumeric: true, cell: ({ uses }) => uses },
    ],
    deprecated,
    ROWS,
  );
  return markup`<div class="${unused.length > 0 && deprecated.length > 0 ? 'pair' : 'stack'}">
${section('unused', 'Unused tokens', unused.length > 0 ? 'No file in this report uses them, directly or through another token.' : 'Every token is used.', unused.length > 0 && unusedTable)}
${section('deprecated', 'Deprecated tokens', deprecated.length > 0 ? 'One with no uses left can go.' : 'No token is deprecated.', deprecated.length > 0 && deprecatedTable)}
</div>`;
}

function nounOf(category: string): string {
  const noun = isCategory(category) ? ROLE_NOUNS[category] : category;
  return noun.charAt(0).toUpperCase() + noun.slice(1);
}
