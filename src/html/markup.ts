import { escapeMarkup } from '../../formatters/markup-text.js';
import { parseColor, toBytes } from '../values/color.js';

/** HTML that is safe to put in a page as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Markup[];

/** A template in which every string is text. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + print(contents[index])).join(''));
}

function print(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content === 'string') return escapeMarkup(content);
  if (typeof content === 'number') return content.toLocaleString('en');
  return content instanceof Markup ? content.text : content.map(print).join('');
}

/** A value, behind its swatch if it is a colour. The swatch is printed anew, never copied. */
export function valueWithSwatch(css: string): Markup {
  const color = parseColor(css);
  const paint = color && `rgb(${toBytes(color).slice(0, 3).join(' ')} / ${String(color.alpha)})`;
  return markup`<span class="value">${paint && markup`<span class="swatch" style="--page-paint: ${paint}"></span>`}<code>${css}</code></span>`;
}

export interface Column<Row> {
  readonly title: string;
  readonly isNumeric?: boolean;
  cell(row: Row): Content;
}

/** A table of the first rows, with the rest folded away beneath it. */
export function table<Row>(
  label: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  shown: number,
): Markup {
  const align = ({ isNumeric }: Column<Row>): Content => isNumeric && markup` class="number"`;
  const part = (name: string, some: readonly Row[]): Markup => markup`
<div class="scroll" role="group" tabindex="0" aria-label="${name}"><table>
<thead><tr>${columns.map((column) => markup`<th scope="col"${align(column)}>${column.title}</th>`)}</tr></thead>
<tbody>${some.map((row) => markup`\n<tr>${columns.map((column) => markup`<td${align(column)}>${column.cell(row)}</td>`)}</tr>`)}</tbody>
</table></div>`;

  const rest = rows.slice(shown);
  return markup`${part(label, rows.slice(0, shown))}${
    rest.length > 0 &&
    markup`<details><summary>${rest.length} more</summary>${part(`${label}, continued`, rest)}</details>`
  }`;
}

export function section(id: string, title: string, lead: Content, body: Content): Markup {
  return markup`
<section id="${id}" aria-labelledby="${id}-title">
<h2 id="${id}-title">${title}</h2>
<p class="lead">${lead}</p>${body}
</section>`;
}
