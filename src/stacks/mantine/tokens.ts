import type { LibraryToken, TokenHolder } from '../../tokens/read/libraries/theme-reader.js';
import type { Category, Surface } from '../../values/roles.js';

export type Traits = Omit<LibraryToken, 'value'>;

const THEME: TokenHolder = { name: 'theme' };

/** The scales, by what their variables start with. Each has its member of the theme. */
const SCALES: Readonly<
  Record<string, { category: Category; member: string; isExactOnly?: boolean }>
> = {
  spacing: { category: 'spacing', member: 'spacing' },
  radius: { category: 'borderRadius', member: 'radius' },
  'font-size': { category: 'fontSizes', member: 'fontSizes' },
  shadow: { category: 'shadows', member: 'shadows', isExactOnly: true },
  'line-height': { category: 'lineHeights', member: 'lineHeights', isExactOnly: true },
};

/** The colours that are named for their use, with what each paints. */
const SURFACES: Readonly<Record<string, Surface>> = {
  text: 'text',
  dimmed: 'text',
  error: 'text',
  anchor: 'text',
  body: 'background',
  'default-border': 'border',
};

/** What a variable is for and how else it is spelt, by its name after `--mantine-`. */
export function traitsOf(name: string): Traits {
  const [, scale = '', step = ''] =
    /^(spacing|radius|font-size|shadow|line-height)-(.+)/.exec(name) ?? [];
  const { category, member = '', isExactOnly } = SCALES[scale] ?? {};
  if (category && step === 'default') return { category, isNeverOffered: true };
  if (category)
    return {
      category,
      isExactOnly,
      keys: { [category]: [step] },
      member: { of: THEME, path: [member, step] },
    };

  if (name.startsWith('color-') && name !== 'color-scheme')
    return colorTraitsOf(name.slice('color-'.length));
  if (name.startsWith('primary-color-'))
    return { category: 'colors', isNeverOffered: name !== 'primary-color-filled' };
  if (name.startsWith('font-family'))
    return { category: 'fonts', isExactOnly: true, isNeverOffered: name.endsWith('headings') };
  return { category: null };
}

function colorTraitsOf(name: string): Traits {
  const keyed = (key: string): Traits['keys'] => ({ colors: [key], text: [key] });
  const [, hue = '', variant = ''] = /^(.+)-(\d+|filled|text)$/.exec(name) ?? [];

  if (name === 'white' || name === 'black')
    return { category: 'colors', keys: keyed(name), member: { of: THEME, path: [name] } };
  if (/^\d/.test(variant))
    return {
      category: 'colors',
      keys: keyed(`${hue}.${variant}`),
      member: { of: THEME, path: ['colors', hue, variant] },
    };
  // A bare name is a shade that depends on the scheme, and for text another.
  if (variant !== '')
    return {
      category: 'colors',
      isNeverOffered: true,
      keys: { [variant === 'text' ? 'text' : 'colors']: [hue] },
    };

  const keys = name === 'dimmed' || name === 'bright' ? keyed(name) : undefined;
  return { category: 'colors', keys, surface: SURFACES[name], isNeverOffered: !(name in SURFACES) };
}
