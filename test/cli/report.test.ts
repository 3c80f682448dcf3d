import { expect, test } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { createReportProject } from '../support/report-project.js';

const HISTORY = 'designlint-history.json';
const reportOf = async (project, args = '') =>
  JSON.parse((await project.run(`report ${args} --format json`)).stdout);

test('measures coverage overall, by category and by folder', async () => {
  expect(await reportOf(createReportProject())).toMatchObject({
    score: { overall: 37.5, tokens: 3, raw: 5 },
    categories: [
      { name: 'spacing', tokens: 1, raw: 3, score: 25 },
      { name: 'colors', tokens: 2, raw: 2, score: 50 },
    ],
    folders: [
      { name: 'src/ui', tokens: 1, raw: 3 },
      { name: 'src/pages', tokens: 2, raw: 2 },
    ],
  });
});

test('lists raw values by what they equal, the decisions, and the unused and deprecated tokens', async () => {
  const report = await reportOf(createReportProject());
  expect(report.rawValues[0]).toMatchObject({
    count: 2,
    nearest: { css: '#0055ff', distance: expect.stringMatching(/^ΔE 0/) },
  });
  expect(report.ambiguous).toEqual([
    { category: 'spacing', value: '8px', count: 2, candidates: ['space.gap', 'space.inset'] },
  ]);
  expect(report.unused.map(({ id }) => id)).toEqual(['color.spare', 'space.gap', 'space.inset']);
  expect(report.deprecated).toMatchObject([{ id: 'color.old', uses: 1 }]);
});

test('what it calls fixable and decided is what --fix then clears', async () => {
  const project = createReportProject({
    'designlint.config.json': { tokens: 'tokens.json', prefer: ['space.gap'] },
  });
  const { findings, ambiguous } = await reportOf(project);
  expect(ambiguous).toEqual([]);
  expect(findings.filter(({ fixable }) => fixable)).toHaveLength(3);
  expect(await project.findings('--fix')).toHaveLength(findings.length - 3);
});

test('a baseline hides nothing from it', async () => {
  const project = createReportProject();
  await project.run('--update-baseline');
  expect((await reportOf(project)).findings).toHaveLength(6);
});

test('its own page is not linted or measured in the next run', async () => {
  const project = createReportProject();
  const findings = await project.findings();
  expect(await project.run('report --output report.html')).toMatchObject({
    code: 0,
    stdout: 'Token coverage is 37.5%, with 6 findings. Wrote report.html.\n',
  });
  expect(await project.findings()).toEqual(findings);
  expect(await reportOf(project)).toMatchObject({
    score: { overall: 37.5 },
    unused: { length: 3 },
  });
});

test.each([
  ['--min-score 37.5', 0],
  ['--min-score 37.6', 1],
  ['--min-score 101', 2],
  ['tokens.json --min-score 1', 2],
])('report %s exits with %i', async (args, code) => {
  expect((await createReportProject().run(`report ${args}`)).code).toBe(code);
});

test('--record keeps the last 100 scores, which dsql.entropy() reads', async () => {
  const scores = Array.from({ length: 100 }, (_, overall) => ({
    recordedAt: '2026-01-01T00:00:00.000Z',
    overall,
    tokens: 0,
    raw: 0,
    byCategory: {},
  }));
  const project = createReportProject({ [HISTORY]: { version: 1, scores } });
  await project.run('report --record');

  const { history, baseline } = await initLinter(undefined, { cwd: project.root }).dsql.entropy();
  expect(history.map(({ overall }) => overall)).toEqual([
    ...scores.slice(1).map(({ overall }) => overall),
    37.5,
  ]);
  expect(baseline.byCategory).toEqual({ colors: 50, spacing: 25 });
});

test('a damaged history is refused and kept', async () => {
  const project = createReportProject({ [HISTORY]: '{ "version": 1, "scores": [' });
  expect(await project.run('report --record')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(HISTORY),
  });
  expect(project.read(HISTORY)).toBe('{ "version": 1, "scores": [');
});
