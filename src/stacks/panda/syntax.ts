import { KEYED } from '../../parsers/scripts/flavours.js';
import { systemProperty } from '../../parsers/scripts/style-props.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';

const PATTERNS = (
  'box flex stack hstack vstack wrap grid gridItem center circle square container spacer ' +
  'divider float bleed cq aspectRatio linkOverlay'
).split(' ');

export const syntax: StackSyntax = {
  functions: [
    {
      modules: /(?:^|\/)styled-system\/(?:css|jsx|patterns)$/,
      flavour: { ...KEYED, noImports: true },
      exports: { styled: ['styled'], css: ['css', 'css.raw', 'cva', 'sva', ...PATTERNS] },
    },
  ],
  components: {
    modules: /(?:^|\/)styled-system\/jsx$/,
    flavour: KEYED,
    propertyOf: systemProperty,
    styleOf: (prop) => (prop.startsWith('_') ? 'nested' : undefined),
  },
  styleProps: { modules: /^@pandacss\//, kind: 'keys' },
};
