import { markup, type Markup } from '../../html/markup.js';
import { MINIMUM_CONTRAST, showRatio } from '../../values/contrast.js';
import { colorsAmong, contrastOf, type ColorToken } from '../color-pairs.js';
import type { BuildToken } from '../plugin-api.js';
import { colorFormatsOf } from './color-formats.js';

const SWATCHES = /^swatches(?:\.(.+))?$/;
const CONTRAST = /^color-contrast(?:\.(normal|large)\.(aaa?))?$/;

const CRITERIA = Object.entries(MINIMUM_CONTRAST).flatMap(([size, levels]) =>
  Object.entries(levels).map(([level, minimum]) => ({ size, level, minimum })),
);

/** The markup that `swatches` and `color-contrast` stand for. The page styles it by its classes. */
export function widgetFor(name: string, tokens: readonly BuildToken[]): Markup | undefined {
  const swatches = SWATCHES.exec(name);
  if (swatches) {
    const [, prefix] = swatches;
    const colors = colorsAmong(tokens);
    const inGroup = colors.filter(({ token }) => `${token.id}.`.startsWith(`${prefix ?? ''}.`));
    return swatchList(
      inGroup.length > 0
        ? inGroup
        : colors.filter(({ token }) => token.id.startsWith(prefix ?? '')),
    );
  }

  const [matched, size, level] = CONTRAST.exec(name) ?? [];
  const wanted = CRITERIA.find((criterion) => criterion.size === size && criterion.level === level);
  return matched === undefined
    ? undefined
    : contrastReport(colorsAmong(tokens), wanted?.minimum ?? 0);
}

function swatchList(colors: readonly ColorToken[]): Markup {
  const items = colors.map(({ token, paint }) => {
    const formats = Object.entries(colorFormatsOf(token.css ?? '')).map(
      ([name, text]) => markup`<dt>${name.toUpperCase()}</dt><dd>${text}</dd>`,
    );
    return markup`
<li class="swatch"><div class="swatch-sample" style="min-height: 3em; background-color: ${paint}"></div><strong>${token.id}</strong>${
      token.description && markup`<p>${token.description}</p>`
    }<dl>${formats}</dl></li>`;
  });
  return markup`<ul class="swatches">${items}\n</ul>`;
}

function contrastReport(colors: readonly ColorToken[], least: number): Markup {
  const rows = colors.flatMap((background) =>
    colors.flatMap((text) => {
      const ratio = contrastOf(text, background);
      if (text === background || ratio < least) return [];
      const verdicts = CRITERIA.map(({ minimum }) =>
        ratio >= minimum ? markup`<td class="pass">Pass</td>` : markup`<td class="fail">Fail</td>`,
      );
      return markup`
<tr><th scope="row">${text.token.id} on ${background.token.id}</th><td style="color: ${text.paint}; background-color: ${background.paint}">Sample text</td><td>${showRatio(ratio)}:1</td>${verdicts}</tr>`;
    }),
  );
  const titles = [
    'Colours',
    'Sample',
    'Ratio',
    ...CRITERIA.map(({ size, level }) => `${level.toUpperCase()}, ${size} text`),
  ];
  return markup`<table class="color-contrast">
<thead><tr>${titles.map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${rows}
</tbody>
</table>`;
}
