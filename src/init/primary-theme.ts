import { lookOf } from '../meaning/advice/look.js';
import type { Meaning } from '../meaning/meaning.js';
import type { CodeFile } from '../setup/code.js';
import { hasStyles } from '../setup/inventory.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import { schemeOfHook, type Scheme } from '../values/schemes.js';

const GREY_CLASS =
  /(?<![\w:-])(text|bg|border)-(?:slate|gray|zinc|neutral|stone)-(\d{2,3})(?![\w/-])/g;
const DECLARATION =
  /(?<![\w-])(color|background(?:-color|Color)?)\s*:\s*["']?(#[\da-f]{6}|#[\da-f]{3})\b/gi;
const THIN_TEXT = /(?<![\w-])color\s*:\s*["']?rgba?\(\s*(255|0)[\s,]+\1[\s,]+\1\s*[,/]\s*0?\.\d/g;
const HAS_SCHEMES = /prefers-color-scheme|[.="'-]dark\b|\blight-dark\(/;
const ROOT_TAG = /<(?:html|body)\b[^>]*>/g;
const HOOK = /\sclass(?:Name)?=["']([^"']*)|\s([\w-]+)=["'](\w+)["']/g;

/** So many greys, with such a lead, show what the styles were written for. */
const EVIDENCE = { fewest: 8, share: 0.75 };

/** The theme that styles with no condition were written for, unless that is the base theme. */
export function findPrimaryTheme(
  code: readonly CodeFile[],
  { themes }: Meaning,
): string | undefined {
  const styled = code.filter(({ name }) => hasStyles(name));
  const byFile = styled
    .map(({ text }) => [...votesOfClasses(text), ...votesOfValues(text)])
    .filter(({ length }) => length > 0);
  const votes = byFile.flat();
  // One dark toolbar can have more greys than all the rest, so the files have to agree too.
  const scheme =
    votes.length >= EVIDENCE.fewest
      ? (['dark', 'light'] as const).find(
          (item) => leads(item, votes) && leads(item, byFile.map(majorityOf)),
        )
      : styled.flatMap(({ text }) => schemesOfPage(text))[0];
  const isOther = scheme !== undefined && themes.isDark(DEFAULT_THEME) !== (scheme === 'dark');
  return isOther ? themes.of(scheme) : undefined;
}

function leads(scheme: Scheme, votes: readonly Scheme[]): boolean {
  return votes.filter((vote) => vote === scheme).length >= votes.length * EVIDENCE.share;
}

function majorityOf(votes: readonly Scheme[]): Scheme {
  return votes.filter((vote) => vote === 'dark').length * 2 > votes.length ? 'dark' : 'light';
}

/** Pale text and dark surfaces are for a dark page. The middle steps serve on both. */
function votesOfClasses(text: string): Scheme[] {
  return Array.from(text.matchAll(GREY_CLASS)).flatMap(([, utility, step]) => {
    const isPale = Number(step) <= 300;
    if (!isPale && Number(step) < 700) return [];
    return (utility === 'text') === isPale ? 'dark' : 'light';
  });
}

/** Plain white and black serve on both too, and a file with styles for each scheme says nothing. */
function votesOfValues(text: string): Scheme[] {
  if (HAS_SCHEMES.test(text)) return [];
  const ofThinText = Array.from(text.matchAll(THIN_TEXT), ([, channel]) =>
    channel === '0' ? 'light' : 'dark',
  );
  const ofGreys = Array.from(text.matchAll(DECLARATION)).flatMap(([, property, value = '']) => {
    const { isNeutral, lightness = 0 } = lookOf(value) ?? {};
    const isPale = lightness > 0.8 && (property !== 'color' || lightness < 0.99);
    if (!isNeutral || (!isPale && (lightness > 0.4 || lightness < 0.05))) return [];
    return (property === 'color') === isPale ? 'dark' : 'light';
  });
  return [...ofThinText, ...ofGreys];
}

function schemesOfPage(text: string): Scheme[] {
  return (text.match(ROOT_TAG) ?? [])
    .flatMap((tag) => Array.from(tag.matchAll(HOOK)))
    .flatMap(([, classes, name = '', value = '']) =>
      classes === undefined ? `[${name}=${value}]` : classes.split(/\s+/).map((item) => `.${item}`),
    )
    .flatMap((hook) => schemeOfHook(hook) ?? []);
}
