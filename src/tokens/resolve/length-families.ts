import { LengthFamilies } from '../../meaning/category/families.js';
import { parseQuantity, toCanonicalUnit } from '../../values/quantity.js';
import type { Resolver } from './resolver.js';
import type { TokenSettings } from './theme.js';

/** Sorts a set's own lengths into the families that their names make. */
export function findLengthFamilies(
  settings: TokenSettings,
  resolver: Resolver,
  rootFontSize: number,
): LengthFamilies {
  const lengths = [...settings.names.keys()].flatMap((id) => {
    const [definition] = settings.table.all(id);
    const result = definition?.isBuiltIn ? undefined : resolver.resolve(id);
    if (!result?.ok || result.type !== 'dimension') return [];

    const quantity = parseQuantity(result.css ?? '');
    const length = quantity && toCanonicalUnit(quantity, rootFontSize);
    return {
      path: definition?.path ?? [],
      isStatedSpacing:
        definition?.category === 'spacing' || settings.categoriesOf(id).includes('spacing'),
      pixels: length?.unit === 'px' ? length.amount : undefined,
      uses: settings.usesOf(id),
    };
  });
  return new LengthFamilies(lengths);
}
