import { CSS_IN_JS, SX } from '../../parsers/scripts/flavours.js';
import { systemProperty } from '../../parsers/scripts/style-props.js';
import type { Stack } from '../stack.js';
import { expandTheme } from './theme.js';

const MODULES = /^@(?:mui|material-ui)\//;
const WITH_SYSTEM_PROPS = {
  modules: /^@(?:mui\/(?:material|system|joy)|material-ui\/core)(?:\/|$)/,
  names: /^(?:Box|Stack|Typography|Link|(?:Unstable_)?Grid2?|DialogContentText)$/,
};

/** What Material UI's own types declare of a theme. */
const TYPED_MEMBER =
  /^(?:palette\.(?:(?:primary|secondary|error|warning|info|success)\.(?:main|light|dark|contrastText)|common\.(?:black|white)|grey\.A?\d+|text\.(?:primary|secondary|disabled)|divider|background\.(?:paper|default)|action\.\w+)|shape\.borderRadius|spacing(?:\.\d+)?|shadows\.\d+|(?:zIndex|transitions)\..+|typography\.(?:font\w+|(?:h\d|subtitle\d|body\d|button|caption|overline)\.\w+))$/;

export const stack: Stack = {
  syntax: {
    functions: [
      {
        modules: /^@mui\/(?:material\/styles|system)\/styled$/,
        flavour: CSS_IN_JS,
        exports: { styled: ['default'] },
      },
      {
        modules: MODULES,
        flavour: CSS_IN_JS,
        exports: {
          styled: ['styled', 'experimentalStyled'],
          css: ['css', 'keyframes'],
          sheet: ['makeStyles', 'withStyles', 'createStyles'],
        },
      },
    ],
    components: {
      modules: MODULES,
      flavour: SX,
      propertyOf(prop, component) {
        const { source, name } = component;
        const hasProps =
          WITH_SYSTEM_PROPS.modules.test(source) && WITH_SYSTEM_PROPS.names.test(name);
        // A link works out its underline from its colour, and throws if that is a var().
        const isLinkColor = name === 'Link' && prop === 'color';
        return hasProps && !isLinkColor ? systemProperty(prop, component) : undefined;
      },
      styleOf: (prop, { name }) =>
        prop === 'styles' && name.includes('Global') ? 'global' : undefined,
    },
    styleProps: { modules: MODULES, kind: 'steps' },
    theme: {
      library: 'mui',
      modules: MODULES,
      provider: /\b(?:Theme|CssVars)Provider\b/,
      hooks: { useTheme: '' },
      propsTags: [],
      callsSx: true,
      functionMembers: /^spacing(?:\.\d+)?$/,
      types: { members: TYPED_MEMBER, isByGroup: true },
    },
  },
  scripts: { modules: MODULES, expand: expandTheme },
};
