import { KEYED, type Flavour } from '../../parsers/scripts/flavours.js';
import { KEYED_LIBRARY, scaleOf } from '../../parsers/scripts/members/theme-keys.js';
import { systemProperty } from '../../parsers/scripts/style-props.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';
import { SCALES } from './scales.js';

const MODULES = /^@chakra-ui\//;

const lookup: Flavour['lookup'] = {
  library: 'chakra',
  scaleOf(property) {
    const scale = property === 'background' ? 'colors' : scaleOf(property, KEYED);
    return SCALES[scale ?? ''];
  },
};

export const syntax: StackSyntax = {
  components: {
    modules: MODULES,
    flavour: { ...KEYED, lookup },
    propertyOf: systemProperty,
    styleOf: (prop) => (prop.startsWith('_') ? 'nested' : undefined),
  },
  styleProps: { modules: MODULES, kind: 'keys', lookup },
  theme: { library: KEYED_LIBRARY, modules: MODULES, provider: /\b(?:Theme|Chakra)Provider\b/ },
};
