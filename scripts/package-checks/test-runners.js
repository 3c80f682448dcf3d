// Each project lies below the folder in which the package is installed.
import fs from 'node:fs';
import path from 'node:path';
import { createFolder, NPM_INSTALL } from './folder.js';

const FIXTURE = path.resolve(import.meta.dirname, '../../fixtures/test-runner');

async function createProject(root, packages) {
  fs.cpSync(FIXTURE, root, { recursive: true });
  const project = createFolder(root, { 'package.json': { private: true } });
  await project.run('npm', [...NPM_INSTALL, ...packages]);
  return project;
}

/** An ordinary CommonJS project, with no flag and no setting. */
export async function checkJest(home, major) {
  const project = await createProject(path.join(home, `jest-${major}`), [`jest@${major}`]);
  project.write(
    'lint.test.js',
    "require('./cases.cjs')(test, expect, require('design-lint'), require('design-lint/testing'));",
  );
  await project.run('npx', ['jest']);
  console.log(`It runs under Jest ${major}.`);
}

export async function checkVitest(home) {
  const project = await createProject(path.join(home, 'vitest'), ['vitest@4', 'jsdom@26']);
  project.write(
    'lint.test.mjs',
    `import * as api from 'design-lint';
     import * as testing from 'design-lint/testing';
     import { expect, test } from 'vitest';
     import register from './cases.cjs';
     register(test, expect, api, testing);`,
  );
  await project.run('npx', ['vitest', 'run', '--environment', 'jsdom']);
  console.log('It runs under Vitest with jsdom.');
}
