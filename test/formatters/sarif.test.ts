import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';
import { sarifErrorsOf } from '../support/sarif.js';

async function runOf(project, options) {
  const log = JSON.parse((await project.run('--format sarif', options)).stdout);
  expect(sarifErrorsOf(log)).toBeNull();
  expect(log.runs).toHaveLength(1);
  return log.runs[0];
}

test('a result has its rule, a URI from the repository root, a full region and its fix', async () => {
  const project = createConfiguredProject({
    '.git/HEAD': '',
    'app/[id] é#.css': 'a {\n  gap: 8px;\n  color: red; /* design-lint-disable-line */\n}',
    'app/z.css': 'a {',
  });
  const { tool, results } = await runOf(project, { cwd: 'app' });
  const region = { startLine: 2, startColumn: 8, endLine: 2, endColumn: 11 };

  expect(results).toMatchObject([
    {
      ruleId: 'design-token/spacing',
      level: 'error',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'app/%5Bid%5D%20%C3%A9%23.css' }, region } },
      ],
      fixes: [
        {
          artifactChanges: [
            {
              replacements: [
                { deletedRegion: region, insertedContent: { text: 'var(--space-2)' } },
              ],
            },
          ],
        },
      ],
    },
    { ruleId: 'parse-error' },
  ]);
  expect(tool.driver.rules[results[0].ruleIndex].shortDescription.text).toMatch(
    /^Use tokens for margins/,
  );
});

test('a clean run is valid too', async () => {
  expect((await runOf(createConfiguredProject())).results).toEqual([]);
});

test('fingerprints are distinct, and survive moved and re-indented lines', async () => {
  const fingerprintsOf = async (source) =>
    (await runOf(createConfiguredProject({ 'a.css': source }))).results.map(
      (result) => result.partialFingerprints['designLintFinding/v1'],
    );
  const before = await fingerprintsOf('a {\ngap: 8px;\ngap: 8px;\nmargin: 5px 5px;\n}');
  expect(new Set(before).size).toBe(4);
  expect(
    await fingerprintsOf('\n\nb {}\na {\n    gap: 8px;\n\n    gap: 8px;\n    margin: 5px 5px;\n}'),
  ).toEqual(before);
});

test('past the 5,000 results that code scanning keeps, errors come first and the total is given', async () => {
  const project = createConfiguredProject(
    { 'a.css': 'a { gap: 8px }\n'.repeat(5000), 'z.css': 'a { color: red }' },
    { rules: { 'design-token/spacing': 'warn', 'design-token/colors': 'error' } },
  );
  const { stdout, stderr } = await project.run('--format sarif');
  const [{ results }] = JSON.parse(stdout).runs;

  expect([results.length, results[0].level]).toEqual([5001, 'error']);
  expect(results[0].partialFingerprints).not.toHaveProperty('primaryLocationLineHash');
  expect(stderr).toContain('There are 5001 findings');
});

test('past 25,000 results, errors come first and a notice says so', async () => {
  const project = createConfiguredProject(
    { 'a.css': 'a { gap: 8px }\n'.repeat(25_010), 'z.css': 'a { color: red }' },
    { rules: { 'design-token/spacing': 'warn', 'design-token/colors': 'error' } },
  );
  const { stdout, stderr } = await project.run('--format sarif');
  const [{ results, invocations }] = JSON.parse(stdout).runs;

  expect([results.length, results[0].level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('25000 of 25011');
  expect(stderr).toContain('25000 of 25011');
});
