import { expect, test } from 'vitest';
import { createTokenProject, eventually, serve } from './setup.js';

const execute = (client, command) => client.request('workspace/executeCommand', command);

test('a client that declares nothing gets nothing that is optional', async () => {
  const client = await serve(createTokenProject(), { capabilities: {} });
  expect(client.initialized.capabilities.codeActionProvider).toBe(true);

  const hover = await client.ask('hover', 'a.css', 'a { color: var(--color-‸old) }');
  expect(hover.contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^color\.old\n\n#111111\n\nDeprecated\. [^`*\\]+$/),
  });
  await eventually(() => client.diagnostics('a.css')?.map(Object.keys)).toEqual([
    ['range', 'severity', 'source', 'code', 'message'],
  ]);

  const { items } = await client.ask('completion', 'b.css', 'a { color: var(--‸) }');
  const old = items.find(({ label }) => label === '--color-old');
  expect([old.tags, old.deprecated]).toEqual([undefined, undefined]);
  expect((await client.request('completionItem/resolve', old)).documentation).toBe(
    hover.contents.value,
  );

  expect(await client.actions('c.css', 'a { gap: 4‸px }')).toEqual([]);
  await execute(client, { command: 'design-lint.applyFixes', arguments: [client.uriOf('c.css')] });
  const [decision] = await client.actions('c.css', 'a { gap: 24‸px }');
  expect(Object.keys(decision)).toEqual(['title', 'command', 'arguments']);
  await execute(client, decision);
  expect(client.edits).toEqual([]);
  expect(client.messages).toEqual([
    expect.stringContaining('"design-lint --fix"'),
    expect.stringMatching(/The decision is in .*"design-lint --fix"/),
  ]);
});

test('a client that takes only commands gets the fixes as such, for the text that they were made for', async () => {
  const capabilities = { workspace: { applyEdit: true } };
  const client = await serve(createTokenProject(), { capabilities });
  const [fix] = await client.actions('a.css', 'a { gap: 4‸px }');
  expect(fix).toMatchObject({ title: 'Use var(--space-1)', command: 'design-lint.applyEdit' });

  await execute(client, fix);
  expect(client.applied('a.css', client.edits[0].changes[client.uriOf('a.css')])).toBe(
    'a { gap: var(--space-1) }',
  );
  client.set('a.css', 'a.b { gap: 4px }');
  await execute(client, fix);
  expect([client.edits.length, client.messages]).toEqual([
    1,
    [expect.stringContaining('has changed')],
  ]);
});

test('each part is sent as the client declares it', async () => {
  const textDocument = {
    hover: { contentFormat: ['plaintext', 'markdown'] },
    completion: { completionItem: { deprecatedSupport: true, documentationFormat: ['markdown'] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    publishDiagnostics: { dataSupport: true },
  };
  const client = await serve(createTokenProject(), { capabilities: { textDocument } });

  const hover = await client.ask('hover', 'a.css', 'a { color: var(--color-‸old) }');
  expect(hover.contents.kind).toBe('plaintext');
  const { items } = await client.ask('completion', 'a.css', 'a { color: var(--‸) }');
  const old = items.find(({ label }) => label === '--color-old');
  expect(await client.request('completionItem/resolve', old)).toMatchObject({
    deprecated: true,
    documentation: { kind: 'markdown' },
  });

  const actions = await client.actions('a.css', 'a { gap: 4‸px }');
  expect(Object.keys(actions[0])).toEqual(['title', 'kind', 'diagnostics', 'edit']);
  expect(actions[0].diagnostics[0].data).toEqual({ grade: 'fixable' });
  expect(actions.at(-1).kind).toBe('source.fixAll.design-lint');
});
