import { expect, test } from 'vitest';
import { fix } from '../../src/service/lint.js';
import { Session } from '../../src/service/session.js';
import { createTokenProject } from './setup.js';

test('fixes that all overlap are made, however many passes that takes', async () => {
  const project = createTokenProject({
    'designlint.config.json': {
      tokens: 'tokens.json',
      plugins: ['./plugin.mjs'],
      rules: { 'own/upper': 'error' },
    },
    'plugin.mjs': `export default { rules: [{
      name: 'own/upper',
      meta: { description: 'Comments are loud', fixable: 'code' },
      create: (context) => ({
        Comment({ range }) {
          const text = context.sourceText;
          for (const { index } of text.matchAll(/x/g))
            context.report({ message: 'Quiet.', range, fix: { range: [0, index + 1], text: text.slice(0, index) + 'X' } });
        },
      }),
    }] };`,
  });
  const session = await Session.open(project.path('designlint.config.json'), () => undefined);
  const source = { file: project.path('a.css'), text: `/* ${'x'.repeat(25)} */` };
  expect(await fix(session, source)).toEqual({ text: `/* ${'X'.repeat(25)} */`, findings: [] });
});
