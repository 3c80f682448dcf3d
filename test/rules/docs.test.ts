import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SOURCE_RULES } from '../../rules/index.js';
import { RuleTester } from '../../src/entry/testing.js';
import { linterWith } from '../support/marked.js';
import { createProject, ROOT } from '../support/project.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** The blocks of a page that are marked `config`, `reported`, `fixed` or `accepted`. */
function examplesOf(page) {
  const blocks = page.matchAll(/^```(\w+) (config|reported|fixed|accepted)\n([^]*?)^```/gm);
  return Array.from(blocks, ([, language, kind, text]) => ({ language, kind, text }));
}

test.each(SOURCE_RULES.map(({ name }) => name))(
  'the examples of %s run as printed',
  async (name) => {
    expect(read('docs/rules/README.md')).toContain(`(${name}.md)`);
    const examples = examplesOf(read(`docs/rules/${name}.md`));
    expect(examples.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['reported', 'accepted']),
    );

    // A rule may search the project around an example, and this one has too many names.
    const { root } = createProject();
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
    onTestFinished(() => cwd.mockRestore());

    const rule = SOURCE_RULES.find((candidate) => candidate.name === name);
    const tester = new RuleTester({ tokens: `${ROOT}/fixtures/demo/tokens/base.tokens.json` });
    let config = {};

    for (const [index, { language, kind, text: code }] of examples.entries()) {
      if (kind === 'config') config = JSON.parse(code);
      if (typeof config.tokens === 'string')
        config.tokens = path.resolve(ROOT, 'fixtures', config.tokens);
      const example = {
        code,
        filename: `example.${language}`,
        config,
        options: [config.rules?.[name]].flat()[1],
      };
      const next = examples[index + 1];

      if (kind === 'accepted') await tester.run(rule, { valid: [example] });
      if (kind !== 'reported') continue;
      const { messages } = await linterWith(
        {
          tokens: `${ROOT}/fixtures/demo/tokens/base.tokens.json`,
          rules: { [name]: 'error' },
          ...config,
        },
        root,
      ).lintText(code, example.filename);
      const lines = code.trimEnd().split('\n');
      const expected = lines.flatMap((line, at) =>
        line.startsWith('import') && lines.length > 1 ? [] : at + 1,
      );
      expect([...new Set(messages.map(({ line }) => line))], code).toEqual(expected);
      await tester.run(rule, {
        invalid: [
          {
            ...example,
            errors: messages.length,
            output: next?.kind === 'fixed' ? next.text : undefined,
          },
        ],
      });
    }
  },
);
