import { isList, isRecord, memberOf } from '../data/records.js';
import { readPatches } from './apply-patch.js';
import { fromHunk, type FileEdit, type Replacement } from './edits.js';

export interface Reply {
  /** For the model. */
  readonly advice?: string;
  /** For the person who runs it. */
  readonly notice?: string;
}

interface Protocol {
  /** Nothing if the event has no place for what is to be said. */
  encode(reply: Reply): object | undefined;
  /** Whether a small edit may come as the whole new text, with no word of the old. */
  readonly hidesEarlierText?: boolean;
}

export interface EditEvent extends Protocol {
  /** The folder that the paths start from. */
  readonly folder: string | undefined;
  readonly edits: readonly FileEdit[];
}

const withContext = (hookEventName: string): Protocol => ({
  encode: ({ advice, notice }) => ({
    systemMessage: notice,
    hookSpecificOutput: advice && { hookEventName, additionalContext: advice },
  }),
});

/** By the name of the event, which is all that tells the agents apart. */
const PROTOCOLS = new Map<unknown, Protocol>([
  // Claude Code and Codex
  ['PostToolUse', withContext('PostToolUse')],
  // Gemini CLI
  ['AfterTool', withContext('AfterTool')],
  // Cursor
  [
    'postToolUse',
    {
      encode: ({ advice }) => (advice === undefined ? undefined : { additional_context: advice }),
      hidesEarlierText: true,
    },
  ],
  ['afterFileEdit', { encode: () => undefined }],
]);

/** Nothing for a text that is no agent's event after a tool has run. */
export function readEvent(text: string): EditEvent | undefined {
  const event = parsed(text);
  const protocol = PROTOCOLS.get(memberOf(event, 'hook_event_name'));
  if (!protocol || !isRecord(event)) return undefined;

  const { cwd, workspace_roots: roots, tool_input: input = event, tool_response: response } = event;
  return {
    ...protocol,
    folder: textOf(cwd) ?? textOf(isList(roots) ? roots[0] : undefined),
    edits: memberOf(response, 'error') ? [] : editsOf(input, response),
  };
}

/** Goes by the shape of the input, since the names of the tools change more often. */
function editsOf(input: unknown, response: unknown): FileEdit[] {
  if (typeof input === 'string') {
    const inner = parsed(input);
    return isRecord(inner) ? editsOf(inner, response) : readPatches(input);
  }
  if (!isRecord(input)) return [];
  const file = textOf(input.file_path) ?? textOf(input.path);
  if (file === undefined) return [input.command, input.patch].flat().flatMap(patchesIn);

  const replacements = (isList(input.edits) ? input.edits : [input]).flatMap(replacementIn);
  const isWhole = typeof (input.content ?? input.contents) === 'string';
  if (replacements.length === 0 && !isWhole) return [];

  const before = earlierTextIn(response);
  const hunks = hunksIn(response);
  if (hunks.length > 0) return [{ file, before, replacements: hunks }];
  return [{ file, before, replacements: isWhole ? undefined : replacements }];
}

function patchesIn(command: unknown): FileEdit[] {
  return typeof command === 'string' ? readPatches(command) : [];
}

function replacementIn(edit: unknown): Replacement[] {
  if (!isRecord(edit) || typeof edit.new_string !== 'string') return [];
  return [{ before: textOf(edit.old_string) ?? '', after: edit.new_string }];
}

function earlierTextIn(response: unknown): string | undefined {
  return [
    memberOf(response, 'originalFile'),
    memberOf(memberOf(response, 'returnDisplay'), 'originalContent'),
  ].find((text) => typeof text === 'string');
}

function hunksIn(response: unknown): Replacement[] {
  const hunks = memberOf(response, 'structuredPatch');
  return (isList(hunks) ? hunks : []).flatMap((hunk) => {
    const [lines, line] = [memberOf(hunk, 'lines'), memberOf(hunk, 'newStart')];
    return isList(lines) && typeof line === 'number'
      ? { ...fromHunk(lines.map(String)), line }
      : [];
  });
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
