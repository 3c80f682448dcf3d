import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { packageVersion } from '../config/own-package.js';
import { Service } from '../service/service.js';
import { addTools } from './tools.js';

const INSTRUCTIONS =
  "Keeps styles true to a project's design tokens. Before you write a colour, a length or another design value, call find_token. After you write styles, call lint.";

/** Speaks the Model Context Protocol on the process's standard streams, until they close. */
export function serveMcp(): void {
  const service = new Service({ isReadOnly: true });
  process.stdin.once('end', () => service.close());
  serveStdio(() => {
    const server = new McpServer(
      { name: 'design-lint', version: packageVersion() },
      { instructions: INSTRUCTIONS },
    );
    addTools(server, service);
    return server;
  });
}
