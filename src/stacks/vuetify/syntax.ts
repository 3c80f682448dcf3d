import type { StackSyntax } from '../../parsers/stack-syntax.js';

const COMPONENT = /^(?:v-|V[A-Z])/;

/** The other components may fill themselves with their colour. */
const DRAWN_AS_TEXT = /^v-?(?:icon|progress-?circular)$/i;

export const syntaxWithTheme: StackSyntax = {
  components: {
    flavour: {
      numbers: 'px',
      keys: 'words',
      lookup: { library: 'vuetify', scaleOf: () => 'colors' },
      traits: ['handed-over', 'picks-text-color'],
    },
    propertyOf(prop, { name }) {
      if (!COMPONENT.test(name)) return undefined;
      if (prop === 'color' && DRAWN_AS_TEXT.test(name)) return 'color';
      return /^(?:color|bgColor|backgroundColor)$/.test(prop) ? 'background-color' : undefined;
    },
  },
};
