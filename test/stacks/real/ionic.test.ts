import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const open = (version, files) =>
  openFixture('ionic-8', {
    files: { 'package.json': { dependencies: { '@ionic/core': version } }, ...files },
  });

const mainWith = (...sheets) =>
  [...sheets.map((name) => `@ionic/core/css/${name}.css`), './variables.css', './notice.css']
    .map((source) => `import '${source}';`)
    .join('\n');

const PRIMARY = 'color: var(--ion-color-primary);';

test.each(['8.8.21', '9.0.5'])('Ionic %s', async (version) => {
  const fixture = await open(version);
  expect(await fixture.expectRealValues()).toHaveLength(37);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes(['color: var(--ion-color-danger);', PRIMARY]);
  expect(await fixture.findings()).toEqual([]);
});

test.each(['6.7.5', '7.8.6'])('Ionic %s has only the variables that are set', async (version) => {
  const fixture = await open(version, {
    'src/main.js': mainWith('core'),
    'src/late.css': '.late { color: #eb445a; background: var(--ion-color-success); }',
  });
  expect(await fixture.expectRealValues()).toHaveLength(2);
  await fixture.expectHarmlessFixes([PRIMARY]);
  expect((await fixture.findings()).join('\n')).toContain('--ion-color-success');
});

test('takes a palette that is always on for the base', async () => {
  const fixture = await open('8.8.21', {
    'src/main.js': mainWith('core', 'palettes/dark.always'),
  });
  await fixture.expectRealValues();
  await fixture.expectHarmlessFixes([PRIMARY]);
});

test('only suggests a colour that a script sets', async () => {
  const fixture = await open('8.8.21', {
    'src/skin.js': "document.body.style.setProperty('--ion-color-danger', window.danger);",
  });
  expect(await fixture.fix()).toEqual([PRIMARY]);
  expect(await fixture.findings()).toEqual([expect.stringContaining('skin.js may give it')]);
});
