import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createTokenProject, tokensWith } from '../service/setup.js';
import { EVENTS } from '../support/agent-events.js';
import { createProject } from '../support/project.js';

const OLD = '.a { gap: 4px; }\n.b { gap: 0; }\n';
const NEW = '.a { gap: 4px; }\n.b { gap: 8px; }\n';
const EDIT = { before: OLD, from: '.b { gap: 0; }', to: '.b { gap: 8px; }' };
const ADVICE =
  'design-lint found 1 problem with design tokens in this edit:\na.css:2 Use var(--space-2) instead of 8px.';
const SILENCE = { code: 0, stdout: '', stderr: '' };

const event = (project, input, rest) => ({
  hook_event_name: 'PostToolUse',
  cwd: project.root,
  tool_input: { file_path: project.path('a.css'), ...input },
  ...rest,
});
const run = (project, sent, flags = '') =>
  project.run(`--agent-hook ${flags}`, { stdin: JSON.stringify(sent) });

/** The lines after the heading. */
async function adviceFor(project, input, rest, flags) {
  const { stdout } = await run(project, event(project, input, rest), flags);
  return stdout ? JSON.parse(stdout).hookSpecificOutput.additionalContext.split('\n').slice(1) : [];
}
const placesFor = async (...args) => (await adviceFor(...args)).map((line) => line.split(' ')[0]);

describe('each agent', () => {
  test.each(Object.keys(EVENTS))(
    '%s is told of the edited line, in its own format',
    async (name) => {
      const project = createTokenProject({ 'a.css': NEW });
      const { make, reply } = EVENTS[name];
      const { code, stdout, stderr } = await run(project, make(project.root, 'a.css', EDIT));
      expect([code, JSON.parse(stdout), stderr]).toEqual([0, reply(ADVICE), '']);
      expect(project.read('a.css')).toBe(NEW);
    },
  );

  test("Cursor's afterFileEdit takes no answer, so that goes to its log", async () => {
    const project = createTokenProject({ 'a.css': NEW });
    const sent = {
      hook_event_name: 'afterFileEdit',
      workspace_roots: [project.root],
      file_path: project.path('a.css'),
      edits: [{ old_string: EDIT.from, new_string: EDIT.to }],
    };
    expect(await run(project, sent)).toEqual({ ...SILENCE, stderr: `${ADVICE}\n` });
  });

  test('a whole file from Cursor is held against the last commit', async () => {
    const project = createTokenProject({ 'a.css': OLD });
    const git = (...args) => execFileSync('git', args, { cwd: project.root, stdio: 'ignore' });
    git('init');
    git('add', '.');
    git('-c', 'user.name=t', '-c', 'user.email=t@example.com', 'commit', '-m', 'Start');
    project.write('a.css', NEW);
    const sent = event(project, { content: NEW }, { hook_event_name: 'postToolUse' });
    expect(JSON.parse((await run(project, sent)).stdout)).toEqual({ additional_context: ADVICE });
  });
});

