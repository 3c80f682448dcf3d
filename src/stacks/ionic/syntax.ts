import type { StackSyntax } from '../../parsers/stack-syntax.js';

export const syntaxWithTheme: StackSyntax = {
  components: {
    // A template names its tags without importing them.
    modules: /^(?:@ionic\/(?:react|vue))?$/,
    propertyOf: (prop, { name }) =>
      prop === 'color' && /^(?:Ion[A-Z]|ion-)/.test(name) ? 'color' : undefined,
    flavour: {
      numbers: 'unitless',
      keys: 'words',
      lookup: { library: 'ionic', scaleOf: () => 'colors' },
      // The prop takes only a name, so a fix of a literal there would change the page.
      traits: ['may-be-theme-key'],
    },
  },
};
