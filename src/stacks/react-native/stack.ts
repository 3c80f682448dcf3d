import { NATIVE } from '../../parsers/scripts/flavours.js';
import type { Stack } from '../stack.js';

export const stack: Stack = {
  syntax: {
    functions: [
      {
        modules: /^react-native(?:-web|-unistyles)?$/,
        flavour: NATIVE,
        exports: { sheet: ['StyleSheet.create'] },
      },
    ],
    styleProps: {
      modules:
        /^(?:react-native(?!-web$)|@react-native|@react-navigation\/|expo(?:$|-)|@expo\/|.*\/native$)/,
      kind: 'native',
    },
  },
};
