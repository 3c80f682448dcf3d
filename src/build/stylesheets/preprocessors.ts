import * as z from 'zod';
import { IMPORTED_OUTPUTS } from '../../config/build/build-config.js';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { toCommentText } from '../../values/css-text.js';
import {
  defineFormatter,
  NameRegister,
  nonEmpty,
  noteOn,
  warnOfOmissions,
  type BuiltInFormatter,
} from '../formatter.js';
import { toLessValue, toSassValue } from './preprocessor-values.js';
import { nameVariables, namingOptions, textsOf } from './variable-names.js';

interface Preprocessor {
  readonly title: string;
  readonly output: { readonly language: 'scss' | 'less'; readonly filename: string };
  toValue(css: string): string;
  /** Is the same for names that the language takes to be the same. */
  keyOf(name: string): string;
}

export function sassNameKey(name: string): string {
  return name.replaceAll('_', '-');
}

export const sassVariables = variablesFor({
  title: 'Sass',
  output: IMPORTED_OUTPUTS['sass.variables'],
  toValue: toSassValue,
  keyOf: sassNameKey,
});

export const lessVariables = variablesFor({
  title: 'Less',
  output: IMPORTED_OUTPUTS['less.variables'],
  toValue: toLessValue,
  keyOf: (name) => name,
});

function variablesFor(preprocessor: Preprocessor): BuiltInFormatter {
  const { title, output } = preprocessor;
  return defineFormatter({
    schema: z.strictObject({
      filename: nonEmpty.default(output.filename),
      theme: nonEmpty.optional(),
      ...namingOptions,
    }),
    async run(job, options) {
      const names = nameVariables(job, output.language, options);
      const register = new NameRegister(job, title);
      const tokens = (await job.catalogue.allIn(options.theme)).filter(
        ({ id }) => !job.catalogue.isRespelling(id, (token) => names.get(token.id)),
      );

      const lines = tokens.flatMap((token) => {
        const declarations = Array.from(textsOf(token), ([suffix, css]) => {
          const name = `${names.get(token.id) ?? ''}${suffix}`;
          return `${register.claim(name, token, preprocessor.keyOf(name))}: ${preprocessor.toValue(css)};`;
        });
        const note = toCommentText(noteOn(token));
        return note && declarations.length > 0 ? [`// ${note}`, ...declarations] : declarations;
      });
      warnOfOmissions(
        job,
        title,
        tokens.filter((token) => textsOf(token).size === 0),
      );
      return [
        { path: options.filename, contents: [`// ${GENERATED_MARK}`, '', ...lines, ''].join('\n') },
      ];
    },
  });
}
