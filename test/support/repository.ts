import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { devNull } from 'node:os';
import { createConfiguredProject } from './project.js';

const GIT_ENV = {
  ...process.env,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** A configured project whose files are the first commit of a git repository. */
export function createRepository(files = {}, config = {}) {
  const project = createConfiguredProject(files, config);
  const git = (...args) => {
    const { status, stdout, stderr } = spawnSync('git', args, {
      cwd: project.root,
      env: GIT_ENV,
      encoding: 'utf8',
    });
    return { code: status, stdout, stderr };
  };
  const commitAll = () => {
    git('add', '--all');
    return git('commit', '--message', 'change');
  };
  git('init', '--initial-branch', 'main');
  commitAll();

  return {
    ...project,
    git,
    commitAll,
    stage(name, content) {
      project.write(name, content);
      git('--literal-pathspecs', 'add', '--', name);
    },
    addSubmodule(folder, other) {
      git('-c', 'protocol.file.allow=always', 'submodule', 'add', other.root, folder);
      commitAll();
    },
    show: (object) => git('show', object).stdout,
    installHook(command) {
      project.write('.git/hooks/pre-commit', `#!/bin/sh\nexec ${command}\n`);
      fs.chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
    },
  };
}
