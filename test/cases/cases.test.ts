import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readMarks, toFindings } from '../support/marked.js';
import { BASE_TOKENS, createProject, DARK_TOKENS } from '../support/project.js';

// A .cases file is a small project: "=== path" starts a file, whose text is marked. A line
// "# run: ARGS" above the first one replaces the default argument, "src", and "# first: ARGS" is a
// run before it. With "# check: fixes", only the fixed text is compared.
const suites = fs.readdirSync(import.meta.dirname).filter((name) => name.endsWith('.cases'));

test.each(suites)('%s holds', async (suite) => {
  const [header, ...parts] = fs
    .readFileSync(path.join(import.meta.dirname, suite), 'utf8')
    .split(/^=== (.+)\n/m);
  const args = /^# run: (.+)$/m.exec(header)?.[1] ?? 'src';
  const files = parts.flatMap((name, index) =>
    index % 2 ? [] : { name, ...readMarks(parts[index + 1]) },
  );
  const first = /^# first: (.+)$/m.exec(header)?.[1];
  // What starts with init has to find its own tokens.
  const project = createProject({
    ...(!first?.startsWith('init') && {
      'tokens/base.tokens.json': fs.readFileSync(BASE_TOKENS),
      'tokens/dark.tokens.json': fs.readFileSync(DARK_TOKENS),
    }),
    ...Object.fromEntries(files.map(({ name, source }) => [name, source])),
  });

  if (first) expect((await project.run(first)).code).toBe(0);

  const results = JSON.parse((await project.run(`${args} --format json`)).stdout);
  for (const { name, source, findings } of files) {
    const messages =
      results.find(({ filePath }) => filePath === project.path(name))?.messages ?? [];
    if (header.includes('# check: fixes'))
      expect(
        messages.filter(({ ruleId }) => !ruleId.startsWith('design-token/')),
        name,
      ).toEqual([]);
    else expect(toFindings(source, messages), name).toEqual(findings);
  }

  await project.run(`${args} --fix`);
  for (const { name, fixed } of files) expect(project.read(name), name).toBe(fixed);
});
