import type { ScriptLibrary } from '../../tokens/read/scripts/libraries.js';
import { scalar } from '../../tokens/read/scripts/static-value.js';
import { BROWSER_FONT_SIZE } from '../../values/quantity.js';

export const scripts: ScriptLibrary = {
  modules: /^@mantine\/core$/,
  call: (name, [first]) =>
    name === 'rem' && first?.kind === 'scalar' && typeof first.value === 'number'
      ? scalar(`${String(first.value / BROWSER_FONT_SIZE)}rem`, first)
      : undefined,
};
