import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const FIXES = ['padding: var(--space-2);', 'border-radius: var(--radius-small);'];
const overriding = (declaration) => ({
  files: {
    'src/late.js': `document.body.setAttribute('style', atob('${btoa(declaration)}'));`,
  },
});

test('passes values and fixes that the page bears out', async () => {
  const fixture = await openFixture('harness');
  expect(await fixture.expectRealValues()).toHaveLength(7);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes(FIXES, { schemes: ['light', 'dark'] });
});

test('notices a value and a fix that the page contradicts', async () => {
  const fixture = await openFixture('harness', overriding('--space-2: 9px'));
  await expect(fixture.expectRealValues()).rejects.toMatchObject({
    actual: ['--space-2 is 9px, not 8px'],
  });
  await expect(fixture.expectHarmlessFixes(FIXES)).rejects.toMatchObject({
    actual: expect.arrayContaining(['p 3: padding-top was 8px, and is 9px']),
  });
});

test('notices a variable that the page does not define', async () => {
  const fixture = await openFixture('harness', overriding('--space-2: initial'));
  await expect(fixture.expectRealValues()).rejects.toMatchObject({
    actual: ['--space-2 is not defined'],
  });
});
