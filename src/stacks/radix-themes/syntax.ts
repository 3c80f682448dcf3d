import { propertyOfKey, SX } from '../../parsers/scripts/flavours.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';

const LAYOUT = /^(?:Box|Container|Flex|Grid|Section|Table)$/;
const GAPS: ReadonlyMap<string, string> = new Map([
  ['gap', 'gap'],
  ['gapX', 'column-gap'],
  ['gapY', 'row-gap'],
]);

export const syntaxWithTheme: StackSyntax = {
  components: {
    modules: /^@radix-ui\/themes(?:\/components\/[\w-]+)?$/,
    propertyOf(prop, { name }) {
      if (/^m[trblxy]?$/.test(prop) || (/^p[trblxy]?$/.test(prop) && LAYOUT.test(name)))
        return propertyOfKey(prop, SX);
      return /^(?:Flex|Grid)$/.test(name) ? GAPS.get(prop) : undefined;
    },
    flavour: {
      numbers: 'unitless',
      conditional: true,
      keys: 'words',
      lookup: { library: 'radix-themes', scaleOf: () => 'spacing' },
    },
  },
};
