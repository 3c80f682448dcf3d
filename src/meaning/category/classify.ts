import { splitWords } from '../../text/words.js';
import type { Category, Surface } from '../../values/roles.js';
import { inferCategory, inferSurface } from './infer-category.js';

/** What has decided a token's category. */
export type Ground = 'config' | 'source' | 'use' | 'family' | 'name' | 'alias' | 'scale';

export interface Classification {
  readonly category: Category | null;
  readonly categories: readonly Category[];
  readonly surface: Surface | undefined;
  readonly categoryGround: Ground | undefined;
}

/** In how many files a token plays each role. `other` is any that no rule covers. */
export type RoleCounts = Readonly<Partial<Record<Category | 'other', number>>>;

export interface Evidence {
  readonly path: readonly string[];
  readonly type: string | undefined;
  readonly css: string | undefined;
  /** The categories that the config puts it in. */
  readonly configured: readonly Category[];
  /** What its dialect states; `null` is that it has none. */
  readonly stated: Category | null | undefined;
  readonly surface: Surface | undefined;
  readonly uses: RoleCounts | undefined;
  /** The uses of the tokens whose names differ from its own only in the step. */
  readonly familyUses: () => RoleCounts | undefined;
  readonly aliasCategory: Category | null | undefined;
  /** Whether it is a step of the lengths that serve as spacing in a set that names no other. */
  readonly isPlainStep: () => boolean;
}

/** The types whose category has to be found out. That of a colour or a duration is its type. */
const OPEN_TYPES = new Set(['dimension', 'number']);

/** To overrule a name takes this many files, and this many times those that agree with it. */
const OVERRULING = { files: 2, factor: 2 };

/** A role counts from this share of a token's uses. */
const LEAST_SHARE = 0.25;

/** The config decides, then the dialect, the use, the name, and the token that it is an alias of. */
export function classify(evidence: Evidence): Classification {
  const { configured, path } = evidence;
  const [category, categoryGround] = findCategory(evidence);
  const isColor = category === 'colors' || category === 'borderColors';
  const surface = isColor ? (evidence.surface ?? inferSurface(path)) : undefined;

  if (
    category === 'colors' &&
    surface === 'border' &&
    categoryGround !== 'config' &&
    categoryGround !== 'source'
  )
    return {
      category: 'borderColors',
      categories: ['borderColors', 'colors'],
      surface,
      categoryGround,
    };

  const used =
    (categoryGround === 'use' || categoryGround === 'scale') && category
      ? rolesAmong(evidence.uses)
      : [];
  return {
    category,
    categories:
      configured.length > 0 ? configured : category ? [...new Set([category, ...used])] : [],
    surface: category === 'borderColors' ? 'border' : surface,
    categoryGround,
  };
}

function findCategory(evidence: Evidence): [Category | null, Ground | undefined] {
  const { configured, stated, path, type, uses, aliasCategory } = evidence;
  if (configured[0]) return [configured[0], 'config'];
  if (stated !== undefined) return [stated, 'source'];

  const named = inferCategory(path, type);
  if (!OPEN_TYPES.has(type ?? ''))
    return named === undefined && aliasCategory
      ? [aliasCategory, 'alias']
      : [named ?? null, 'name'];
  if (isStrayPercentage(evidence, named)) return [null, undefined];

  const [used] = rolesAmong(uses);
  if (named) {
    const [own = 0, other = 0] = [uses?.[named], uses?.[used ?? 'other']];
    const isOverruled =
      used !== named &&
      other >= OVERRULING.files &&
      other >= own * OVERRULING.factor &&
      // One step that is misused does not leave a scale whose other steps are used as they are named.
      rolesAmong(evidence.familyUses())[0] !== named;
    // A step of a scale is no less one for being used as a size.
    const isOnlyOther = own === 0 && type === 'number';
    return isOverruled && (used ?? isOnlyOther) ? [used ?? null, 'use'] : [named, 'name'];
  }
  const [inFamily] = rolesAmong(evidence.familyUses());
  if (type === 'dimension' && evidence.isPlainStep() && (inFamily ?? 'spacing') === 'spacing')
    return ['spacing', used === 'spacing' ? 'use' : 'scale'];

  // A height is not spacing just because something is set off by it.
  if (used && !namesOtherThing(path)) return [used, 'use'];
  if (named === null) return [null, 'name'];
  if (aliasCategory) return [aliasCategory, 'alias'];
  return inFamily ? [inFamily, 'family'] : [null, undefined];
}

/** The roles that have a fair share of the uses, the commonest first. */
function rolesAmong(uses: RoleCounts = {}): Category[] {
  const counts = Object.entries(uses);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return counts
    .filter(([role, count]) => role !== 'other' && count >= total * LEAST_SHARE)
    .sort(([, first], [, second]) => second - first)
    .map(([role]) => role as Category);
}

function namesOtherThing(path: readonly string[]): boolean {
  return splitWords(path.join(' ')).some((word) =>
    /^(?:widths?|heights?|breakpoints?|screens?|factor|multiplier|shadows?)$/.test(word),
  );
}

/** A percentage is mostly a part of a colour or a share of a box, unless its name says plainly what else. */
function isStrayPercentage({ css, path }: Evidence, named: Category | null | undefined): boolean {
  if (!css?.endsWith('%')) return false;
  if (named === 'lineHeights' || named === 'borderRadius') return false;
  return !(named === 'fontSizes' && /font ?size/.test(splitWords(path.join(' ')).join(' ')));
}
