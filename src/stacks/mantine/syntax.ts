import { CSS_IN_JS, propertyOfKey, SX, type Flavour } from '../../parsers/scripts/flavours.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';
import { rolesOf } from '../../values/properties.js';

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

const MODULES = /^@mantine\/core$/;

const PROPS: Flavour = {
  numbers: 'px',
  conditional: true,
  keys: 'words',
  lookup: {
    library: 'mantine',
    scaleOf(property) {
      if (property === 'color') return 'text';
      const { color, length } = rolesOf(property);
      // An offset takes any length, and no key.
      return color
        ? 'colors'
        : /^(?:top|right|bottom|left|inset|(?:row|column)-gap)$/.test(property)
          ? undefined
          : length;
    },
  },
};

export const syntax: StackSyntax = {
  components: {
    modules: MODULES,
    flavour: PROPS,
    propertyOf(prop, { name }) {
      const isGap = LAYOUT.test(name) && /^(?:gap|rowGap|columnGap)$/.test(prop);
      return isGap || SYSTEM_PROP.test(prop) ? propertyOfKey(prop, SX) : OWN_PROPS.get(prop);
    },
  },
};

const WITH_RADIUS =
  /^(?:ActionIcon|Alert|Avatar|Badge|Button|Card|Image|Modal|Paper|Skeleton|ThemeIcon)$/;

export const syntaxWithTheme: StackSyntax = {
  functions: [
    {
      modules: /^@mantine\/(?:core|emotion)$/,
      flavour: CSS_IN_JS,
      exports: { sheet: ['createStyles'] },
    },
  ],
  components: {
    modules: MODULES,
    flavour: PROPS,
    propertyOf: (prop, { name }) =>
      prop === 'radius' && WITH_RADIUS.test(name) ? 'border-radius' : undefined,
  },
  theme: {
    library: 'mantine',
    modules: /^@mantine\/(?:core|emotion)$/,
    hooks: { useMantineTheme: '' },
    callbacks: { createStyles: '' },
  },
};
