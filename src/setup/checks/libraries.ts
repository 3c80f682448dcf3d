import path from 'node:path';
import { textOrNothing } from '../../config/files/text-file.js';
import { lineOf } from '../../text/line-index.js';
import type { Answer, SetupCheck } from '../check.js';
import { hasStyles } from '../inventory.js';
import { isRead } from '../libraries.js';
import { STARTER_TOKENS } from '../starter-files.js';

export const libraries: SetupCheck = {
  name: 'libraries',
  run({ config: { tokens, directory, stacks }, code, codebase, show }) {
    const packages = new Set(
      [
        codebase.packages.of(directory),
        ...code.filter(({ name }) => hasStyles(name)).map((file) => file.package),
      ].flatMap((item) => item ?? []),
    );
    const hasOwnColors = tokens
      .index('colors')
      .tokens.some(({ source }) => show(source.file) !== STARTER_TOKENS);

    const answers = new Map<string, Answer>();
    for (const { folder, dependencies } of packages) {
      const manifest = path.join(folder, 'package.json');
      for (const library of stacks.among(dependencies)) {
        const { title: name, dependency, isThemeless } = library;
        if (isThemeless || answers.has(name)) continue;
        const place = {
          file: show(manifest),
          line: lineOf(textOrNothing(manifest), `"${dependency}"`),
        };
        answers.set(name, { ...place, ...judge(name, isRead(library, tokens), hasOwnColors) });
      }
    }
    if (answers.size > 0) return [...answers.values()];
    return [
      {
        verdict: 'no evidence',
        message: 'No dependency is known to bring a theme that is not read.',
      },
    ];
  },
};

function judge(name: string, isKnown: boolean, hasOwnColors: boolean): Answer {
  if (isKnown) return { verdict: 'holds', message: `The theme of ${name} is read.` };
  const remedy = `If a stylesheet or a token file has the theme's values, add it to "tokens".`;
  return hasOwnColors
    ? {
        verdict: 'no evidence',
        message: `The theme of ${name} is not read, so only your other tokens are offered.`,
        remedy,
      }
    : {
        verdict: 'contradicted',
        message: `The project is built on ${name}, whose theme is not read. Colours are not checked against it.`,
        remedy,
      };
}
