import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';

type Traits = Pick<LibraryToken, 'category' | 'surface' | 'isNeverOffered' | 'keys'>;

/** What a variable is for. The name decides for one that is a component's. */
export function traitsOf(variable: string): Traits {
  const name = variable.slice('--ion-'.length);
  if (/-rgb$|^safe-area-|^(?:default|dynamic)-/.test(name)) return { category: null };
  if (/^background-color(?:-step-\d+)?$/.test(name))
    return { category: 'colors', surface: 'background' };
  if (/^text-color(?:-step-\d+)?$/.test(name)) return { category: 'colors', surface: 'text' };
  if (!name.startsWith('color-')) return {};

  // A contrast is for text on one colour alone, and is nearly always plain black or white.
  if (name.endsWith('-contrast')) return { category: 'colors', isNeverOffered: true };
  const isVariant = /-(?:shade|tint|step-\d+)$/.test(name);
  const key = name.slice('color-'.length);
  return { category: 'colors', keys: isVariant ? undefined : { colors: [key] } };
}
