import { expect, test } from 'vitest';
import { openFixture } from './support.js';

test('has the brand colours of its Sass and of its config, and writes them', async () => {
  const fixture = await openFixture('quasar-2');
  expect(await fixture.expectRealValues()).toHaveLength(9);
  await fixture.expectHarmlessFixes([
    'border-color: var(--q-primary);',
    'text-decoration-color: var(--q-accent);',
    'outline-color: $positive;',
  ]);
});

test('has the palette that its classes paint', async () => {
  const fixture = await openFixture('quasar-2');
  const palette = (await fixture.tokens()).filter(
    ({ id, variable }) => /^q-/.test(id) && !variable,
  );
  expect(palette.length).toBeGreaterThan(250);

  const page = await fixture.render();
  const differing = await page.evaluate((tokens) => {
    const colorOf = (attributes) => {
      const probe = Object.assign(document.createElement('i'), attributes);
      return getComputedStyle(document.body.appendChild(probe)).color;
    };
    return tokens.filter(
      ({ id, css }) =>
        colorOf({ className: id.replace('q', 'text') }) !== colorOf({ style: `color: ${css}` }),
    );
  }, palette);
  expect(differing).toEqual([]);
});

test('has the defaults where the ready-made stylesheet is loaded', async () => {
  const files = { 'src/app.scss': "@import 'quasar/dist/quasar.css';" };
  const fixture = await openFixture('quasar-2', { files });
  expect(await fixture.expectRealValues()).toHaveLength(9);
});
