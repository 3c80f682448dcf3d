import { count } from '../../../formatters/terminal-text.js';
import { groupBy } from '../../data/group-by.js';
import { markup, section, type Markup } from '../../html/markup.js';
import { previewOf } from '../../html/preview.js';
import type { BuildToken } from '../plugin-api.js';
import type { SiteAssets } from './assets.js';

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

export interface TokenSection {
  readonly id: string;
  readonly title: string;
  readonly markup: Markup;
}

/** The tokens of one theme, by kind and then by group. */
export function tokenSections(tokens: readonly BuildToken[], assets: SiteAssets): TokenSection[] {
  const listed = new Set(tokens.map(({ id }) => id));
  const byKind = groupBy(tokens, (token) => kindOf(token).id);

  return KINDS.flatMap(({ id, title, layout }) => {
    const members = byKind.get(id);
    if (!members) return [];
    const groups = Array.from(
      groupsOf(members),
      ([name, items]) => markup`
<div class="group">${name && markup`<h3>${name}</h3>`}<ul class="${layout}">${items.map((token) => card(token, listed, assets))}</ul></div>`,
    );
    const lead = `${count(members.length, 'token')}${id === 'motion' ? '. Point at one to play it.' : ''}`;
    return { id, title, markup: section(id, title, lead, groups) };
  });
}

function kindOf({ type, category }: BuildToken): Kind {
  return (
    KINDS.find(({ holds }) => holds.includes(category)) ??
    KINDS.find(({ holds }) => holds.includes(type)) ??
    OTHER
  );
}

/** A token is listed under its own group, unless that would have too few to be worth a heading. */
function groupsOf(tokens: readonly BuildToken[]): Map<string, BuildToken[]> {
  const nameAt = ({ path }: BuildToken, depth: number): string =>
    path.slice(0, Math.min(depth, path.length - 1)).join('.');
  const levels = [2, 1].map((depth) => ({
    depth,
    groups: groupBy(tokens, (token) => nameAt(token, depth)),
  }));
  const headingOf = (token: BuildToken): string => {
    const level = levels.find(
      ({ depth, groups }) => (groups.get(nameAt(token, depth))?.length ?? 0) >= 3,
    );
    return nameAt(token, level?.depth ?? 0);
  };
  // Those with no heading go first, or they would seem to belong to the one above them.
  return new Map(
    [...groupBy(tokens, headingOf)].sort(
      ([first], [second]) => Number(second === '') - Number(first === ''),
    ),
  );
}

function card(token: BuildToken, listed: ReadonlySet<string>, assets: SiteAssets): Markup {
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
    markup`<a href="#${encodeURIComponent(anchorOf(other))}">${other}</a>`;
  const image = assets.imageOf(token);
  const details = [
    markup`<strong>${id}</strong>`,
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
<li class="token${deprecated && ' deprecated'}" id="${anchorOf(id)}">${preview}<div class="about">${details}</div></li>`;
}

function anchorOf(id: string): string {
  return `token-${id.replace(/[\s\p{Cs}]/gu, '_')}`;
}
