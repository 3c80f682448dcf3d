import { expect, test } from 'vitest';
import { openFixture } from './support.js';

test.each(['chakra-2', 'chakra-3'])('%s', async (name) => {
  const fixture = await openFixture(name);
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(200);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes([
    '<Box p={4} mt={2} borderRadius="md" bg="plum.100">',
    `<Text fontSize="sm" _hover={{ color: 'plum.600' }}>Shared with the team</Text>`,
    '<Text color="text-quiet">Saved a minute ago</Text>',
  ]);
});
