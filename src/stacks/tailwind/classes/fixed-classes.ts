const SIDE = '(?:top|right|bottom|left)';
const LINE_STYLE = 'solid|dashed|dotted|double|hidden|none';

const IN_BOTH = [
  '.+-(?:inherit|current|transparent)',
  '(?:m[a-z]{0,2}|inset(?:-[a-z]{1,2})?|top|right|bottom|left|start|end|z|accent)-auto',
  '(?:inset(?:-[a-z]{1,2})?|top|right|bottom|left|start|end)-full',
  '(?:space|divide)-[xy]-reverse',
  `bg-(?:auto|cover|contain|fixed|local|scroll|none|center|${SIDE}(?:-${SIDE})?)`,
  'bg-(?:no-repeat|repeat(?:-(?:x|y|round|space))?|blend-.+|gradient-to-[a-z]{1,2})',
  'bg-(?:clip|origin)-(?:border|padding|content|text)',
  `(?:border|divide|outline)-(?:${LINE_STYLE})`,
  'border-(?:collapse|separate)',
  'decoration-(?:solid|dashed|dotted|double|wavy|auto|from-font|slice|clone)',
  '(?:decoration|ring-offset|outline-offset)-\\d{1,2}',
  '(?:fill|stroke)-none',
  'ring-inset',
  'text-(?:left|center|right|justify|start|end|wrap|nowrap|balance|pretty|clip|ellipsis)',
];

const IN_3 = ['.+-opacity-\\d+', 'stroke-[012]', 'outline', 'duration', 'ease'];

const IN_4 = [
  'bg-(?:radial|conic(?:-\\d+)?|linear-(?:\\d+|to-[a-z]{1,2}))',
  '(?:text-shadow|inset-shadow|font-stretch)-.+',
  '(?:decoration|ring-offset)-\\d+',
  '(?:duration|ease|shadow)-initial',
  '(?:shadow|via)-none',
  'leading-px',
  'inset-ring',
];

const anyOf = (patterns: readonly string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);

const FIXED = { 3: anyOf([...IN_BOTH, ...IN_3]), 4: anyOf([...IN_BOTH, ...IN_4]) };

/**
 * Whether Tailwind gives a class a meaning that no key of the theme takes away: `text-center` also
 * aligns where there is a colour `center`.
 */
export function isFixedClass(base: string, version: 3 | 4): boolean {
  return FIXED[version].test(base);
}
