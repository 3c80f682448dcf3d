import { KEYED } from '../../parsers/scripts/flavours.js';
import { KEYED_LIBRARY } from '../../parsers/scripts/members/theme-keys.js';
import { systemProperty } from '../../parsers/scripts/style-props.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';

const MODULES = /^@chakra-ui\//;

export const syntax: StackSyntax = {
  components: {
    modules: MODULES,
    flavour: KEYED,
    propertyOf: systemProperty,
    styleOf: (prop) => (prop.startsWith('_') ? 'nested' : undefined),
  },
  styleProps: { modules: MODULES, kind: 'keys' },
  theme: { library: KEYED_LIBRARY, modules: MODULES, provider: /\b(?:Theme|Chakra)Provider\b/ },
};