describe('the edited lines', () => {
  const TWICE = '.a {\n  gap: 8px;\n}\n.b {\n  gap: 8px;\n}\n';
  const patch = (body) => ({
    file_path: undefined,
    command: `*** Begin Patch\n${body}\n*** End Patch\n`,
  });

  test.each([
    ['all of a new file', NEW, { content: NEW }, {}, ['a.css:1', 'a.css:2']],
    ['what differs in a rewritten one', NEW, { content: NEW }, { originalFile: OLD }, ['a.css:2']],
    [
      'not the context of a replacement',
      NEW,
      { old_string: OLD, new_string: NEW },
      {},
      ['a.css:2'],
    ],
    ['none after a deletion', NEW, { old_string: '.c {}', new_string: '' }, {}, []],
    ['a part of a line', NEW, { old_string: '0', new_string: '8px' }, {}, ['a.css:2']],
    [
      'in a file with CRLF and a BOM',
      `\uFEFF${NEW.replaceAll('\n', '\r\n')}`,
      { old_string: OLD, new_string: NEW },
      {},
      ['a.css:2'],
    ],
    [
      'after a formatter has broken them up',
      '.a {\n  gap: 4px;\n}\n.b {\n  gap: 8px;\n}\n',
      { old_string: EDIT.from, new_string: EDIT.to },
      {},
      ['a.css:5'],
    ],
    [
      'each of several edits',
      NEW,
      { edits: ['4px', '8px'].map((to) => ({ old_string: '0', new_string: to })) },
      {},
      ['a.css:1', 'a.css:2'],
    ],
    [
      'of like places, the one that a hunk numbers',
      TWICE,
      { old_string: 'gap: 0', new_string: 'gap: 8px' },
      { structuredPatch: [{ newStart: 5, lines: ['-  gap: 0;', '+  gap: 8px;'] }] },
      ['a.css:5'],
    ],
    [
      'of like places, the one below the heading of a patch',
      TWICE,
      patch('*** Update File: a.css\n@@ .b {\n-  gap: 0;\n+  gap: 8px;'),
      {},
      ['a.css:5'],
    ],
    [
      'of a file that a patch has moved',
      NEW,
      patch(
        `*** Delete File: c.css\n*** Update File: b.css\n*** Move to: a.css\n@@\n-${EDIT.from}\n+${EDIT.to}\n*** End of File`,
      ),
      {},
      ['a.css:2'],
    ],
    [
      'of a file that a patch has added',
      '.a { gap: 4px }',
      patch('*** Add File: a.css\n+.a { gap: 4px }'),
      {},
      ['a.css:1'],
    ],
    ['none if the file was only read', NEW, {}, {}, []],
    ['none if the tool failed', NEW, { content: NEW }, { error: { message: 'No.' } }, []],
  ])('%s', async (_, text, input, response, places) => {
    const project = createTokenProject({ 'a.css': text });
    expect(await placesFor(project, input, { tool_response: response })).toEqual(places);
  });

  test('a copy above an accepted finding is new, and a rewritten line keeps its acceptance', async () => {
    const project = createTokenProject({ 'a.css': '.b { gap: 8px }\n' });
    await project.run('--update-baseline');
    expect(await placesFor(project, { content: '' })).toEqual([]);
    project.write('a.css', '.a { gap: 8px }\n.b { gap: 8px }\n');
    expect(await placesFor(project, { old_string: '', new_string: '.a { gap: 8px }' })).toEqual([
      'a.css:1',
    ]);
  });

  test('a file that no longer parses is said, wherever the parser stops', async () => {
    const project = createTokenProject({ 'a.css': '.a {\n  top: 0;\n' });
    expect(await adviceFor(project, { old_string: '}', new_string: '' })).toEqual([
      expect.stringMatching(/^a\.css:1 Unclosed block/),
    ]);
  });

  test('a token file is audited', async () => {
    const project = createTokenProject({
      'tokens.json': { ...tokensWith(), link: { $value: '{color.brnad}' } },
    });
    const input = { file_path: 'tokens.json', content: '' };
    expect(await adviceFor(project, input)).toEqual([expect.stringContaining('{color.brnad}')]);
  });
});

describe('the advice', () => {
  test('has what is broken first, like findings on one line, and an end', async () => {
    const colors = Array.from({ length: 12 }, (_, index) => `a { color: #ff00${index + 10} }`);
    const lines = [
      ...colors,
      'a { gap: 4px }',
      'b { gap: 4px }',
      'a { color: var(--color-brnad) }',
    ];
    const project = createTokenProject({ 'a.css': lines.join('\n') });
    const advice = await adviceFor(project, { content: '' });
    expect(advice).toHaveLength(9);
    expect([advice[0], advice[1], advice[8]]).toEqual([
      expect.stringMatching(/^a\.css:15 Broken: .*--color-brand/),
      'a.css:13,14 Use var(--space-1) instead of 4px.',
      'And 6 more, which "npx design-lint <file>" lists.',
    ]);
    expect(await placesFor(project, { content: '' }, {}, '--grade fixable')).toEqual([
      'a.css:13,14',
    ]);
  });

  test.each([
    ['a clean file', { 'a.css': 'a { gap: var(--space-1) }' }, 'a.css'],
    ['an ignored file', { 'a.css': NEW, '.designlintignore': 'a.css' }, 'a.css'],
    ['an installed file', { 'node_modules/a/a.css': NEW }, 'node_modules/a/a.css'],
    ['a file of another kind', { 'a.py': NEW, 'designlint.config.json': '{' }, 'a.py'],
    ['a file that is gone', {}, 'a.css'],
  ])('is nothing for %s', async (_, files, name) => {
    const project = createTokenProject(files);
    expect(await run(project, event(project, { file_path: name, content: '' }))).toEqual(SILENCE);
  });

  test('is nothing outside any project', async () => {
    const project = createProject({ 'a.css': NEW });
    expect(await run(project, event(project, { content: NEW }))).toEqual(SILENCE);
  });
});

