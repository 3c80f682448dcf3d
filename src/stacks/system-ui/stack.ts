import { KEYED_LIBRARY } from '../../parsers/scripts/members/theme-keys.js';
import type { Stack } from '../stack.js';

/** Theme UI and the other libraries that follow System UI. A project gives them the whole theme. */
export const stack: Stack = {
  syntax: {
    styleProps: {
      modules:
        /^(?:@?theme-ui|@?styled-system|@stitches\/|rebass$|@xstyled\/|@primer\/react$|@gluestack|native-base$|dripsy$)|\/styled-system(?:\/|$)/,
      kind: 'keys',
    },
    theme: { library: KEYED_LIBRARY, modules: /theme-ui/, provider: /\bTheme(?:UI)?Provider\b/ },
  },
};
