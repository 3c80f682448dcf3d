import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { BIN } from './project.js';

/** Runs `--review` in a pseudo-terminal, and presses the next key at each question. */
export async function review(project, keys) {
  const command = `stty cols 120 rows 40; '${process.execPath}' '${BIN}' --review`;
  const child = spawn('script', ['-qec', command, '/dev/null'], {
    cwd: project.root,
    env: { PATH: process.env.PATH, TERM: 'xterm-256color' },
  });
  onTestFinished(() => child.kill());
  let [screen, pending] = ['', ''];
  const left = [...keys];
  child.stdout.setEncoding('utf8').on('data', (text) => {
    [screen, pending] = [screen + text, pending + text];
    if (!/\(\d+ of \d+\)[^]*quit|◆.*Its (?:id|name|value)/.test(pending)) return;
    pending = '';
    child.stdin.write(left.shift() ?? 'q');
  });
  const [code] = await once(child, 'close');
  return { code, screen, text: stripVTControlCharacters(screen) };
}
