import * as z from 'zod';
import { ConfigError } from '../../config/config-error.js';
import { relativePosix } from '../../config/files/file-globs.js';
import { readStored } from '../../config/stored/stored-file.js';
import { CATEGORIES } from '../../values/roles.js';
import { groupPlaces, packagesAmong, type OpenGroup, type OpenPlace } from './groups.js';

const VERSION = 1;
const EXAMPLES = 3;
const CANDIDATES = 5;

const newToken = z.strictObject({
  add: z.string().min(1),
  themes: z.record(z.string(), z.string()).optional(),
});

const group = z.looseObject({
  literal: z.string().min(1),
  property: z.string().min(1),
  category: z.enum(CATEGORIES).optional(),
  state: z.string().optional(),
  scheme: z.enum(['light', 'dark']).optional(),
  dark: z.string().optional(),
  config: z.string().optional(),
  answer: z
    .union([z.string().min(1), newToken], {
      error: 'must be null, the id of a token, "keep", or { "add": "--name" }',
    })
    .nullish(),
});

const schema = z.looseObject({
  version: z.literal(VERSION),
  packages: z
    .array(
      z.looseObject({
        package: z.string().min(1),
        config: z.string().optional(),
        reached: z.boolean().nullish(),
      }),
    )
    .default([]),
  groups: z.array(group),
});

/** The questions of `--review` as data, with the answers that people have filled in. */
export type Plan = z.input<typeof schema>;
export type PlanGroup = z.output<typeof group>;

/** Paths are from `folder`. A group names its config only if that is in another folder. */
export function toPlan(places: readonly OpenPlace[], folder: string): Plan {
  const configOf = ({ config }: Pick<OpenGroup, 'config'>): string | undefined =>
    relativePosix(folder, config.directory) || undefined;
  const packages = packagesAmong(places).map((item) => ({
    package: item.folder,
    config: configOf(item),
    places: item.places.length,
    reached: null,
  }));
  return {
    version: VERSION,
    packages: packages.length > 0 ? packages : undefined,
    groups: groupPlaces(places).map((item) => ({
      literal: item.value,
      dark: item.dark,
      property: item.property,
      state: item.state,
      scheme: item.scheme,
      category: item.category,
      config: configOf(item),
      places: item.places.length,
      examples: examplesOf(item, EXAMPLES).map(
        ({ file, line }) => `${relativePosix(folder, file)}:${String(line)}`,
      ),
      candidates: item.candidates.slice(0, CANDIDATES),
      answer: null,
    })),
  };
}

/** A few places, from as many files as there are. */
export function examplesOf({ places }: Pick<OpenGroup, 'places'>, count: number): OpenPlace[] {
  const firstOfEachFile = places.filter(({ file }, index) => places[index - 1]?.file !== file);
  return [...new Set([...firstOfEachFile, ...places])].slice(0, count);
}

export function readPlan(file: string): z.output<typeof schema> {
  const remedy = 'Correct it, or write a new one with "design-lint --plan".';
  const plan = readStored(file, { version: VERSION, schema: () => schema, remedy });
  if (!plan)
    throw new ConfigError(`There is no plan at ${file}. Write one with "design-lint --plan".`);
  return plan;
}
