import { memberOf } from '../../data/records.js';
import type { ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { leavesOf } from '../shared/leaves.js';
import type { Contract } from './contracts.js';

/** The path of each member of a contract, with its value. */
export type PackagedValues = readonly (readonly [path: readonly string[], value: string])[];

/**
 * A package that is built with vanilla-extract has the variables of a contract in its script, and
 * their first values in its stylesheet. Neither is run.
 */
export async function readPackaged(
  project: ThemeProject,
  { from, name }: Contract,
): Promise<PackagedValues> {
  const installed = project.installed(from);
  const manifest: unknown = JSON.parse((await installed?.file('package.json'))?.text ?? '{}');
  const field = (key: string): string[] =>
    [memberOf(manifest, key)].filter((value) => typeof value === 'string');
  if (!installed) return [];

  return installed.run(name, async () => {
    const module = await installed.file(...field('module'), ...field('main'));
    const sheet = await installed.file(
      ...field('style'),
      'dist/style.css',
      'dist/styles.css',
      'dist/index.css',
    );
    if (!module || !sheet) return [];

    const values = new Map(
      (await project.variables(sheet)).reverse().map((item) => [`var(${item.name})`, item.value]),
    );
    return leavesOf((await project.script(module)).exports.get(name)).flatMap(
      ({ path, setting }) => {
        const value = values
          .get(String(setting.value))
          ?.replace(/var\([\w-]+\)/g, (call) => values.get(call) ?? call);
        return value === undefined ? [] : [[path, value] as const];
      },
    );
  });
}
