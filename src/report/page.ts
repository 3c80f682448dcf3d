import { GRADES } from '../engine/results.js';
import { count, printable } from '../../formatters/terminal-text.js';
import { groupBy } from '../data/group-by.js';
import { renderDocument } from '../html/document.js';
import { markup, Markup, section } from '../html/markup.js';
import { showPlace } from '../text/line-index.js';
import type { Report } from './report.js';
import {
  coverageSections,
  decisionsSection,
  rawValuesSection,
  summary,
  tokenSections,
} from './sections.js';
import { trendSection } from './trend.js';

const LINKS = {
  categories: 'Coverage',
  raw: 'Raw values',
  decisions: 'Decisions',
  unused: 'Tokens',
  trend: 'Trend',
  findings: 'Findings',
};

export function renderPage(report: Report): string {
  const { name, paths, fileCount, createdAt } = report;
  const scope = paths.join() === '.' ? '' : ` in ${paths.join(', ')}`;
  const sections = [
    summary,
    coverageSections,
    rawValuesSection,
    decisionsSection,
    tokenSections,
    trendSection,
    findingsSection,
  ];

  return renderDocument({
    title: `Design tokens in ${name}`,
    stylesheets: ['report.css'],
    script: 'findings.js',
    body: markup`<header>
<div><h1>Design tokens in ${name}</h1><p class="lead">${count(fileCount, 'file')}${scope}, measured by design-lint on ${createdAt.slice(0, 10)}</p></div>
<nav aria-label="Sections">${Object.entries(LINKS).map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>${sections.map((render) => render(report))}
</main>`,
  });
}

/** The findings travel as data, and the script shows a page of them at a time. */
function findingsSection({ findings }: Report): Markup {
  if (findings.length === 0) return section('findings', 'Findings', 'There are none.', false);
  const rules = [...groupBy(findings, ({ rule }) => rule)].sort(
    ([, first], [, second]) => second.length - first.length,
  );
  const byGrade = groupBy(findings, ({ grade }) => grade);
  const grades = GRADES.filter((grade) => byGrade.has(grade));
  const brokenFirst = findings.toSorted(
    (first, second) => Number(second.grade === 'broken') - Number(first.grade === 'broken'),
  );
  const rows = brokenFirst.map(({ file, line, column, rule, message, fixable, grade }) => [
    printable(showPlace(file, { line, column })),
    rule,
    printable(message),
    fixable,
    grade,
  ]);

  return section(
    'findings',
    'Findings',
    'All of them, including those that a baseline accepts.',
    markup`
<div class="filters" role="search">
<label>Search <input id="search" type="search" placeholder="A file, a value or a token"></label>
<label>Rule <select id="rule"><option value="">All rules</option>${rules.map(([rule, { length }]) => markup`<option value="${rule}">${rule} (${length})</option>`)}</select></label>
<label>Grade <select id="grade"><option value="">All grades</option>${grades.map((grade) => markup`<option value="${grade}">${grade} (${byGrade.get(grade)?.length ?? 0})</option>`)}</select></label>
<label class="check"><input id="fixable" type="checkbox"> Only those that <code>--fix</code> clears</label>
</div>
<div class="pager"><p id="status" role="status"></p><button id="previous" type="button">Previous</button><button id="next" type="button">Next</button></div>
<div class="scroll" role="group" tabindex="0" aria-label="List of findings"><table>
<thead><tr><th scope="col">Place</th><th scope="col">Finding</th><th scope="col">Rule</th><th scope="col">Grade</th></tr></thead>
<tbody id="rows"></tbody>
</table></div>
<noscript>The list needs JavaScript.</noscript>
<script id="data" type="application/json">${new Markup(JSON.stringify(rows).replaceAll('<', '\\u003c'))}</script>`,
  );
}
