import type { Check } from '../attempt.js';

export const keepsOrder: Check = {
  name: 'keeps-order',
  isDoubt: true,
  objection: ({ site }) =>
    site.traits.includes('beside-rival-class') &&
    'Another class here sets the same property, and a new name may change which one wins. Remove one.',
};
