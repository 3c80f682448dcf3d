import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const PLUGIN = `const read = (project) => {
  project.installed('kit');
  const place = project.placeIn(project.files[0], 0, 1);
  return { tokens: [
    { variable: '--kit-brand', sass: '$brand', value: '#5b2bd1', category: 'colors', place },
    { variable: '--kit-alarm', sass: '$alarm', value: '#cc2211', category: 'colors' }] };
};
export default { rules: [], stacks: [
  { name: 'kit', title: 'Kit', packages: /^kit$/, load: async () => ({ stack: { theme: { read } } }) }] };`;

function tokensWith(settings, other = '$unused: #000;') {
  const project = createProject({
    'kit.mjs': PLUGIN,
    'node_modules/kit/package.json': { name: 'kit', version: '1.0.0' },
    'node_modules/kit/defaults.scss': '$alarm: #ff0000 !default; $grey: #777777 !default;',
    'designlint.config.json': {
      plugins: ['./kit.mjs'],
      tokens: [{ library: 'kit', theme: 'settings.scss' }, 'settings.scss', 'other.scss'],
    },
    'settings.scss': settings,
    'other.scss': other,
  });
  const { stdout, stderr } = project.spawn('tokens --format json');
  expect(stderr).not.toContain('two values');
  return Object.fromEntries(JSON.parse(stdout).map(({ id, css }) => [id, css]));
}

test('the Sass variable that sets a library’s token is that token', () => {
  expect(tokensWith('$plum: #5b2bd1; $brand: $plum;')).toEqual({
    'kit-brand': '#5b2bd1',
    'kit-alarm': '#cc2211',
    plum: '#5b2bd1',
    unused: '#000',
  });
});

test('a Sass variable of the same name elsewhere is another token', () => {
  expect(tokensWith('$brand: #5b2bd1;', '$alarm: #880000;')).toMatchObject({
    'kit-alarm': '#cc2211',
    alarm: '#880000',
  });
});

test('what a stylesheet imports from the library can be referred to, and overrides nothing', () => {
  const tokens = tokensWith('$brand: #5b2bd1; @import "kit/defaults"; $quiet: $grey;');
  expect(tokens).toMatchObject({ 'kit-alarm': '#cc2211', quiet: '#777777' });
  expect(tokens).not.toHaveProperty('grey');
});
