import { count } from '../../../formatters/terminal-text.js';
import { groupBy } from '../../data/group-by.js';
import { markup, section, type Markup } from '../../html/markup.js';
import { previewOf } from '../../html/preview.js';
import { colorsAmong } from '../color-pairs.js';
import type { BuildToken } from '../plugin-api.js';
import type { SiteAssets } from './assets.js';
import { groupsOf, inScaleOrder, nameOf } from './groups.js';

interface Kind {
  readonly id: string;
  readonly title: string;
  readonly layout: 'tiles' | 'rows';
  /** Categories and types. */
  readonly holds: readonly (string | null)[];
}

const OTHER: Kind = { id: 'other', title: 'Other', layout: 'rows', holds: [] };

const KINDS: readonly Kind[] = [
  { id: 'colours', title: 'Colours', layout: 'tiles', holds: ['color'] },
  { id: 'gradients', title: 'Gradients', layout: 'tiles', holds: ['gradient'] },
  {
    id: 'typography',
    title: 'Typography',
    layout: 'rows',
    holds: ['typography', 'fonts', 'fontSizes', 'fontWeights', 'lineHeights', 'letterSpacings'],
  },
  { id: 'spacing', title: 'Spacing and sizes', layout: 'rows', holds: ['spacing', 'dimension'] },
  {
    id: 'borders',
    title: 'Borders',
    layout: 'tiles',
    holds: ['borderRadius', 'borderWidths', 'border', 'strokeStyle', 'outlines'],
  },
  {
    id: 'effects',
    title: 'Shadows and effects',
    layout: 'tiles',
    holds: ['shadows', 'blurs', 'opacity'],
  },
  {
    id: 'motion',
    title: 'Motion',
    layout: 'rows',
    holds: ['durations', 'easings', 'transition', 'animations'],
  },
  OTHER,
];

/** A page with more tokens than this opens with its groups folded. */
const MOST_UNFOLDED = 150;
const MOST_SWATCHES = 24;

export interface IndexEntry {
  readonly id: string;
  readonly title: string;
}

export interface TokenSection extends IndexEntry {
  readonly groups: readonly IndexEntry[];
  readonly markup: Markup;
}

/** The tokens of one theme, by kind and then by group. */
export function tokenSections(tokens: readonly BuildToken[], assets: SiteAssets): TokenSection[] {
  const listed = new Map(tokens.map((token) => [token.id, token]));
  const byKind = groupBy(inScaleOrder(tokens), (token) => kindOf(token).id);
  const isOpen = tokens.length <= MOST_UNFOLDED;

  return KINDS.flatMap(({ id, title, layout }) => {
    const members = byKind.get(id);
    if (!members) return [];
    const groups = groupsOf(members).map(([name, items]) => ({
      id: toAnchor(`${id}-${name}`),
      title: name || 'Ungrouped',
      items,
    }));
    const body = groups.map(
      (group) => markup`
<details class="group" id="${group.id}"${isOpen && markup` open`}><summary><h3>${group.title}</h3><span class="lead">${group.items.length}</span>${swatches(group.items)}</summary>
<ul class="${layout}">${group.items.map((token) => card(token, listed, assets))}</ul></details>`,
    );
    const lead = `${count(members.length, 'token')}${id === 'motion' ? '. Point at one to play it.' : ''}`;
    return { id, title, groups, markup: section(id, title, lead, body) };
  });
}

/** What a folded group of colours shows of them. */
function swatches(tokens: readonly BuildToken[]): Markup | undefined {
  const colors = colorsAmong(tokens).slice(0, MOST_SWATCHES);
  if (colors.length === 0) return undefined;
  return markup`<span class="strip" aria-hidden="true">${colors.map(({ paint }) => markup`<span style="background: ${paint}"></span>`)}</span>`;
}

function kindOf({ type, category }: BuildToken): Kind {
  return (
    KINDS.find(({ holds }) => holds.includes(category)) ??
    KINDS.find(({ holds }) => holds.includes(type)) ??
    OTHER
  );
}

function card(
  token: BuildToken,
  listed: ReadonlyMap<string, BuildToken>,
  assets: SiteAssets,
): Markup {
  const {
    id,
    css,
    value,
    variable,
    aliasOf,
    description,
    deprecated,
    deprecationMessage,
    replacement,
    tags,
  } = token;
  const link = (other: string): Markup =>
    markup`<a href="#${encodeURIComponent(toAnchor(`token-${other}`))}">${nameOf(listed.get(other) ?? { path: [other] })}</a>`;
  const image = assets.imageOf(token);
  const details = [
    markup`<strong>${nameOf(token)}</strong>`,
    markup`<code>${css ?? JSON.stringify(value)}</code>`,
    variable && markup`<code class="variable">var(${variable})</code>`,
    aliasOf && listed.has(aliasOf) && markup`<span>Alias of ${link(aliasOf)}</span>`,
    description && markup`<span class="lead">${description}</span>`,
    deprecated &&
      markup`<span class="warning">Deprecated. ${deprecationMessage}${replacement && listed.has(replacement) && markup` See ${link(replacement)}.`}</span>`,
    ...tags.map((tag) => markup`<span class="chip">${tag}</span>`),
  ].flatMap((detail) => (detail ? markup`${detail} ` : []));

  const preview = image ? markup`<img class="asset" src="${image}" alt="">` : previewOf(token);
  return markup`
<li class="token${deprecated && ' deprecated'}" id="${toAnchor(`token-${id}`)}">${preview}<div class="about">${details}</div></li>`;
}

function toAnchor(name: string): string {
  return name.replace(/[\s\p{Cs}]/gu, '_');
}
