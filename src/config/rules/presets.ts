import { SOURCE_RULES } from '../../../rules/index.js';
import { isCategory } from '../../values/roles.js';
import type { RuleSetting, RuleSettings } from '../config.js';

const VALUE_RULES = SOURCE_RULES.filter(({ meta }) => meta.roles?.every(isCategory)).map(
  ({ name }) => name,
);

/** These take literals from the general rules, which pays only with tokens made for them. */
const NARROW_RULES = [
  'design-token/border-color',
  'design-token/outline',
  'design-token/animation',
];

const REFERENCE_RULES = ['css-var-provenance', 'role', 'no-private', 'fallback'].map(
  (name) => `design-token/${name}`,
);

function setAll(names: readonly string[], setting: RuleSetting): RuleSettings {
  return Object.fromEntries(names.map((name) => [name, setting]));
}

export const PRESETS: ReadonlyMap<string, RuleSettings> = new Map([
  [
    'recommended',
    {
      ...setAll(
        VALUE_RULES.filter((name) => !NARROW_RULES.includes(name)),
        'error',
      ),
      ...setAll(REFERENCE_RULES, 'error'),
      'design-system/deprecation': 'warn',
    },
  ],
  [
    'strict',
    {
      ...setAll(VALUE_RULES, ['error', { strictReference: true, pedantic: true }]),
      ...setAll(
        [...REFERENCE_RULES, 'design-token/composite-equivalence', 'design-system/deprecation'],
        'error',
      ),
    },
  ],
]);
