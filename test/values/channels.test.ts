import { expect, test } from 'vitest';
import { readChannels } from '../../src/values/channels.js';

test.each([
  ['10 20 30', 'lab', 'lab'],
  ['95% 0.01 86', 'hsl', 'oklch'],
  ['1 1 0', undefined, undefined],
])('%s that code puts in %s are channels of %s', (text, used, notation) => {
  expect(readChannels(text, used, 'a')?.notation).toBe(notation);
});
