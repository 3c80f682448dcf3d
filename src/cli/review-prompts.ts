import { Readable, Writable } from 'node:stream';
import { isCancel, selectKey, text } from '@clack/prompts';
import type { Terminal } from './terminal.js';

function streamsOf({ stdin, stdout }: Terminal): { input?: Readable; output?: Writable } {
  return {
    input: stdin instanceof Readable ? stdin : undefined,
    output: stdout instanceof Writable ? stdout : undefined,
  };
}

/** Gives the key that was pressed. Ctrl-C is `q`. */
export async function askKey(
  message: string,
  labels: readonly (readonly [key: string, label: string])[],
  terminal: Terminal,
): Promise<string> {
  const options = [...labels, ['q', 'quit']].map(([value = '', label]) => ({ value, label }));
  const answer = await selectKey({ message, options, ...streamsOf(terminal) });
  return isCancel(answer) ? 'q' : answer;
}

/** Nothing if the person backs out. */
export async function askText(
  message: string,
  terminal: Terminal,
  initialValue?: string,
): Promise<string | undefined> {
  const answer = await text({ message, initialValue, ...streamsOf(terminal) });
  return isCancel(answer) ? undefined : answer.trim();
}
