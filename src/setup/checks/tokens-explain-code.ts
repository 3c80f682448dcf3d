import { commonest } from '../../data/lists.js';
import { lineOf } from '../../text/line-index.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import type { Answer, SetupCheck } from '../check.js';
import type { CodeFile } from '../code.js';
import { findPalettes } from '../palettes.js';
import { amountsToTheme, sharedReadsIn, type Read } from '../reads.js';

/** Tokens that explain less than the first share are not the project's; below the second, some are missing. */
const SHARE = { least: 1 / 3, enough: 3 / 4 };

const ANY_MEMBER = /\b(?:theme|tokens?|vars)\.\w+/g;

export const tokensExplainCode: SetupCheck = {
  name: 'tokens-explain-code',
  run({ config: { tokens }, code }) {
    const isToken = tokenTest(tokens);
    const strange = sharedReadsIn(code).filter(({ name }) => !isToken(name));
    const explained = code.flatMap((file) =>
      namesIn(file)
        .filter(isToken)
        .map((name) => ({ name, file })),
    );
    const total = explained.length + strange.length;
    const share = `The tokens explain ${String(explained.length)} of the code's ${String(total)} reads of variables and theme members`;

    const stray = amountsToTheme(strange) ? commonest(strange, ({ name }) => name) : undefined;
    const answers: Answer[] = [...unreadPalette(code, tokens)];
    const example = commonest(explained, ({ name }) => name);
    if (stray && explained.length < total * SHARE.enough) {
      answers.unshift({
        verdict: explained.length < total * SHARE.least ? 'contradicted' : 'no evidence',
        ...placeOf(stray),
        message: `${share}. Others, such as ${stray.name}, come from a theme that is not read.`,
        remedy:
          'Add the file that defines them to "tokens". If it is in a package, install that first.',
      });
    } else if (example && explained.length >= strange.length) {
      answers.unshift({ verdict: 'holds', ...placeOf(example), message: `${share}.` });
    } else {
      const message = 'The code reads too few variables and theme members to tell.';
      answers.unshift({ verdict: 'no evidence', message });
    }
    return answers;
  },
};

/** Variables, members of a theme, and for `bg-primary` the key `.primary`. */
function namesIn({ variables, classKeys, text }: CodeFile): string[] {
  return [
    ...variables,
    ...new Set(text.match(ANY_MEMBER)),
    ...Array.from(classKeys, (key) => `.${key}`),
  ];
}

function tokenTest(tokens: LoadedTokens): (name: string) => boolean {
  const keys = new Set([
    ...tokens.all().flatMap(({ path }) => path),
    ...tokens.scriptMembers().flatMap(({ members }) => members),
  ]);
  const classKeys = new Set(
    tokens.index('colors').tokens.flatMap(({ references }) => references.tailwind?.key ?? []),
  );
  const isRead = (library: string): boolean =>
    tokens.all().some(({ references }) => references.library?.name === library);
  const ofLibraries = (tokens.contents.libraries ?? []).flatMap(({ name, otherVariables }) =>
    otherVariables && isRead(name) ? otherVariables : [],
  );
  return (name) => {
    if (name.startsWith('--'))
      return tokens.variables().has(name) || ofLibraries.some((names) => names.test(name));
    if (name.startsWith('.')) return classKeys.has(name.slice(1));
    return /^[$@]/.test(name)
      ? tokens.byVariable(name) !== undefined
      : keys.has(name.replace(/^\w+\./, ''));
  };
}

function unreadPalette(code: readonly CodeFile[], tokens: LoadedTokens): Answer[] {
  const hasColors = tokens.index('colors').tokens.some(({ isBuiltIn }) => !isBuiltIn);
  const [file] = hasColors ? [] : findPalettes(code);
  if (file === undefined) return [];
  const message = `There is no colour token, and the colours in ${file} are not read.`;
  const remedy =
    'If they are your tokens, add that module to "tokens", or a stylesheet that is built from it.';
  return [{ verdict: 'no evidence', file, line: 1, message, remedy }];
}

function placeOf({ file, name }: Read): Pick<Answer, 'file' | 'line'> {
  return { file: file.name, line: lineOf(file.text, name.replace(/^\./, '-')) };
}
