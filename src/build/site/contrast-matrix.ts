import { markup, section, type Markup } from '../../html/markup.js';
import { MINIMUM_CONTRAST, showRatio } from '../../values/contrast.js';
import type { Surface } from '../../values/roles.js';
import { colorsAmong, contrastOf, type ColorToken } from '../color-pairs.js';
import type { BuildToken } from '../plugin-api.js';

const MAX_ROWS = 24;
const MAX_COLUMNS = 16;

/** Text colours on backgrounds. Where the names do not say which is which, every colour is both. */
export function contrastSection(tokens: readonly BuildToken[]): Markup | undefined {
  const colors = colorsAmong(tokens).filter(
    ({ token, color }) => !token.deprecated && color.alpha > 0,
  );
  if (colors.length < 2) return undefined;

  const [texts, backgrounds] = [candidatesFor('text', colors), candidatesFor('background', colors)];
  const [rows, columns] = [mostGeneral(texts, MAX_ROWS), mostGeneral(backgrounds, MAX_COLUMNS)];
  const isCut = rows.length < texts.length || columns.length < backgrounds.length;

  return section(
    'contrast',
    'Contrast',
    markup`Text colours down, backgrounds across, with the WCAG 2 ratio and the level that it reaches.${
      isCut &&
      markup` These are the ${rows.length} of ${texts.length} text colours and the ${columns.length} of ${backgrounds.length} backgrounds with the shortest paths.`
    }`,
    markup`
<div class="scroll" role="group" tabindex="0" aria-label="Contrast matrix"><table class="matrix">
<thead><tr><td></td>${columns.map(({ token }) => markup`<th scope="col">${breakable(token)}</th>`)}</tr></thead>
<tbody>${rows.map((text) => markup`\n<tr><th scope="row">${breakable(text.token)}</th>${columns.map((background) => cell(text, background))}</tr>`)}</tbody>
</table></div>`,
  );
}

function candidatesFor(surface: Surface, colors: readonly ColorToken[]): readonly ColorToken[] {
  const stated = colors.filter(({ token }) => token.surface === surface);
  const unstated = colors.filter(({ token }) => token.surface === undefined);
  if (stated.length > 0 && colors.length > MAX_COLUMNS) return stated;
  return stated.length + unstated.length > 0 ? [...stated, ...unstated] : colors;
}

function mostGeneral(colors: readonly ColorToken[], limit: number): ColorToken[] {
  const byDepth = colors.toSorted(
    (first, second) => first.token.path.length - second.token.path.length,
  );
  const kept = new Set(byDepth.slice(0, limit));
  return colors.filter((color) => kept.has(color));
}

/** An id that wraps after its dots. */
function breakable({ id }: BuildToken): Markup[] {
  return id.split(/(?<=\.)/).map((part) => markup`${part}<wbr>`);
}

function cell(text: ColorToken, background: ColorToken): Markup {
  const ratio = contrastOf(text, background);
  const { normal, large } = MINIMUM_CONTRAST;
  const levels = [
    [normal.aaa, 'AAA'],
    [normal.aa, 'AA'],
    [large.aa, 'AA large'],
  ] as const;
  const level = levels.find(([minimum]) => ratio >= minimum)?.[1];
  const style = `color: ${text.paint}; background: ${background.paint}`;
  return markup`<td><div class="pairing" style="${style}" aria-hidden="true"></div><span class="${level ? 'good' : 'fails'}">${showRatio(ratio)} ${level ?? 'fails'}</span></td>`;
}
