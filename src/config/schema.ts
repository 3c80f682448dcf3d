import * as z from 'zod';
import { isRecord, showData } from '../data/records.js';
import { PLATFORMS } from '../safety/surroundings.js';
import { didYouMean } from '../text/spelling.js';
import { NAME_CASES } from '../tokens/names/name-case.js';
import { CATEGORIES } from '../values/roles.js';
import { InvalidConfigError } from './config-error.js';
import { CONFIG_VERSION, type Config, type Severity } from './config.js';
import { PLACEHOLDERS } from './tokens/pointer-template.js';
import { check } from './validation.js';

const SEVERITIES: readonly Severity[] = ['off', 'warn', 'error', 0, 1, 2];

const name = z.string().min(1);
const names = z.array(name);
const globs = z.union([name, names], { error: 'must be a string or an array of strings' });
const anyObject = z.custom<object>(isRecord, { error: 'must be an object' });
const context = z.record(z.string(), z.unknown()).optional();
const options = anyObject.optional();

const tokenInput = z.custom(
  (input) =>
    [input].flat().every((item) => isRecord(item) || (typeof item === 'string' && item !== '')),
  { error: 'must be a path, a glob, an object of tokens, or an array of them' },
);

const ruleSetting = z.custom(
  (setting) => {
    const [severity, ...given] = [setting].flat();
    return SEVERITIES.includes(severity as Severity) && given.length <= 1;
  },
  {
    error: ({ input }) =>
      `must be "off", "warn", "error" or [severity, options], not ${showData(input)}`,
  },
);

const rules = z.record(z.string(), ruleSetting);

function references(): z.ZodType {
  const variables = z
    .strictObject({ prefix: z.string(), case: z.enum(NAME_CASES), from: globs })
    .partial();
  const onOr = (schema: z.ZodType): z.ZodType =>
    z.union([z.boolean(), schema], { error: 'must be true, false or an object' });

  return z
    .strictObject({
      css: onOr(variables),
      scss: onOr(variables.extend({ namespace: name.optional() })),
      less: onOr(variables),
      js: z.strictObject({
        from: name,
        import: z.string().regex(/^[\p{L}_$][\p{L}\p{N}_$]*$/u, {
          error: 'must be the name of one imported object',
        }),
        default: z.boolean().optional(),
        case: z.enum(NAME_CASES).optional(),
      }),
    })
    .partial();
}

function source(): z.ZodType {
  const segment = z.union(
    [name, z.strictObject({ kind: z.literal('placeholder'), name: z.enum(PLACEHOLDERS) })],
    { error: 'must be a string or a placeholder' },
  );
  const base = {
    id: name,
    layer: name,
    pointerTemplate: z
      .strictObject({ base: z.string().optional(), segments: z.array(segment) })
      .optional(),
    context,
  };

  return z.discriminatedUnion(
    'kind',
    [
      z.strictObject({
        ...base,
        kind: z.literal('file'),
        patterns: names.min(1),
        ignore: names.optional(),
        rootDir: name.optional(),
      }),
      z.strictObject({
        ...base,
        kind: z.literal('virtual'),
        document: z.custom((value) => typeof value === 'function', {
          error: 'must be a function that returns the tokens',
        }),
      }),
    ],
    { error: 'must be "file" or "virtual"' },
  );
}

function listOf(item: z.ZodType): z.ZodType {
  return z.array(item, { error: 'field must be an array when provided' }).optional();
}

function registrars(): z.ZodType {
  return listOf(
    z.union([name, z.strictObject({ module: name, register: name.optional(), options })], {
      error: 'must be the name of a module, or { module, register, options }',
    }),
  );
}

function formatters(): z.ZodType {
  const entry = z.strictObject({
    id: name.optional(),
    name,
    options,
    output: z.strictObject({ directory: name.optional() }).optional(),
  });
  return z.union(
    [z.array(entry), z.strictObject({ entries: listOf(entry), plugins: registrars() })],
    { error: 'must be an array of formatters, or { entries, plugins }' },
  );
}

function nearTolerance(): z.ZodType {
  const tolerance = z.number().nonnegative();
  return z
    .strictObject({ deltaE: tolerance, px: tolerance, ms: tolerance, number: tolerance })
    .partial();
}

