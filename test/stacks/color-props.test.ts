import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const PLUGIN = `const stack = {
  theme: { read: () => ({ tokens: [
    { path: ['brand'], value: '#5b2bd1', category: 'colors', keys: { colors: ['brand'] } }] }) },
  syntax: { components: {
    propertyOf: (prop) => ({ ink: 'color', fill: 'background-color' })[prop],
    flavour: { numbers: 'px', keys: 'words', traits: ['picks-text-color'],
      lookup: { library: 'kit', scaleOf: () => 'colors' } } } },
};
export default { rules: [], stacks: [
  { name: 'kit', title: 'Kit', packages: /^kit$/, load: async () => ({ stack }) }] };`;

const withProps = (props) =>
  createProject({
    'kit.mjs': PLUGIN,
    'designlint.config.json': { plugins: ['./kit.mjs'], tokens: [{ library: 'kit' }] },
    'A.vue': `<template><k-chip ${props} /></template>`,
  });

test('a fill by which a component picks its text is only suggested', () => {
  const project = withProps('ink="#5b2bd1" fill="#5b2bd1"');
  expect(project.spawn('A.vue --fix').stdout).toContain('picks the colour of its text');
  expect(project.read('A.vue')).toContain('ink="brand" fill="#5b2bd1"');
});

test('several words in a colour prop are the library’s, and no literal', () => {
  const { stdout } = withProps('ink="red lighten-1" fill="#123456"').spawn('A.vue --format json');
  expect(JSON.parse(stdout)[0].messages).toEqual([
    expect.objectContaining({ message: expect.stringContaining('#123456') }),
  ]);
});
