import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test('users install exactly the packages that the bundle loads', () => {
  const { dependencies, optionalDependencies } = JSON.parse(read('package.json'));
  const code = fs
    .readdirSync(path.join(ROOT, 'dist'), { recursive: true })
    .filter((name) => /\.[cm]?js$/.test(name))
    .map((name) => read(`dist/${name}`).replaceAll('\\\n', ''));
  const loads =
    /(?:\bfrom|\b(?:__)?import\s*\(|\brequire\d*\(|(?:import\.meta\.|__)url\)\()\s*"((?:@[\w-]+\/)?[a-z][\w-]*)(?:\/[\w/.-]*)?"\s*[;)]/g;
  const loaded = new Set(
    code.flatMap((text) => Array.from(text.matchAll(loads), ([, name]) => name)),
  );
  // The adapter loads its host, and Ajv has its names in strings, for the code that it can generate.
  const { peerDependencies } = JSON.parse(read('package.json'));
  for (const name of [...Object.keys(peerDependencies), 'ajv', 'ajv-formats']) loaded.delete(name);

  expect([...loaded].filter((name) => !isBuiltin(name)).sort()).toEqual(
    Object.keys({ ...dependencies, ...optionalDependencies }).sort(),
  );
});
