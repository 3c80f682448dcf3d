import * as z from 'zod';
import { IMPORTED_OUTPUTS } from '../../config/build/build-config.js';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { didYouMean } from '../../text/spelling.js';
import { ThemeRelations } from '../../tokens/resolve/theme-relations.js';
import { toCommentText } from '../../values/css-text.js';
import { BuildError } from '../build-error.js';
import {
  defineFormatter,
  NameRegister,
  nonEmpty,
  noteOn,
  warnOfOmissions,
  type FormatterJob,
} from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';
import { DeclarationPrinter } from './declarations.js';
import { planBlocks, type ThemeBlock } from './theme-blocks.js';
import { combineScopes, fillTemplate, parseScope, type Scope } from './theme-scopes.js';
import { nameVariables, namingOptions, textsOf } from './variable-names.js';

const schema = z.strictObject({
  filename: nonEmpty.default(IMPORTED_OUTPUTS['css.variables'].filename),
  selector: nonEmpty.default(':root'),
  themeSelector: z.string().includes('{theme}', { error: 'must contain {theme}' }).optional(),
  themes: z
    .record(
      z.string(),
      z.union([z.literal(false), nonEmpty, z.array(nonEmpty).min(1)], {
        error: 'must be a selector, an at-rule, an array of them, or false',
      }),
    )
    .default({}),
  ...namingOptions,
});

export const cssVariables = defineFormatter({
  schema,
  async run(job, options) {
    const relations = new ThemeRelations(job.catalogue.source);
    const scopes = scopesOfThemes(relations, options);
    const names = nameVariables(job, 'css', options);
    const ids = job.catalogue.ids.filter(
      (id) => !job.catalogue.isRespelling(id, (token) => names.get(token.id)),
    );
    const defaults = await checkTokens(job, new Map(ids.map((id) => [id, names.get(id) ?? ''])), [
      ...scopes.keys(),
    ]);

    const printer = new DeclarationPrinter(job.catalogue, names);
    const blocks = await planBlocks(ids, {
      printer,
      relations,
      isWanted: (theme) => scopes.has(theme),
      warn: job.warn,
    });
    const rules = blocks.flatMap((block) => {
      const lines = linesOf(block, block.themes.length === 0 ? defaults : new Map());
      return combineScopes(block.themes.map((theme) => scopes.get(theme) ?? [])).map(
        ({ atRules, selector = options.selector }) =>
          nest([...atRules, selector], lines).join('\n'),
      );
    });
    return [
      {
        path: options.filename,
        contents: `${[`/* ${GENERATED_MARK} */`, ...rules].join('\n\n')}\n`,
      },
    ];
  },
});

function scopesOfThemes(
  relations: ThemeRelations,
  options: z.infer<typeof schema>,
): Map<string, Scope[]> {
  const { themes } = relations;
  const given = new Map(Object.entries(options.themes));
  const unknown = [...given.keys()].find((theme) => !themes.includes(theme));
  if (unknown !== undefined) {
    throw new BuildError(
      `The option "themes" of css.variables names "${unknown}", which is no theme.${didYouMean(unknown, themes) || ' The tokens have none.'}`,
    );
  }

  const [combination] = relations.combinationsOf(themes);
  const template = options.themeSelector ?? `[data-theme${combination ? '~=' : '='}"{theme}"]`;
  return new Map(
    themes.flatMap((theme) => {
      const setting = given.get(theme) ?? fillTemplate(template, theme);
      return setting === false ? [] : [[theme, [setting].flat().map(parseScope)] as const];
    }),
  );
}

/** Checks the names in every theme, and gives the tokens of the default one by id. */
async function checkTokens(
  job: FormatterJob,
  names: ReadonlyMap<string, string>,
  themes: readonly string[],
): Promise<Map<string, BuildToken>> {
  const register = new NameRegister(job, 'CSS');
  const defaults = await job.catalogue.all();
  const tokens = [
    defaults,
    ...(await Promise.all(themes.map((theme) => job.catalogue.all([theme])))),
  ]
    .flat()
    .filter(({ id }) => names.has(id));
  for (const token of tokens) {
    for (const suffix of textsOf(token).keys())
      register.claim(`${names.get(token.id) ?? ''}${suffix}`, token);
  }
  warnOfOmissions(
    job,
    'CSS',
    tokens.filter((token) => textsOf(token).size === 0),
  );
  return new Map(defaults.map((token) => [token.id, token]));
}

function linesOf(
  { declarations }: ThemeBlock,
  described: ReadonlyMap<string, BuildToken>,
): string[] {
  return [...declarations].flatMap(([id, properties]) => {
    const token = described.get(id);
    const note = token && properties.size > 0 ? toCommentText(noteOn(token)) : '';
    return [
      ...(note ? [`/* ${note} */`] : []),
      ...Array.from(properties, ([name, value]) => `${name}: ${value};`),
    ];
  });
}

function nest(preludes: readonly string[], lines: readonly string[]): readonly string[] {
  return preludes.reduceRight(
    (inner, prelude) => [...`${prelude} {`.split('\n'), ...inner.map((line) => `  ${line}`), '}'],
    lines,
  );
}
