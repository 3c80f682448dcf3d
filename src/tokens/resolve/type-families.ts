/** Types that mean the same, or that one format splits and another does not. */
const FAMILIES = [
  ['number', 'opacity', 'z-index', 'line-height', 'fontWeight', 'dimension'],
  ['cubicBezier', 'easing'],
  ['fontFamily', 'font'],
];

/** One name for all the types of a family. */
export function familyOf(type: string): string {
  return FAMILIES.find((family) => family.includes(type))?.[0] ?? type;
}
