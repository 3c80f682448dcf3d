import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import * as api from '../../src/entry/diff.js';
import { compare, outline, tree } from '../support/diff.js';
import { createProject } from '../support/project.js';
import { sarifErrorsOf } from '../support/sarif.js';

const PREVIOUS = {
  'color.brand': '#0969da',
  'color.link': '{color.brand}',
  'color.old': '#f00',
  'space.sm': '4px',
};
const NEXT = {
  'color.brand': '#0550ae',
  'color.link': '{color.brand}',
  'space.small': '4px',
  'space.lg': '2rem',
};

function sourcesIn(files) {
  const project = createProject(files);
  const source = (name) => ({ kind: 'file', target: project.path(name) });
  return { project, sources: { previous: source('a.json'), next: source('b.json') } };
}

describe('a session', () => {
  test('loads, compares, filters and judges', async () => {
    const { sources } = sourcesIn({ 'a.json': tree(PREVIOUS), 'b.json': tree(NEXT) });
    const codes = [];
    const dependencies = {
      tokenSource: api.createSessionTokenSourcePort(sources),
      diagnostics: { emit: ({ code }) => codes.push(code) },
    };
    const failure = { failOnBreaking: true };

    const whole = await api.runDiffSession(dependencies, { failure, filter: { types: [] } });
    expect(codes).toEqual([
      'TOKEN_LOAD_START',
      'TOKEN_LOAD_SUCCESS',
      'TOKEN_LOAD_START',
      'TOKEN_LOAD_SUCCESS',
    ]);
    expect(whole).toMatchObject({
      filterApplied: false,
      failure: { shouldFail: true, reasons: ['The tokens have 3 breaking changes.'] },
    });
    expect(api.recommendVersionBump(whole.diff)).toBe('major');
    expect(api.summarizeTokenDiff(whole.diff).groups.map(({ group }) => group)).toEqual([
      'color',
      'space',
    ]);
    expect(api.detectTokenRenames(whole.previous, whole.next)).toMatchObject([
      { nextId: 'space.small' },
    ]);

    const part = await api.runDiffSession(dependencies, { failure, filter: { kinds: ['added'] } });
    expect(part).toMatchObject({ filterApplied: true, failure: { shouldFail: false } });
    expect(part.filteredDiff.summary.recommendedBump).toBe('minor');
  });

  test('names both sources that fail', async () => {
    const { sources } = sourcesIn({ 'b.json': tree({ a: '{nowhere}' }) });
    const error = await api
      .runDiffSession({ tokenSource: api.createSessionTokenSourcePort(sources) })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(api.TokenSourceLoadError);
    expect(error.failures.map(({ label }) => label)).toEqual(['previous', 'next']);
    expect(error.message).toMatch(
      /No token file matches .*a\.json[^]*b\.json:2:3: .*\{nowhere\} names no token/,
    );
  });

  test.each([
    [{ paths: ['#/space'] }, ['renamed space.sm>space.small', 'added space.lg']],
    [{ paths: ['space.sm'] }, ['renamed space.sm>space.small']],
    [{ paths: ['*.old'] }, ['removed color.old']],
    [{ paths: ['spa'] }, []],
    [{ groups: ['Color/Old'] }, ['removed color.old']],
    [{ types: ['dimension'], impacts: ['non-breaking'] }, ['added space.lg']],
  ])('the filter %j', async (filter, expected) => {
    expect(outline(api.filterTokenDiff(await compare(PREVIOUS, NEXT), filter))).toEqual(expected);
  });
});

describe('inline DTIF', () => {
  const base = { $type: 'color', $value: { colorSpace: 'srgb', components: [0.2, 0.4, 1] } };

  test('is read at once, below a prefix', () => {
    const document = { color: { accent: { $type: 'color', $ref: '#/color/base' }, base } };
    const { tokens, source } = api.createTokenSetFromTree(document, {
      prefix: ['brand'],
      source: 'api',
    });
    expect([source, tokens.get('brand.color.accent').css]).toEqual(['api', '#3366ff']);
  });

  test.each([
    { a: { $type: 'color', $value: '#fff' } },
    { a: { $type: 'color', $ref: '#/nowhere' } },
    { a: { $type: 'color', $ref: '#/b' }, b: { $type: 'color', $ref: '#/a' } },
  ])('%j is refused, after its diagnostics', (document) => {
    const severities = [];
    const onDiagnostic = ({ severity }) => severities.push(severity);
    expect(() => api.createInlineTokenSet(document, { onDiagnostic })).toThrow(
      'inline has invalid tokens',
    );
    expect(severities).toContain('error');
  });
});

