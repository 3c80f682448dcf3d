import path from 'node:path';

const withContext = (hookEventName) => (additionalContext) => ({
  hookSpecificOutput: { hookEventName, additionalContext },
});

/** Each agent's event after it has put `to` in place of the line `from`, and the reply that it takes. */
export const EVENTS = {
  'Claude Code': {
    make: (cwd, name, { before, from, to }) => ({
      session_id: 's',
      cwd,
      permission_mode: 'default',
      hook_event_name: 'PostToolUse',
      tool_name: 'Edit',
      tool_input: { file_path: path.join(cwd, name), old_string: from, new_string: to },
      tool_response: { filePath: path.join(cwd, name), originalFile: before, userModified: false },
      tool_use_id: 't',
    }),
    reply: withContext('PostToolUse'),
  },
  Codex: {
    make: (cwd, name, { from, to }) => ({
      session_id: 's',
      turn_id: 'u',
      transcript_path: null,
      cwd,
      hook_event_name: 'PostToolUse',
      tool_name: 'apply_patch',
      tool_input: {
        command: `*** Begin Patch\n*** Update File: ${name}\n@@\n-${from}\n+${to}\n*** End Patch`,
      },
      tool_response: 'Success.',
      tool_use_id: 't',
    }),
    reply: withContext('PostToolUse'),
  },
  Cursor: {
    make: (cwd, name, { from, to }) => ({
      conversation_id: 's',
      workspace_roots: [cwd],
      hook_event_name: 'postToolUse',
      tool_name: 'Write',
      tool_input: { file_path: path.join(cwd, name), old_string: from, new_string: to },
      tool_output: '{"success":true}',
      tool_use_id: 't',
    }),
    reply: (text) => ({ additional_context: text }),
  },
  'Gemini CLI': {
    make: (cwd, name, { from, to }) => ({
      session_id: 's',
      cwd,
      hook_event_name: 'AfterTool',
      tool_name: 'replace',
      tool_input: { file_path: name, old_string: from, new_string: to },
      tool_response: { llmContent: 'Done.', returnDisplay: 'Done.' },
    }),
    reply: withContext('AfterTool'),
  },
};
