import { expect, test } from 'vitest';
import { createSetup } from '../setup/support.js';

const APP = {
  'package.json': { name: 'shelf', dependencies: { '@ionic/react': '^8.4.0' } },
  'src/main.tsx': "import '@ionic/react/css/core.css'; import './card.css';",
  'src/card.css': '.card { color: #b00020; background: var(--ion-color-primary); }',
};

const createIonic = (files = {}) =>
  createSetup({
    ...APP,
    'node_modules/@ionic/react/package.json': { name: '@ionic/react', version: '8.4.0' },
    'node_modules/@ionic/react/css/core.css': `
      :root { --ion-color-primary: #1030d0; --ion-color-danger: #b00020; }
      .ion-color-primary { --ion-color-base: var(--ion-color-primary, #1030d0) !important; }
      .ion-color-danger { --ion-color-base: var(--ion-color-danger, #b00020) !important; }`,
    ...files,
  });

test('says what is lost without the package', async () => {
  expect((await createSetup(APP).run('init --yes')).stdout).toContain('Ionic is not installed');
});

test('writes the variable of a colour', async () => {
  const project = createIonic();
  expect((await project.init()).tokens).toEqual([{ library: 'ionic', theme: ['src/main.tsx'] }]);
  expect(await project.fixed('src/card.css')).toContain('color: var(--ion-color-danger);');
});

test('only suggests a variable that no loaded stylesheet declares', async () => {
  const project = createIonic({ 'src/main.tsx': "import '@ionic/react'; import './card.css';" });
  await project.init();
  expect(await project.findings()).toEqual([expect.stringContaining('loads Ionic’s core.css')]);
});

test('offers no channels that the project sets', async () => {
  const project = createIonic({
    'src/main.tsx': `${APP['src/main.tsx']} import './variables.css';`,
    'src/variables.css':
      ':root { --ion-color-primary: #7c3aed; --ion-color-primary-rgb: 124, 58, 237; }',
    'src/card.css':
      '.card { color: rgba(124, 58, 237, 0.2); border-color: #7c3aed; fill: var(--ion-color-primary); }',
  });
  await project.init();
  const fixed = await project.fixed('src/card.css');
  expect(fixed).toContain('border-color: var(--ion-color-primary);');
  expect(fixed).not.toContain('-rgb');
});

test.each([
  [
    'tag.tsx',
    `import { IonBadge } from '@ionic/react'; export const tag = <IonBadge color="danger" />;`,
  ],
  ['tag.vue', '<template><ion-badge color="danger" /></template>'],
  ['tag.html', '<ion-badge color="danger"></ion-badge>'],
])('counts the name of a colour in %s as a use', async (name, code) => {
  const project = createIonic({ [`src/${name}`]: code });
  await project.init();
  const { score } = JSON.parse((await project.run('report --format json')).stdout);
  expect(score.byFile[`src/${name}`]).toBe(100);
});

test('does not mend a literal that the color prop ignores', async () => {
  const tag = `import { IonBadge } from '@ionic/react'; export const tag = <IonBadge color="#b00020" />;`;
  const project = createIonic({ 'src/tag.tsx': tag });
  await project.init();
  expect(await project.fixed('src/tag.tsx')).toBe(tag);
});
