import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { review } from '../support/terminal.js';

const A = 'a { padding: 8px; margin: 8px; color: #222; border-radius: 4px }\n';
const B = 'b { padding: 0.5rem 8px; color: #222 }\n';

const undecided = () =>
  createProject({
    'designlint.config.json': { tokens: 't.css' },
    't.css': `:root { --space-2: 8px; --space-sm: 8px; --radius: 4px; --ink: #222; --soot: #222 } .dark { --ink: #eee }`,
    'a.css': A,
    'b.css': B,
  });
const decisionsOf = (project) =>
  JSON.parse(project.read('designlint-habits.json')).decisions.map(
    ({ property, token }) => `${property} ${token}`,
  );

// Only the `script` of util-linux takes these flags.
describe.runIf(process.platform === 'linux')('in a terminal', () => {
  test('the largest group comes first, and one key settles it and nothing else', async () => {
    const project = undecided();
    const { code, screen, text } = await review(project, ['2', '1', 's']);
    expect(code).toBe(0);
    expect(text.match(/^.* as .*\)/gm)).toEqual([
      '8px as padding, 3 places (1 of 3)',
      '██ #222 as color, 2 places (2 of 3)',
      '8px as margin, 1 place (3 of 3)',
    ]);
    expect(text).toContain('b.css:1  b { padding: 0.5rem 8px;');
    expect(text).toContain('--ink  ██ #222, dark: ██ #eee');
    expect(screen).toContain('\x1b[38;2;238;238;238m');

    expect(project.read('a.css')).toBe(
      'a { padding: var(--space-sm); margin: 8px; color: var(--ink); border-radius: 4px }\n',
    );
    expect(project.read('b.css')).toBe(
      'b { padding: var(--space-sm) var(--space-sm); color: var(--ink) }\n',
    );
    expect(decisionsOf(project)).toEqual(['color ink', 'padding space-sm']);
  });

  test('undo takes back the edits and the decision, and asks again', async () => {
    const project = undecided();
    const { text } = await review(project, ['1', 'u', 'q']);
    expect(text.match(/\(1 of 3\)/g)).toHaveLength(2);
    expect([project.read('a.css'), project.read('b.css'), decisionsOf(project)]).toEqual([
      A,
      B,
      [],
    ]);
  });

  test('a value that equals no token gets another token, a new one, or stays', async () => {
    const project = undecided();
    project.write('b.css', '');
    project.write('a.css', 'a { color: #0a66c2 } b { color: #0a66c2; gap: 9px; fill: #f0f }');
    const { text } = await review(project, [
      'n',
      '--link\r',
      '#7cb8f5\r',
      't',
      'space-9\r',
      't',
      'space-2\r',
      'k',
    ]);
    expect(text).toContain('there is no token "space-9"');
    expect(project.read('a.css')).toBe(
      'a { color: var(--link) } b { color: var(--link); gap: var(--space-2); fill: #f0f }',
    );
    expect(project.read('t.css')).toMatch(/--link: #0a66c2.*--link: #7cb8f5/);
    expect((await project.run('a.css')).code).toBe(0);
  });

  test('Ctrl-C keeps what was chosen', async () => {
    const project = undecided();
    await review(project, ['1', '\x03']);
    expect(decisionsOf(project)).toEqual(['padding space-2']);
    expect(project.read('b.css')).toBe(
      'b { padding: var(--space-2) var(--space-2); color: #222 }\n',
    );
  });
});

test.each([
  ['--review', 'needs a terminal'],
  ['--review --fix', 'cannot be used together'],
])('%s is refused', async (args, reason) =>
  expect(await undecided().run(args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  }),
);
