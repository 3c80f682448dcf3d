import path from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { createConfiguredProject, ROOT } from '../support/project.js';

const RAW = '.a {\n\tpadding: 8px;\n}\n';
const ODD_NAME = 'a,b:<i>&"|`x`\n::error::%.css';
const ODD_VALUE = '.a { font-family: "</failure>|`@team`"; }';

const oddProject = () => createConfiguredProject({ [ODD_NAME]: ODD_VALUE });
const output = async (project, args, options) => (await project.run(args, options)).stdout;

describe('github', () => {
  test('annotates the literal', async () => {
    expect(await output(createConfiguredProject({ 'src/a.css': RAW }), '-f github')).toBe(
      '::error file=src/a.css,line=2,endLine=2,col=11,endColumn=13,title=design-token/spacing::Use var(--space-2) instead of 8px.\n',
    );
  });

  test('past the ten that a step shows, gives the total and lets the files take turns', async () => {
    const project = createConfiguredProject({ 'a.css': RAW.repeat(11), 'b.css': RAW });
    const [total, ...lines] = (await output(project, '-f github')).trimEnd().split('\n');
    expect(total).toMatch(/^::notice .*There are 12 findings/);
    expect(lines.map((line) => /file=(\w)/.exec(line)[1]).join('')).toBe(`ab${'a'.repeat(10)}`);
  });

  test('lets no name start a command or a property of its own', async () => {
    const lines = (await output(oddProject(), '-f github')).trimEnd().split('\n');
    expect(lines).toHaveLength(1);
    expect(decodeURIComponent(/^::error file=([^,:]*),line=1,/.exec(lines[0])[1])).toBe(ODD_NAME);
  });
});

test('gitlab gives each finding a fingerprint of its own, which survives moved lines', async () => {
  const project = createConfiguredProject({ 'a.css': RAW + RAW, 'b.css': RAW });
  const issues = JSON.parse(await output(project, '-f gitlab'));
  expect(issues[0]).toEqual({
    description: 'Use var(--space-2) instead of 8px.',
    check_name: 'design-token/spacing',
    fingerprint: expect.any(String),
    severity: 'major',
    location: { path: 'a.css', lines: { begin: 2, end: 2 } },
  });

  const prints = issues.map(({ fingerprint }) => fingerprint);
  project.write('a.css', `\n\n${RAW}${RAW}`);
  expect(new Set(prints).size).toBe(3);
  expect(
    JSON.parse(await output(project, '-f gitlab')).map(({ fingerprint }) => fingerprint),
  ).toEqual(prints);
});

test('junit has a case for each finding or clean file, with names and values as text', async () => {
  const project = oddProject();
  project.write('clean.css', '');
  const document = parseDocument(await output(project, '-f junit'), { xmlMode: true });
  const elements = DomUtils.findAll(() => true, document.children);

  expect(elements.map(({ name }) => name)).toEqual([
    'testsuites',
    'testsuite',
    'testcase',
    'failure',
    'testsuite',
    'testcase',
  ]);
  expect(elements[1].attribs).toMatchObject({
    name: expect.stringContaining('a,b:<i>&"|'),
    failures: '1',
  });
  expect(elements[3].attribs.message).toContain('"</failure>|`@team`"');
});

describe('markdown', () => {
  test('keeps names and values inside code spans, in one row of four cells', async () => {
    const rows = (await output(oddProject(), '-f markdown'))
      .split('\n')
      .filter((line) => line.startsWith('|'));
    const cells = rows[2].split(/(?<!\\)\|/).slice(1, -1);
    expect(rows).toHaveLength(3);
    expect(cells).toEqual([
      expect.stringMatching(/^ `` a,b:<i>.* `` $/),
      ' error ',
      expect.stringMatching(/^ `` .*@team.* `` $/),
      ' `design-token/font-family` ',
    ]);
  });

  test('fits in a comment, and says what it left out', async () => {
    const text = await output(
      createConfiguredProject({ 'a.css': RAW.repeat(2000) }),
      '-f markdown',
    );
    expect(text.length).toBeLessThan(65_536);
    expect(text).toMatch(/2000 problems[^]*\n\d+ more are not shown.\n$/);
  });
});

