import { rolesOf } from '../../../values/properties.js';
import { generalRole, type Role } from '../../../values/roles.js';
import type { Flavour } from '../flavours.js';

/** The libraries that follow System UI take each other's themes. */
export const KEYED_LIBRARY = 'system';

/** The scales of a System UI theme. */
const SCALES: Readonly<Partial<Record<Role, string>>> = {
  colors: 'colors',
  spacing: 'space',
  borderRadius: 'radii',
  borderWidths: 'borderWidths',
  shadows: 'shadows',
  fonts: 'fonts',
  fontSizes: 'fontSizes',
  fontWeights: 'fontWeights',
  lineHeights: 'lineHeights',
  letterSpacings: 'letterSpacings',
  zIndex: 'zIndices',
};

const COLOR_PROPERTY = /^(?:(?:background|outline|border(?:-(?:top|right|bottom|left))?)-)?color$/;

/** The member of the theme in which a library looks up a property's value. */
export function scaleOf(property: string, { numbers, keys }: Flavour): string | undefined {
  if (numbers !== 'theme') return undefined;
  if (keys !== 'yes') return COLOR_PROPERTY.test(property) ? 'palette' : undefined;

  const { color, length, number, whole } = rolesOf(property);
  if (color && !whole)
    return COLOR_PROPERTY.test(property) || /^(?:fill|stroke)$/.test(property)
      ? SCALES.colors
      : undefined;
  const role = whole ?? length ?? number;
  return role && SCALES[generalRole(role)];
}