describe('reports', () => {
  test('a run context takes a port too', () => {
    const side = (target) => ({ kind: 'file', target });
    const sources = api.createSessionTokenSourcePort(
      { previous: side('/r/a.json'), next: side('/r/b.json') },
      { cwd: '/r' },
    );
    expect(api.createRunContext({ sources })).toMatchObject({ previous: 'a.json', next: 'b.json' });
  });

  test('cli', async () => {
    const sources = {
      previous: { kind: 'file', target: '/r/a.json' },
      next: { kind: 'file', target: '/r/b.json' },
    };
    const runContext = api.createRunContext({
      sources,
      startedAt: new Date(0),
      durationMs: 1,
      cwd: '/r',
    });
    expect(await api.renderReport(await compare(PREVIOUS, NEXT), { format: 'cli', runContext }))
      .toMatchInlineSnapshot(`
      "a.json → b.json

      Removed
        - color.old  #f00

      Renamed
        > space.sm → space.small

      Changed
        ~ color.brand  #0969da → #0550ae (ΔE 9.7)
            moves: color.link

      Added
        + space.lg  2rem

      1 removed, 1 renamed, 1 changed, 1 added, moving 1 other token. 3 breaking. Version bump: major.
      "
    `);
  });

  test('markdown', async () => {
    expect(api.formatDiffAsMarkdown(await compare(PREVIOUS, NEXT), { showWhy: true }))
      .toMatchInlineSnapshot(`
      "## Token changes

      **1 removed, 1 renamed, 1 changed, 1 added, moving 1 other token. 3 breaking. Version bump: major.**

      ### Removed (1)

      | Token | Value | Notes |
      | --- | --- | --- |
      | \`color.old\` | \`#f00\` | Code that names it loses its value, and needs another token. |

      ### Renamed (1)

      | Token | Value | Notes |
      | --- | --- | --- |
      | \`space.sm\` → \`space.small\` |  | Code that names it needs the new name. |

      ### Changed (1)

      | Token | Value | Notes |
      | --- | --- | --- |
      | \`color.brand\` | \`#0969da\` → \`#0550ae\` (ΔE 9.7) | moves: \`color.link\`<br>Whatever uses it will look different. |

      ### Added (1)

      | Token | Value | Notes |
      | --- | --- | --- |
      | \`space.lg\` | \`2rem\` | No existing code can depend on it. |
      "
    `);
  });

  test('markdown stays within a comment', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 3000 }, (_, index) => [`new.token-${index}`, `${index}px`]),
    );
    const report = api.formatDiffAsMarkdown(await compare({ gone: '#000' }, many));
    expect(report.length).toBeLessThan(65_536);
    expect(report).toMatch(/`gone`[^]*\d+ more are not shown\.\n$/);
  });

  test('json and yaml hold the same data, and summary has no changes', async () => {
    const diff = await compare(PREVIOUS, NEXT);
    const payload = api.createJsonPayload(diff);
    expect(JSON.parse(await api.renderReport(diff, { format: 'json' }))).toEqual(payload);
    expect(parseYaml(await api.renderReport(diff, { format: 'yaml' }))).toEqual(payload);
    expect(payload.changes.map(({ message }) => message)).toMatchInlineSnapshot(`
      [
        "color.old was removed. Its value was #f00.",
        "space.sm was renamed to space.small.",
        "color.brand has changed. Its value goes from #0969da to #0550ae (ΔE 9.7). It moves 1 other token.",
        "space.lg was added, with the value 2rem.",
      ]
    `);
    expect(Object.keys(api.createJsonPayload(diff, { mode: 'summary' }))).toEqual([
      'version',
      'summary',
      'themes',
      'topRisks',
    ]);
  });

  test('sarif is valid', async () => {
    const log = JSON.parse(
      await api.renderReport(await compare(PREVIOUS, NEXT), { format: 'sarif' }),
    );
    expect(sarifErrorsOf(log)).toBeNull();
    expect(log.runs[0].results.map(({ ruleId, level }) => `${ruleId} ${level}`)).toEqual([
      'diff/removed error',
      'diff/renamed error',
      'diff/changed error',
      'diff/added note',
    ]);
  });

  test("a token's text stays text", async () => {
    const name = '<img src=x>|\x1b[2J';
    const diff = await compare(
      { a: '1px' },
      { a: '1px', [name]: { $type: 'color', $value: '#000' } },
    );
    const template = { template: '{{#each added}}{{> row}}{{/each}}', partials: { row: '{{id}}' } };
    expect(await api.renderReport(diff, { format: 'template', ...template })).toContain('&lt;img');
    expect(api.formatDiffAsHtml(diff)).not.toContain('<img');
    expect(api.formatDiffAsCli(diff)).not.toContain('\x1b');
    expect(api.formatDiffAsMarkdown(diff)).toContain('| `<img src=x>\\|\\x1b[2J` |');
  });

  test('a registry takes renderers, and refuses unknown formats', async () => {
    const [diff, events] = [await compare(PREVIOUS, NEXT), []];
    const context = { diagnostics: { emit: (event) => events.push(event) } };
    const registry = api.createReportRendererRegistry();
    registry.register({
      format: 'bump',
      render(given, _, inner) {
        api.emitRendererDiagnostic(inner, { level: 'info', message: 'Hello.' });
        return given.summary.recommendedBump;
      },
    });
    expect(await registry.render(diff, { format: 'bump' }, context)).toBe('major');
    expect(events).toMatchObject([
      { message: 'Hello.', category: api.DiagnosticCategories.reporting },
    ]);
    await expect(api.renderReport(diff, { format: 'bump' })).rejects.toThrow(
      'Unknown format "bump"',
    );
  });
});
