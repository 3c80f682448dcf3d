// Follows each guide as a reader would. A block with a file's name after its language is that file,
// or an edit of it if it is a diff. A `console` block is run, and "…" stands for any lines.
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { expect, test } from 'vitest';
import { blocksOf, readPage } from '../support/markdown.js';
import { createProject } from '../support/project.js';
import { review } from '../support/terminal.js';

const GUIDES = [
  'docs/getting-started.md',
  'docs/migrating.md',
  'docs/hooks-and-ci.md',
  'docs/troubleshooting.md',
];

const SHELL_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: 'Reader',
  GIT_COMMITTER_NAME: 'Reader',
  EMAIL: 'reader@example.com',
};

function edit(project, file, diff) {
  const lines = diff.trimEnd().split('\n');
  const without = (sign) => lines.flatMap((line) => (line[0] === sign ? [] : line.slice(1)));
  const [before, after] = [without('+').join('\n'), without('-').join('\n')];
  expect(project.read(file)).toContain(before);
  project.write(file, project.read(file).replace(before, after));
}

/** The exit code of a command, and what it prints on either stream. */
async function run(project, command) {
  const [, args, input] = /^npx design-lint(.*?)(?: < (\S+))?$/.exec(command) ?? [];
  if (args === undefined) {
    const options = { cwd: project.root, env: SHELL_ENV, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], options);
    expect(status, `${command}\n${stderr}`).toBe(0);
    return { code: status, text: stdout };
  }
  if (args === ' --review') return review(project, []);
  const { code, stdout, stderr } = await project.run(args, { stdin: input && project.read(input) });
  return { code, text: stderr + stdout };
}

const tidy = (text) => text.replace(/[ \r]+$/gm, '').trim();

function patternOf(shown) {
  const escape = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const lines = shown.split('\n');
  const parts = lines.map((line) => (line.trim() === '…' ? '(?:.*\n)*?' : `${escape(line)}\n`));
  return new RegExp(`^${parts.join('')}$`);
}

async function follow(project, session) {
  let last;
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = step.split('\n');
    last = command === 'echo $?' ? { text: String(last.code) } : await run(project, command);
    expect(`${tidy(last.text)}\n`, command).toMatch(patternOf(tidy(shown.join('\n'))));
  }
}

// The terminal for --review is that of util-linux.
test.runIf(process.platform === 'linux').each(GUIDES)('%s runs as printed', async (page) => {
  const project = createProject();
  const blocks = blocksOf(readPage(page));
  expect(blocks.map(({ language }) => language)).toContain('console');

  for (const { language, label, text } of blocks) {
    if (language === 'console') await follow(project, text);
    else if (label && language === 'diff') edit(project, label, text);
    else if (label) project.write(label, text);
  }
});

test('the pictures of the README are output that a guide has', () => {
  const guides = GUIDES.map(readPage).join('\n');
  const pictures = blocksOf(readPage('README.md')).filter(({ language }) => language !== 'sh');
  expect(pictures).not.toEqual([]);
  for (const { text } of pictures) expect(guides).toContain(text);
});
