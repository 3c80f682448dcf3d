import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const NPM_INSTALL = ['install', '--loglevel=error', '--prefer-offline', '--no-audit'];

/** A project of a user's, with these files. An object is written as JSON. */
export function createFolder(root, files = {}) {
  const folder = {
    root,
    write(name, content) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      fs.writeFileSync(path.join(root, name), text);
    },

    /** Gives the standard output of a command, which has to end with the exit code. */
    async run(command, args, { exitCode = 0, env = {} } = {}) {
      const options = { cwd: root, env: { ...process.env, ...env } };
      const { code, stdout, stderr } = await new Promise((resolve) => {
        execFile(command, args, options, (error, stdout, stderr) =>
          resolve({ code: error ? error.code : 0, stdout, stderr }),
        );
      });
      assert.equal(code, exitCode, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
      return stdout;
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
