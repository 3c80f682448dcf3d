import { propertyOfKey, SX } from '../../parsers/scripts/flavours.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';

const OWN_PROPS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    c: 'color',
    ff: 'font-family',
    fz: 'font-size',
    fw: 'font-weight',
    lh: 'line-height',
    lts: 'letter-spacing',
    bdrs: 'border-radius',
  }),
);
const SYSTEM_PROP = /^(?:[mp][trblxyse]?|bg|opacity|top|right|bottom|left|inset)$/;
const LAYOUT = /^(?:Flex|Group|Stack)$/;

export const syntax: StackSyntax = {
  components: {
    modules: /^@mantine\/core$/,
    flavour: { numbers: 'px', conditional: true, keys: 'words' },
    propertyOf(prop, { name }) {
      const isGap = LAYOUT.test(name) && /^(?:gap|rowGap|columnGap)$/.test(prop);
      return isGap || SYSTEM_PROP.test(prop) ? propertyOfKey(prop, SX) : OWN_PROPS.get(prop);
    },
  },
};