/** Making all of these takes longer than linting a file, so only those that a config has are made. */
const FIELDS: Readonly<Record<keyof Config, () => z.ZodType>> = {
  $schema: () => z.string(),
  version: () =>
    z.literal(CONFIG_VERSION, {
      error: `must be ${String(CONFIG_VERSION)}; a config of a later format needs a later design-lint`,
    }),
  configPath: () => name,
  extends: () => globs,
  tokens: () => tokenInput,
  themes: () => z.record(z.string(), tokenInput),
  layers: () => z.array(z.strictObject({ name, context })).min(1),
  sources: () => z.array(source()).min(1),
  private: () => names,
  categories: () =>
    z.strictObject(Object.fromEntries(CATEGORIES.map((category) => [category, names.optional()]))),
  prefer: () => names,
  owners: () =>
    z.record(
      z.string(),
      z.union([name, z.literal(false)], { error: 'must be the name of a component, or false' }),
    ),
  primaryTheme: () => name,
  rootFontSize: () =>
    z.union([
      z.number().positive(),
      z.literal('varies', { error: 'must be a positive number of pixels, or "varies"' }),
    ]),
  references,
  formatters,
  transforms: () =>
    z.strictObject({
      entries: listOf(z.strictObject({ name, group: name.optional(), options })),
      plugins: registrars(),
    }),
  dependencies: () =>
    z.strictObject({
      strategy: z.strictObject({ name, options }).optional(),
      plugins: registrars(),
    }),
  components: () =>
    z.array(
      z.strictObject({
        name,
        package: name.optional(),
        deprecated: z.boolean().optional(),
        replacement: name.optional(),
      }),
    ),
  nameTransform: () => z.enum(['kebab-case', 'camelCase', 'PascalCase']),
  rules: () => rules,
  overrides: () =>
    z.array(z.strictObject({ files: globs, excludedFiles: globs.optional(), rules })),
  plugins: () =>
    z.array(
      z.union([name, anyObject], { error: 'must be a package name, a path or a plugin object' }),
    ),
  lint: () => z.strictObject({ rules: rules.optional() }),
  audit: () =>
    z.strictObject({
      policies: listOf(z.strictObject({ name, options })),
      plugins: registrars(),
    }),
  nearTolerance,
  platforms: () =>
    z.strictObject(Object.fromEntries(PLATFORMS.map((platform) => [platform, globs.optional()]))),
  patterns: () => names,
  ignoreFiles: () => names,
  wrappers: () =>
    z.array(
      z.strictObject({
        from: name,
        name,
        like: z.enum(['styled', 'css', 'sheet', 'sx', 'classes']),
      }),
    ),
  svgPaint: () => z.boolean(),
  concurrency: () => z.int().positive(),
};

/** An absent key is still in the shape, for a misspelt one to be compared with. */
function schemaFor(value: unknown): z.ZodType {
  const absent = anyObject.optional();
  return z.strictObject(
    Object.fromEntries(
      Object.entries(FIELDS).map(([key, make]) => [
        key,
        isRecord(value) && value[key] !== undefined ? make() : absent,
      ]),
    ),
  );
}

/** The error for faults in a config. `label` is its file, or says where else it came from. */
export function invalidConfig(label: string, ...faults: string[]): InvalidConfigError {
  const list =
    faults.length === 1 ? ` ${faults.join('')}` : faults.map((fault) => `\n  ${fault}`).join('');
  return new InvalidConfigError(`Invalid config in ${label}:${list}`);
}

export function validateConfig(value: unknown, label: string): Config {
  const result = check(schemaFor(value), value);
  const faults =
    'faults' in result
      ? result.faults
      : [...layerFaults(value as Config), ...policyFaults(value as Config)];
  if (faults.length > 0) throw invalidConfig(label, ...faults);
  return value as Config;
}

function layerFaults({ layers, sources, tokens, themes = {} }: Config): string[] {
  const faults: string[] = [];
  if (Object.hasOwn(themes, 'default'))
    faults.push('"themes.default" is taken: the default theme is "tokens".');
  if (layers && !sources)
    faults.push('"sources" is missing; "layers" needs a non-empty array of them.');
  if (sources && !layers)
    faults.push('"layers" is missing; "sources" needs a non-empty array of them.');
  if (!layers || !sources) return faults;

  const layerNames = layers.map((layer) => layer.name);
  if (tokens !== undefined)
    faults.push('"tokens" is short for one layer with one source. Use it or "sources", not both.');
  for (const layer of repeated(layerNames))
    faults.push(`"layers" has two named "${layer}". Rename one.`);
  for (const id of repeated(sources.map((item) => item.id)))
    faults.push(`"sources" has two with the id "${id}". Rename one.`);
  sources.forEach(({ layer }, index) => {
    if (layerNames.includes(layer)) return;
    faults.push(
      `"sources[${String(index)}].layer" names no layer: "${layer}".${didYouMean(layer, layerNames)}`,
    );
  });
  return faults;
}

function policyFaults({ audit }: Config): string[] {
  const policies = audit?.policies?.map((policy) => policy.name) ?? [];
  return repeated(policies).map(
    (policy) => `"audit.policies" has the duplicate name "${policy}". Merge the two.`,
  );
}

function repeated(list: readonly string[]): string[] {
  return list.filter((item, index) => list.indexOf(item) !== index);
}
