import path from 'node:path';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { groupBy } from '../../data/group-by.js';
import { groupChoices, type ChoiceGroup, type Undecided } from '../../engine/choices.js';
import type { Project } from '../project.js';

export interface OpenPlace extends Undecided {
  readonly file: string;
  readonly config: ResolvedConfig;
}

/** The places below one config that one answer settles. */
export interface OpenGroup extends ChoiceGroup<OpenPlace> {
  readonly config: ResolvedConfig;
}

/** A package of which the code does not tell whether the tokens reach it. */
export interface OpenPackage {
  readonly config: ResolvedConfig;
  /** From the config's folder. */
  readonly folder: string;
  readonly places: readonly OpenPlace[];
}

/** The findings about literals that have no fix. */
export async function findOpenPlaces(
  project: Project,
  paths: readonly string[],
): Promise<OpenPlace[]> {
  const { usage } = await project.lintFiles({ paths }, { tracksUsage: true });
  const places: OpenPlace[] = [];
  for (const [file, { undecided = [] }] of usage) {
    const config = await project.workspace.configOf(path.dirname(file));
    for (const place of undecided) places.push({ ...place, file, config });
  }
  return places;
}

/** Those that have no answer yet, the largest first. */
export function groupPlaces(places: readonly OpenPlace[]): OpenGroup[] {
  const unanswered = places.filter(({ isAnswered }) => !isAnswered);
  return [...groupBy(unanswered, ({ config }) => config)]
    .flatMap(([config, own]) => groupChoices(own).map((group) => ({ ...group, config })))
    .sort((first, second) => second.places.length - first.places.length);
}

export function packagesAmong(places: readonly OpenPlace[]): OpenPackage[] {
  const apart = places.filter(({ unreached }) => unreached !== undefined);
  const groups = groupBy(apart, ({ config, unreached = '' }) =>
    path.join(config.directory, unreached),
  );
  return [...groups.values()].flatMap((own) =>
    own.slice(0, 1).map(({ config, unreached: folder = '' }) => ({ config, folder, places: own })),
  );
}
