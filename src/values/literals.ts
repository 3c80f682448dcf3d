import { parseColor } from './color.js';
import { isColor, isQuantity, readComponents } from './components.js';
import { EASING_FUNCTIONS, GENERIC_FAMILIES } from './keywords.js';
import type { PropertyRoles } from './properties.js';
import { isLength, isTime, parseQuantity, toCanonicalUnit, type Quantity } from './quantity.js';
import type { Role } from './roles.js';
import type { Term } from './terms.js';

/** Any usual size does: these checks need only the order of magnitude. */
const ANY_ROOT_SIZE = 16;

/** A margin or an offset this large moves something out of sight. */
const OFF_SCREEN = 9000;

const FAMILY_RESETS = new Set(['"none"', '"normal"', '"auto"']);

/** The role of one term in a property, or nothing if it is no design value there. */
export function roleOfLiteral(term: Term, roles: PropertyRoles): Role | undefined {
  if (term.kind !== 'word' && term.kind !== 'call') return undefined;

  const quantity = parseQuantity(term.text);
  if (quantity) {
    const role = roleOfQuantity(quantity, roles);
    return role && !isNeutral(quantity, role) ? role : undefined;
  }
  if (term.name === 'bold') return roles.number === 'fontWeights' ? roles.number : undefined;
  if (term.kind === 'call' && EASING_FUNCTIONS.has(term.name)) {
    return readComponents('easings', [term], ANY_ROOT_SIZE) && roles.easing;
  }
  const color = roles.color && parseColor(term.text);
  return color && color.alpha > 0 ? roles.color : undefined;
}

function roleOfQuantity(quantity: Quantity, roles: PropertyRoles): Role | undefined {
  if (quantity.unit === '') return roles.number;
  if (quantity.unit === '%') return roles.percentage;
  if (isTime(quantity)) return roles.time;
  return isLength(quantity) ? roles.length : undefined;
}

/** Values that switch something off or leave it as it is, and so are no design decision. */
function isNeutral(quantity: Quantity, role: Role): boolean {
  const { amount, unit } = toCanonicalUnit(quantity, ANY_ROOT_SIZE);
  switch (role) {
    case 'opacity':
      return amount === 0 || amount === (unit === '%' ? 100 : 1);
    case 'zIndex':
    case 'durations':
      return Math.abs(amount) <= 1;
    case 'spacing':
      return amount === 0 || (unit === 'px' && Math.abs(amount) >= OFF_SCREEN);
    case 'fontSizes':
      return amount === 0 || (unit === '%' && amount === 100);
    default:
      return amount === 0;
  }
}

/** Whether a run of terms is a whole design value of the role, literal from end to end. */
export function isWholeLiteral(role: Role, terms: readonly Term[]): boolean {
  const components = readComponents(role, terms, ANY_ROOT_SIZE);
  if (!components) return false;

  if (role === 'fonts') {
    const [only, ...others] = new Set(components);
    const isReset = typeof only === 'string' && FAMILY_RESETS.has(only);
    const isGeneric = typeof only === 'string' && GENERIC_FAMILIES.has(only);
    return others.length > 0 || !(isReset || isGeneric);
  }

  const quantities = components.filter(isQuantity);
  if (role === 'animations' || role === 'transition') {
    return quantities.some((quantity) => isTime(quantity) && quantity.amount > 1);
  }
  if (role === 'outlines' || role === 'border') {
    const statesValue = terms.some(({ text }) => parseQuantity(text) ?? parseColor(text));
    return statesValue && quantities[0]?.amount !== 0 && !components.includes('none');
  }
  if (role === 'shadows') {
    const isVisible = components.some((item) =>
      isColor(item) ? item.alpha > 0 : item === 'currentcolor',
    );
    return isVisible && quantities.some(({ amount }) => amount !== 0);
  }
  return true;
}
