import { createProject } from '../support/project.js';

export const CONFIG = 'designlint.config.json';
export const HABITS = 'designlint-habits.json';

/** A project with ways to ask about its set-up. */
export function createSetup(files) {
  const project = createProject({ 'package.json': { name: 'shelf' }, ...files });
  return {
    ...project,

    /** The answers of one check, each as `verdict file:line`. */
    async answers(name) {
      const { stdout } = await project.run('--check-setup --format json');
      return JSON.parse(stdout)
        .filter(({ check }) => check === name)
        .map(({ verdict, file, line }) => (file ? `${verdict} ${file}:${line}` : verdict));
    },

    /** Runs `init`, and gives the config that it writes. */
    async init() {
      await project.run('init --yes');
      return JSON.parse(project.read(CONFIG));
    },

    /** A file after `--learn` and `--fix`. */
    async fixed(name) {
      await project.run('--learn');
      await project.run('--fix');
      return project.read(name);
    },
  };
}