test('codeframe marks the literal in its line', async () => {
  expect(await output(createConfiguredProject({ 'a.css': RAW }), '-f codeframe')).toContain(
    [
      'a.css:2:11  error  Use var(--space-2) instead of 8px.  design-token/spacing',
      '  2 |   padding: 8px;',
      '    |            ^^^',
    ].join('\n'),
  );
});

test.each(['stylish', 'codeframe'])(
  '%s passes no control character on to the terminal',
  async (format) => {
    const project = createConfiguredProject({ '\x1b[2J.css': '.a { font-family: "\x1b[2J"; }' });
    const text = await output(project, `-f ${format}`);
    expect(text).toContain('is not a font family token');
    expect(text).not.toContain('\x1b');
  },
);

test('stylish shows a colour and its nearest token as swatches, on a terminal only', async () => {
  const project = createConfiguredProject({ 'a.css': '.a { color: #20242a; }' });
  const text = await output(project, '', { isTTY: true });
  expect(text).toContain('\x1b[38;2;32;36;42m██\x1b[39m #20242a');
  expect(text).toContain('\x1b[38;2;17;17;17m██\x1b[39m #111111');
  expect(await output(project, '')).not.toContain('█');
});

describe('outputs', () => {
  test('one run writes several', async () => {
    const project = createConfiguredProject({ 'a.css': RAW });
    expect(await output(project, '-f github -f sarif:out/a.sarif -f junit:a.xml')).toMatch(
      /^::error /,
    );
    expect(JSON.parse(project.read('out/a.sarif')).runs[0].results).toHaveLength(1);
    expect(project.read('a.xml')).toContain('<failure');
  });

  test('two for one place are refused before anything is fixed', async () => {
    const project = createConfiguredProject({ 'a.css': RAW });
    expect((await project.run('--fix -f json -f github')).code).toBe(2);
    expect(project.read('a.css')).toBe(RAW);
  });

  test("a formatter of ESLint's works", () => {
    const project = createConfiguredProject({ 'a.css': RAW });
    const env = { ...process.env, NODE_PATH: path.join(ROOT, 'node_modules') };
    expect(project.spawn('-f unix', { env }).stdout).toContain(
      'a.css:2:11: Use var(--space-2) instead of 8px. [Error/design-token/spacing]',
    );
  });

  test('a module is taken by its path, and named if it fails', () => {
    const project = createConfiguredProject({
      'a.css': RAW,
      'count.mjs': 'export default async (results) => `${results[0].errorCount} found`;',
      'broken.cjs': 'module.exports = () => { throw new Error("no ink"); };',
    });
    expect(project.spawn('a.css -f ./count.mjs').stdout).toBe('1 found\n');
    expect(project.spawn('a.css -f ./broken.cjs')).toMatchObject({
      code: 2,
      stderr: 'error: The formatter ./broken.cjs failed: no ink\n',
    });
  });
});

test('--report-unused-disables reports the comments, and the rules in them, that disable nothing', async () => {
  const project = createConfiguredProject({
    'a.css': [
      '.a { padding: 8px; } /* design-lint-disable-line */',
      '.b { padding: 0; } /* design-lint-disable-line */',
      '.c { padding: 8px; } /* design-lint-disable-line design-token/spacing, design-token/colors */',
    ].join('\n'),
  });
  expect(await project.findings()).toEqual([]);
  expect(await project.findings('--report-unused-disables')).toEqual([
    'a.css:2 This comment disables no finding. Remove it.',
    'a.css:3 This comment disables no finding of design-token/colors. Remove that.',
  ]);
});
