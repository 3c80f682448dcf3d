import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SOURCE_RULES, TOKEN_RULES } from '../../rules/index.js';
import { RuleTester } from '../../src/entry/testing.js';
import { blocksOf, readPage } from '../support/markdown.js';
import { linterWith } from '../support/marked.js';
import { createProject, ROOT } from '../support/project.js';

/** The blocks of a rule's page that are marked `config`, `reported`, `fixed` or `accepted`. */
function examplesOf(name) {
  const blocks = blocksOf(readPage(`docs/rules/${name.replace('.', '/')}.md`));
  return blocks.flatMap(({ language, label, text }) =>
    label ? { language, kind: label, text } : [],
  );
}

test.each(SOURCE_RULES.map(({ name }) => name))(
  'the examples of %s run as printed',
  async (name) => {
    expect(readPage('docs/rules/README.md')).toContain(`(${name}.md)`);
    const examples = examplesOf(name);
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

test.each(TOKEN_RULES.map(({ name }) => name))(
  'the examples of %s run as printed',
  async (name) => {
    const { config, reported, fixed, accepted } = Object.fromEntries(
      examplesOf(name).map(({ kind, text }) => [kind, text]),
    );
    const settings = JSON.parse(config);
    const project = createProject({
      'designlint.config.json': {
        ...(!settings.sources && { tokens: 'tokens.json' }),
        ...settings,
      },
      'tokens.json': reported,
      'tokens/base.tokens.json': readPage('fixtures/demo/tokens/base.tokens.json'),
      'a.css': 'a { color: var(--link) }',
    });
    const rulesBroken = async () =>
      JSON.parse((await project.run('. --format json')).stdout)
        .filter(({ filePath }) => filePath.endsWith('.json'))
        .flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));

    expect(await rulesBroken()).toEqual([name]);
    await project.run('audit --fix');
    expect(project.read('tokens.json')).toBe(fixed ?? reported);
    project.write('tokens.json', accepted ?? fixed);
    expect(await rulesBroken()).toEqual([]);
  },
);
