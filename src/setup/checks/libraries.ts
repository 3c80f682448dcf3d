import path from 'node:path';
import { textOrNothing } from '../../config/files/text-file.js';
import type { StackEntry } from '../../stacks/stack.js';
import { lineOf } from '../../text/line-index.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import type { LibraryFacts } from '../../tokens/read/libraries/library-source.js';
import type { Answer, SetupCheck } from '../check.js';
import type { CodeFile } from '../code.js';
import { hasStyles } from '../inventory.js';
import { isRead } from '../libraries.js';
import { STARTER_TOKENS } from '../starter-files.js';

export const libraries: SetupCheck = {
  name: 'libraries',
  async run({ config: { tokens, directory, stacks }, code, codebase, show }) {
    const packages = new Set(
      [
        codebase.packages.of(directory),
        ...code.filter(({ name }) => hasStyles(name)).map((file) => file.package),
      ].flatMap((item) => item ?? []),
    );
    const hasOwnColors = tokens
      .index('colors')
      .tokens.some(({ source }) => show(source.file) !== STARTER_TOKENS);

    const hasReader = async (entry: StackEntry): Promise<boolean> =>
      (await stacks.load(entry)).theme !== undefined;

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
        const facts = tokens.contents.libraries?.find((item) => item.name === library.name);
        const answer =
          facts && facts.tokenCount + facts.unread.length > 0
            ? describeRead(facts, tokens, code)
            : judge(library, {
                isKnown: isRead(library, tokens),
                hasOwnColors,
                hasReader: await hasReader(library),
              });
        answers.set(name, { ...place, ...answer });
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

/** A team that reads none of a library's variables has chosen its other spellings. */
function describeRead(
  { name, title, version, unread, tokenCount }: LibraryFacts,
  tokens: LoadedTokens,
  code: readonly CodeFile[],
): Answer {
  const variables = tokens
    .all()
    .flatMap(({ variable, references }) =>
      references.library?.name === name ? (variable ?? []) : [],
    );
  const families = new Set(variables.flatMap((variable) => familyOf(variable) ?? []));
  const isUnused =
    variables.length > 0 &&
    !code.some((file) =>
      [...file.variables, ...file.defined].some((read) => families.has(familyOf(read) ?? '')),
    );

  const sentences = [
    `The theme of ${title}${version === undefined ? '' : ` ${version}`} is ${tokenCount === 0 ? 'not read' : unread.length > 0 ? 'read in part' : 'read'}.`,
    ...unread,
    ...(isUnused ? ['The code reads none of its variables, so they are only suggested.'] : []),
  ];
  return {
    verdict: unread.length > 0 ? 'no evidence' : 'holds',
    message: sentences.join(' '),
    variables: isUnused ? [...families].sort() : undefined,
  };
}

function judge(
  { name: key, title: name }: StackEntry,
  { isKnown, hasOwnColors, hasReader }: Record<'isKnown' | 'hasOwnColors' | 'hasReader', boolean>,
): Answer {
  if (isKnown) return { verdict: 'holds', message: `The theme of ${name} is read.` };
  const remedy = hasReader
    ? `Install it, and have { "library": "${key}" } in "tokens", with the files that set it up under "theme".`
    : `If a stylesheet or a token file has the theme's values, add it to "tokens".`;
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

function familyOf(variable: string): string | undefined {
  return /^--[a-z\d]+/.exec(variable)?.[0];
}
