import { markup, section, type Markup } from '../../html/markup.js';
import { MINIMUM_CONTRAST, showRatio } from '../../values/contrast.js';
import { colorsAmong, contrastOf, type ColorToken } from '../color-pairs.js';
import type { BuildToken } from '../plugin-api.js';
import { nameOf } from './groups.js';
import { findMainColors } from './main-colors.js';

const LEVELS = [
  { minimum: MINIMUM_CONTRAST.normal.aaa, label: 'AAA', className: 'aaa' },
  { minimum: MINIMUM_CONTRAST.normal.aa, label: 'AA', className: 'aa' },
  { minimum: MINIMUM_CONTRAST.large.aa, label: 'AA large', className: 'large' },
];

/** The main text colours on the main backgrounds, and those for one background on that one. */
export function contrastSection(tokens: readonly BuildToken[]): Markup | undefined {
  const colors = colorsAmong(tokens).filter(
    ({ token, color }) => !token.deprecated && color.alpha > 0,
  );
  if (colors.length < 2) return undefined;
  const { texts, backgrounds, pairs } = findMainColors(colors, tokens);

  return section(
    'contrast',
    'Contrast',
    'The main text colours down, the main backgrounds across, with the WCAG 2 ratio and its level. "AA large" is enough only for text of 24px, or 19px in bold.',
    markup`
<div class="scroll" role="group" tabindex="0" aria-label="Contrast matrix"><table class="matrix">
<thead><tr><td></td>${backgrounds.map(({ token }) => markup`<th scope="col">${breakable(token)}</th>`)}</tr></thead>
<tbody>${texts.map((text) => markup`\n<tr><th scope="row">${breakable(text.token)}</th>${backgrounds.map((background) => markup`<td>${pairing(text, background)}</td>`)}</tr>`)}</tbody>
</table></div>${
      pairs.length > 0 &&
      markup`
<h3>Text that is named for its background</h3>
<ul class="tiles pairs">${pairs.map(([text, background]) => markup`<li>${pairing(text, background)}<div class="about"><strong>${breakable(text.token)}</strong> <span>on ${breakable(background.token)}</span></div></li>`)}</ul>`
    }`,
  );
}

/** A name that wraps after its dots. */
function breakable(token: BuildToken): Markup[] {
  return nameOf(token)
    .split(/(?<=\.)/)
    .map((part) => markup`${part}<wbr>`);
}

function pairing(text: ColorToken, background: ColorToken): Markup {
  const ratio = contrastOf(text, background);
  const { label = 'fails', className = 'fails' } =
    LEVELS.find(({ minimum }) => ratio >= minimum) ?? {};
  const style = `color: ${text.paint}; background: ${background.paint}`;
  return markup`<div class="pairing" style="${style}" aria-hidden="true"></div><span class="level ${className}">${showRatio(ratio)} ${label}</span>`;
}
