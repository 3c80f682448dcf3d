import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SOURCE_RULES, TOKEN_RULES } from '../../rules/index.js';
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

    const defaults = { tokens: 'tokens/base.tokens.json', rules: { [name]: 'error' } };
    let linter = linterWith(defaults, `${ROOT}/fixtures/demo`);

    for (const [index, { language, kind, text }] of examples.entries()) {
      if (kind === 'config')
        linter = linterWith({ ...defaults, ...JSON.parse(text) }, `${ROOT}/fixtures/demo`);
      if (kind !== 'reported' && kind !== 'accepted') continue;

      const { messages } = await linter.lintText(text, `example.${language}`);
      const reportedLines = [...new Set(messages.map(({ line, ruleId }) => `${line} ${ruleId}`))];
      const lines = text
        .trimEnd()
        .split('\n')
        .flatMap((line, at) => (line.startsWith('import') ? [] : `${at + 1} ${name}`));
      expect(reportedLines, text).toEqual(kind === 'reported' ? lines : []);

      const next = examples[index + 1];
      const { output } = await linter.lintText(text, `example.${language}`, { fix: true });
      expect(output).toBe(next?.kind === 'fixed' ? next.text : undefined);
    }
  },
);

test.each(TOKEN_RULES.map(({ name }) => name))(
  'the examples of %s run as printed',
  async (name) => {
    const page = `rules/${name.replace('.', '/')}.md`;
    expect(read('docs/audit.md')).toContain(`(${page})`);
    const [{ text: configText }, ...examples] = examplesOf(read(`docs/${page}`));
    const config = JSON.parse(configText);
    const fixed = examples.find(({ kind }) => kind === 'fixed');

    for (const kind of ['reported', 'accepted']) {
      const { text } = examples.find((example) => example.kind === kind);
      const project = createProject({
        'designlint.config.json': config.sources ? config : { tokens: 'tokens.json', ...config },
        'tokens/base.tokens.json': read('fixtures/demo/tokens/base.tokens.json'),
        'tokens.json': text,
      });
      const results = JSON.parse((await project.run('audit --format json')).stdout);
      const findings = results.flatMap(({ filePath, messages }) =>
        messages.map(({ ruleId }) => [filePath, ruleId]),
      );
      expect(findings).toEqual(kind === 'reported' ? [[project.path('tokens.json'), name]] : []);

      await project.run('audit --fix');
      expect(project.read('tokens.json')).toBe(kind === 'reported' && fixed ? fixed.text : text);
    }
  },
);

test('every link in the docs leads to a file and a heading', () => {
  const pages = fs
    .readdirSync(`${ROOT}/docs`, { recursive: true })
    .filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = read(file ? path.join(path.dirname(page), file) : page);
      const headings = Array.from(target.matchAll(/^#+ (.+)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      if (anchor) expect(headings, `${page}: ${file}`).toContain(anchor);
    }
  }
});