describe('the agent carries on', () => {
  test.each(['', 'nonsense', 'null', '[]', '{}', '{"hook_event_name":"PreToolUse"}', '\0\0\0'])(
    'after the input %j',
    async (stdin) =>
      expect(await createTokenProject().run('--agent-hook', { stdin })).toEqual({
        ...SILENCE,
        stderr: expect.stringContaining('nothing was checked'),
      }),
  );

  test('a broken config is for the person, unless the agent has just broken it', async () => {
    const project = createTokenProject({ 'a.css': NEW, 'tokens.json': '{ "a": ' });
    const other = await run(project, event(project, { content: NEW }));
    expect([other.code, JSON.parse(other.stdout)]).toEqual([
      0,
      { systemMessage: expect.stringContaining('tokens.json:1') },
    ]);
    const own = await run(project, event(project, { file_path: 'tokens.json', content: '' }));
    expect(JSON.parse(own.stdout).hookSpecificOutput.additionalContext).toContain('tokens.json:1');
  });

  test.each(['--fix', '--unknown', 'src'])('%s is refused, and not with a 2', async (flag) =>
    expect(await run(createTokenProject(), {}, flag)).toMatchObject({ code: 1, stdout: '' }),
  );

  function spawnWith(code, env) {
    const project = createProject({
      'designlint.config.mjs': `${code}\nexport default { tokens: 'tokens.json' };`,
      'tokens.json': tokensWith(),
      'a.css': NEW,
    });
    const input = JSON.stringify(EVENTS['Claude Code'].make(project.root, 'a.css', EDIT));
    return project.spawn('--agent-hook', { input, env: { ...process.env, ...env } });
  }

  test('beside a config that prints, starts a program and leaves a timer', () => {
    const { code, stdout, stderr } = spawnWith(`
      import { execFileSync } from 'node:child_process';
      console.log('own');
      execFileSync(process.execPath, ['-p', '"child"'], { stdio: 'inherit' });
      setInterval(() => {}, 1000);`);
    expect([code, JSON.parse(stdout), stderr]).toEqual([
      0,
      EVENTS['Claude Code'].reply(ADVICE),
      'own\nchild\n',
    ]);
  });

  test('after a config that ends the process', () =>
    expect(spawnWith('process.exit(2);')).toEqual(SILENCE));

  test('after a config that never finishes', () => {
    const { code, stdout } = spawnWith('await new Promise(() => {});', {
      DESIGN_LINT_TIMEOUT: '0.2',
    });
    expect([code, JSON.parse(stdout)]).toEqual([
      0,
      { systemMessage: expect.stringContaining('did not finish loading') },
    ]);
  });
});

test('it fills no cache', () => {
  const steps = Array.from({ length: 250 }, (_, index) => [index, { $value: `${index}px` }]);
  const project = createProject({
    'designlint.config.ts': "export default { tokens: 'tokens.json' as string };",
    'tokens.json': { space: { $type: 'dimension', ...Object.fromEntries(steps) } },
    'node_modules/.keep': '',
    'a.css': NEW,
  });
  const input = JSON.stringify(event(project, { content: NEW }));
  expect(project.spawn('--agent-hook', { input }).stdout).toContain('var(--space-8)');
  expect(fs.readdirSync(project.path('node_modules'))).toEqual(['.keep']);
});
