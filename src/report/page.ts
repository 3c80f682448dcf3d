import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { count, printable } from '../../formatters/terminal-text.js';
import { GENERATED_MARK } from '../values/generated-mark.js';
import { groupBy } from '../values/group-by.js';
import { markup, Markup, section } from './markup.js';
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

/** One page that needs nothing beside it. Its policy lets it load nothing, and run only its own script. */
export function renderPage(report: Report): string {
  const script = readAsset('findings.js');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const { name, paths, fileCount, createdAt } = report;
  const scope = paths.join() === '.' ? '' : ` in ${paths.join(', ')}`;

  return markup`<!doctype html><!-- ${GENERATED_MARK} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Design tokens in ${name}</title>
<style>${new Markup(readAsset('page.css'))}</style>
</head>
<body>
<header>
<div><h1>Design tokens in ${name}</h1><p class="lead">${count(fileCount, 'file')}${scope}, measured by design-lint on ${createdAt.slice(0, 10)}</p></div>
<nav aria-label="Sections">${Object.entries(LINKS).map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>${[summary, coverageSections, rawValuesSection, decisionsSection, tokenSections, trendSection, findingsSection].map((render) => render(report))}
</main>
<script type="module">${new Markup(script)}</script>
</body>
</html>
`.text;
}

/** The findings travel as data, and the script shows a page of them at a time. */
function findingsSection({ findings }: Report): Markup {
  if (findings.length === 0) return section('findings', 'Findings', 'There are none.', false);
  const rules = [...groupBy(findings, ({ rule }) => rule)].sort(
    ([, first], [, second]) => second.length - first.length,
  );
  const rows = findings.map(({ file, line, column, rule, message, fixable }) => [
    printable(`${file}:${String(line)}:${String(column)}`),
    rule,
    printable(message),
    fixable,
  ]);

  return section(
    'findings',
    'Findings',
    'All of them, including those that a baseline accepts.',
    markup`
<div class="filters" role="search">
<label>Search <input id="search" type="search" placeholder="A file, a value or a token"></label>
<label>Rule <select id="rule"><option value="">All rules</option>${rules.map(([rule, { length }]) => markup`<option value="${rule}">${rule} (${length})</option>`)}</select></label>
<label class="check"><input id="fixable" type="checkbox"> Only those that <code>--fix</code> clears</label>
</div>
<div class="pager"><p id="status" role="status"></p><button id="previous" type="button">Previous</button><button id="next" type="button">Next</button></div>
<div class="scroll" role="group" tabindex="0" aria-label="List of findings"><table>
<thead><tr><th scope="col">Place</th><th scope="col">Finding</th><th scope="col">Rule</th><th scope="col">Fix</th></tr></thead>
<tbody id="rows"></tbody>
</table></div>
<noscript>The list needs JavaScript.</noscript>
<script id="data" type="application/json">${new Markup(JSON.stringify(rows).replaceAll('<', '\\u003c'))}</script>`,
  );
}

function readAsset(name: string): string {
  const root = path.dirname(createRequire(import.meta.url).resolve('design-lint/package.json'));
  // A browser hashes a script after it has turned CRLF into LF.
  return readFileSync(path.join(root, 'dist/src/report/browser', name), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );
}
