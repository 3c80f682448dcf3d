import * as z from 'zod';
import { count } from '../../../formatters/terminal-text.js';
import { renderDocument } from '../../html/document.js';
import { markup, type Markup } from '../../html/markup.js';
import { isNamedDark } from '../../text/dark-name.js';
import { joinPath, toAscii } from '../../tokens/names/name-case.js';
import { DEFAULT_THEME, type TokenSet } from '../../tokens/token-set.js';
import { defineFormatter, nonEmpty } from '../formatter.js';
import type { Artifact, BuildToken } from '../plugin-api.js';
import { SiteAssets } from './assets.js';
import { contrastSection } from './contrast-matrix.js';
import { tokenSections, type IndexEntry, type TokenSection } from './sections.js';

const schema = z.strictObject({
  title: nonEmpty.default('Design tokens'),
  description: z.string().optional(),
});

interface ThemePage {
  readonly theme: string;
  readonly label: string;
  readonly file: string;
}

/** A page for each theme, so that all but the search works without a script. */
export const staticDocs = defineFormatter({
  schema,
  async run({ catalogue, projectDirectory }, options) {
    const pages = planPages(catalogue.source);
    const assets = new SiteAssets(projectDirectory);

    const artifacts: Artifact[] = [];
    for (const page of pages) {
      const tokens = await catalogue.allIn(page.theme);
      const fontFaces = new Set(tokens.map((token) => assets.fontFaceOf(token) ?? ''));
      artifacts.push({
        path: page.file,
        contents: renderDocument({
          title: pages.length > 1 ? `${options.title}: ${page.label}` : options.title,
          stylesheets: ['samples.css', 'site.css'],
          script: 'search.js',
          css: `:root { color-scheme: ${isNamedDark(page.label) ? 'dark' : 'light'}; }\n${[...fontFaces].join('')}`,
          hasAssets: true,
          body: bodyOf(tokens, themeLinks(pages, page), assets, options),
        }),
      });
    }
    return [...artifacts, ...assets.files];
  },
});

/** A theme that changes nothing, such as one that is on by default, needs no page of its own. */
function planPages(tokens: TokenSet): ThemePage[] {
  const valuesIn = (theme?: string): string =>
    JSON.stringify(tokens.all(theme).map(({ id, value }) => [id, value]));
  const usual = valuesIn();
  const themes = tokens.themes.filter((theme) => theme !== DEFAULT_THEME);
  const defaults = themes.filter((theme) => valuesIn(theme) === usual);
  const pages = [
    {
      theme: DEFAULT_THEME,
      label: defaults.join(', ') || DEFAULT_THEME,
      file: 'index.html',
    },
  ];
  for (const theme of themes.filter((name) => !defaults.includes(name))) {
    const stem = `theme-${toAscii(joinPath([theme], 'kebab'))}`;
    const isTaken = pages.some(({ file }) => file === `${stem}.html`);
    pages.push({
      theme,
      label: theme,
      file: isTaken ? `${stem}.${String(pages.length)}.html` : `${stem}.html`,
    });
  }
  return pages;
}

function themeLinks(pages: readonly ThemePage[], current: ThemePage): Markup | undefined {
  if (pages.length < 2) return undefined;
  const links = pages.map(
    (page) =>
      markup`<a href="${page.file}"${page === current && markup` aria-current="page"`}>${page.label}</a>`,
  );
  return markup`<nav class="themes" aria-label="Themes">${links}</nav>`;
}

function bodyOf(
  tokens: readonly BuildToken[],
  themes: Markup | undefined,
  assets: SiteAssets,
  { title, description }: z.infer<typeof schema>,
): Markup {
  const contrast = contrastSection(tokens);
  const sections = [
    ...tokenSections(tokens, assets),
    ...(contrast ? [{ id: 'contrast', title: 'Contrast', groups: [], markup: contrast }] : []),
  ];
  return markup`<header>
<div><h1>${title}</h1><p class="lead">${description ?? count(tokens.length, 'token')}</p></div>
${themes}
</header>
<div class="toolbar" role="search">
<input id="search" type="search" aria-label="Search the tokens" placeholder="Search a name or a value">
<p id="status" role="status"></p>
</div>
<div class="columns">
<nav class="index" aria-label="Index"><ul>${sections.map(indexOf)}</ul></nav>
<main>${sections.map((part) => part.markup)}
</main>
</div>`;
}

function indexOf(part: TokenSection): Markup {
  const link = ({ id, title }: IndexEntry): Markup =>
    markup`<a href="#${encodeURIComponent(id)}">${title}</a>`;
  const groups = part.groups.map((group) => markup`<li>${link(group)}</li>`);
  return markup`
<li>${link(part)}${groups.length > 1 && markup`<details><summary>${count(groups.length, 'group')}</summary><ul>${groups}</ul></details>`}</li>`;
}
