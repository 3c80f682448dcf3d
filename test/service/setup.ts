import { expect, onTestFinished } from 'vitest';
import { startClient } from '../support/language-client.js';
import { BIN, createProject } from '../support/project.js';

export const tokensWith = (brand = '#0a66c2') => ({
  color: {
    $type: 'color',
    blue: { $value: brand, $private: true },
    brand: { $value: '{color.blue}', $description: 'Our <b>[blue](https://example.com)</b>' },
    old: { $value: '#111111', $deprecated: 'Use {color.text.default}.' },
    background: { default: { $value: '#ffffff', $extensions: { mode: { dark: '#000000' } } } },
    text: { default: { $value: '#111111' }, hover: { $value: '#222222' } },
  },
  space: { $type: 'dimension', 1: { $value: '4px' }, 2: { $value: '0.5rem' } },
  gutter: { $type: 'dimension', a: { $value: '24px' }, b: { $value: '24px' } },
  card: { padding: { $type: 'dimension', $value: '20px' } },
});

export const createTokenProject = (files = {}) =>
  createProject({
    'designlint.config.json': { tokens: 'tokens.json' },
    'tokens.json': tokensWith(),
    ...files,
  });

export async function serve(project, options = {}) {
  const client = await startClient({ bin: BIN, root: project.root, ...options });
  onTestFinished(async () => {
    expect(client.faults).toEqual([]);
    expect(await client.stop()).toBe(0);
  });
  return client;
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });
