import { KEYED, type Flavour } from '../../parsers/scripts/flavours.js';
import { systemProperty } from '../../parsers/scripts/style-props.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';
import { scaleOf } from './scales.js';

const PATTERNS = (
  'box flex stack hstack vstack wrap grid gridItem center circle square container spacer ' +
  'divider float bleed cq aspectRatio linkOverlay'
).split(' ');

const lookup: Flavour['lookup'] = { library: 'panda', scaleOf };

export const syntax: StackSyntax = {
  functions: [
    {
      modules: /(?:^|\/)styled-system\/(?:css|jsx|patterns)$/,
      flavour: { ...KEYED, lookup, noImports: true },
      exports: { styled: ['styled'], css: ['css', 'css.raw', 'cva', 'sva', ...PATTERNS] },
    },
  ],
  components: {
    modules: /(?:^|\/)styled-system\/jsx$/,
    flavour: { ...KEYED, lookup },
    propertyOf: systemProperty,
    styleOf: (prop) => (prop.startsWith('_') ? 'nested' : undefined),
  },
  styleProps: { modules: /^@pandacss\//, kind: 'keys', lookup },
};
