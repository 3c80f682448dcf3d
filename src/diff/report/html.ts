import { renderDocument } from '../../html/document.js';
import { markup, type Markup } from '../../html/markup.js';
import { previewOf } from '../../html/preview.js';
import type { Token } from '../../tokens/token.js';
import { tokenOf, type TokenDiffResult } from '../changes.js';
import type { ReportOptions } from './options.js';
import { toView, type Note, type Row, type Section, type ValueRow } from './view.js';

export function formatDiffAsHtml(diff: TokenDiffResult, options: ReportOptions = {}): string {
  const { sources, headline, notes, sections } = toView(diff, options);
  const links = sections.map(({ key, title }) => markup`<a href="#${key}">${title}</a>`);
  return renderDocument({
    title: 'Token changes',
    stylesheets: ['samples.css', 'diff.css'],
    body: markup`<header>
<div><h1>Token changes</h1>${sources && markup`<p class="lead">From <code>${sources[0]}</code> to <code>${sources[1]}</code></p>`}</div>
${links.length > 0 && markup`<nav aria-label="Sections">${links}</nav>`}
</header>
<main>
<section aria-label="Summary"><p class="headline">${headline}</p>${notes.map(printNote)}</section>${sections.map(printSection)}
</main>`,
  });
}

function printSection({ key, title, rows }: Section): Markup {
  return markup`
<section id="${key}" aria-labelledby="${key}-title">
<h2 id="${key}-title">${title} (${rows.length})</h2>
<ul class="changes">${rows.map(printRow)}
</ul>
</section>`;
}

function printRow({ change, names, values, notes, why }: Row): Markup {
  const tokens = 'changes' in change ? [change.previous, change.next] : [tokenOf(change)];
  return markup`
<li><div><h3><code>${names.join(' → ')}</code></h3><span class="impact ${change.impact}">${change.impact}</span>${notes.map(printNote)}${
    why && markup`<p class="note">${why}</p>`
  }</div><div>${values.map((value) => printValue(value, tokens))}</div></li>`;
}

function printValue({ themes, sides, distance }: ValueRow, tokens: readonly Token[]): Markup {
  const figures = sides.map(({ text, value }, index) => {
    const { type = null, category = null } = tokens[index] ?? {};
    const preview = value
      ? previewOf({ type, category, css: value.css, value: value.value })
      : undefined;
    const side = sides.length > 1 && (index === 0 ? 'Before ' : 'After ');
    return markup`<figure>${preview}<figcaption>${side}<code>${text}</code></figcaption></figure>`;
  });
  const caption = [themes && `In ${themes}`, distance].filter(Boolean).join(': ');
  return markup`<div class="sides">${caption && markup`<p class="note">${caption}</p>`}${figures}</div>`;
}

function printNote({ label, items, more }: Note): Markup {
  const texts = items.map(({ text }) => markup` <code class="chip">${text}</code>`);
  return markup`<p class="note">${label}:${texts}${more > 0 && markup` ${more} more`}</p>`;
}
