import { count } from '../../../formatters/terminal-text.js';
import { lineOf } from '../../text/line-index.js';
import {
  assumedTokens,
  findSpellings,
  groupsLike,
  settingFor,
  type Match,
  type Rival,
  type SpellingEvidence,
} from '../../tokens/names/find-spellings.js';
import { SIGILS } from '../../tokens/names/naming.js';
import type { Spelling } from '../../tokens/names/spelling.js';
import { roleOfType } from '../../tokens/resolve/value-key.js';
import type { Token } from '../../tokens/token.js';
import { measure } from '../../values/measure.js';
import type { Answer, SetupCheck, Subject } from '../check.js';
import { MODULE_FILE } from '../loads/mentions.js';
import { findEntry } from '../loads/reach.js';

const NAME_THE_STYLESHEET =
  'Give the stylesheet that declares them as "references": { "css": { "from": "…" } }';

/** The start of a custom property's name that an expression completes. */
const MAKES_VARIABLE = /(?:^|[\s'"`{;])--[\w-]*(?:\$\{|['"]\s*\+)/;

/** Nothing but these reads says that a script's tokens have variables at all. */
const FEWEST_OF_SCRIPT = 4;

export const spelling: SetupCheck = {
  name: 'spelling',
  run(subject) {
    const [example] = assumedTokens(subject.config.tokens);
    if (!example) return [withoutAssumptions(subject)];

    const { confirmed, rivals } = evidenceOf(subject);
    if (rivals[0]) return [contradiction(rivals[0], subject)];
    const [first] = confirmed;
    if (!first)
      return [asPreprocessorVariables(example, subject) ?? withoutReads(example, subject)];
    const message = `The code spells ${count(confirmed.length, 'token')} as a fix would, such as ${first.variable ?? ''}.`;
    return [{ verdict: 'holds', ...placeOf(first.variable ?? '', subject), message }];
  },
};

/** How fixes are to spell the tokens, if the config leaves that open and the code clearly has its own way. */
export async function learnSpellings(subject: Subject): Promise<Spelling[]> {
  if (subject.config.naming.css !== undefined) return [];
  const ofData = spellingsOfData(subject);
  return [...ofData, ...(await spellingsOfScripts(subject, ofData))];
}

/** A script's tokens have variables if the code makes some from names, and reads theirs. */
async function spellingsOfScripts(subject: Subject, ofData: Spelling[]): Promise<Spelling[]> {
  const { config, code } = subject;
  if (!config.tokens.all().some(isOfScript) || !code.some(({ text }) => MAKES_VARIABLE.test(text)))
    return [];

  const plain: Spelling = { ofScripts: true, cases: ['kebab'] };
  const trial = await config.withSpellings([...ofData, plain]);
  const { confirmed, rivals } = evidenceOf({ ...subject, config: trial });
  const isShown = (tokens: readonly Token[]): boolean =>
    tokens.filter(isOfScript).length >= FEWEST_OF_SCRIPT;
  const learnt = rivals
    .filter(({ isClear, matches }) => isClear && isShown(matches.map(({ token }) => token)))
    .map((rival) => ({ ...rival.spelling, ofScripts: true }));
  return learnt.length === 0 && isShown(confirmed) ? [plain] : learnt;
}

function isOfScript({ references: { js, library } }: Token): boolean {
  return js?.script !== undefined && !library;
}

function spellingsOfData(subject: Subject): Spelling[] {
  const assumed = assumedTokens(subject.config.tokens).filter((token) => !isOfScript(token));
  if (assumed.length === 0) return [];

  const { confirmed, rivals } = evidenceOf(subject);
  const learnt = rivals.flatMap(({ spelling: own, isClear }) => (isClear ? own : []));
  const others = assumed.filter(({ path }) =>
    learnt.every(({ groups }) => groups && !groups.includes(path[0] ?? '')),
  );
  const groups = groupsLike(confirmed, others).sort();
  return learnt.length > 0 && groups.length > 0
    ? [...learnt, { groups, cases: ['kebab'] }]
    : learnt;
}

function evidenceOf({ config: { tokens }, code }: Subject): SpellingEvidence {
  const names = new Set(code.flatMap(({ variables, defined }) => [...variables, ...defined]));
  // A variable that the code sets is a token's only if it is given that token's value.
  const mayBe = ({ theirs, token }: Match): boolean => {
    const keyOf = (css: string): string | undefined =>
      measure(roleOfType(token.type), css, tokens.remSize)?.key;
    const setters = code.filter(({ defined }) => defined.has(theirs));
    const sets = new RegExp(String.raw`${theirs}["']?\s*:\s*["']?([^;}"'\n]+)`, 'g');
    const values = setters.flatMap(({ text }) =>
      Array.from(text.matchAll(sets), ([, value = '']) => value.trim()),
    );
    return (
      setters.length === 0 ||
      values.some(
        (value) =>
          /\$\{|#\{/.test(value) ||
          (keyOf(value) ?? value) === (keyOf(token.css ?? '') ?? token.css),
      )
    );
  };
  return findSpellings(tokens, new Set([...names].filter((name) => name.startsWith('--'))), mayBe);
}

function withoutAssumptions({ config: { tokens }, show }: Subject): Answer {
  const token = tokens
    .all()
    .find(({ references: { css, scss, less, js } }) => css ?? scss ?? less ?? js);
  if (!token)
    return { verdict: 'no evidence', message: 'No token has a name that a fix would write.' };
  const { file, line } = token.source;
  return {
    verdict: 'holds',
    file: show(file),
    line,
    message: 'Fixes write the names that the sources declare.',
  };
}

function contradiction({ matches, spelling: own, isClear }: Rival, subject: Subject): Answer {
  const [{ theirs, token }] = matches as [Match];
  const setting = settingFor(own);
  const mayLearn = isClear && subject.config.naming.css === undefined;
  return {
    verdict: 'contradicted',
    ...placeOf(theirs, subject),
    variables: [token.variable ?? ''],
    message: `The code has ${theirs} where a fix would write ${token.variable ?? ''}.`,
    remedy: mayLearn
      ? 'Run "design-lint --learn", and fixes will spell the tokens as the code does.'
      : `${NAME_THE_STYLESHEET}${setting ? `, or set "references": { "css": ${setting} }` : ''}.`,
  };
}

/** A build may make variables of Sass or Less, and no custom properties at all. */
function asPreprocessorVariables(example: Token, subject: Subject): Answer | undefined {
  const { tokens, naming } = subject.config;
  if (naming.css !== undefined) return undefined;
  const read = new Set(subject.code.flatMap(({ variables }) => [...variables]));

  for (const language of (['scss', 'less'] as const).filter((key) => !naming[key])) {
    const sigil = SIGILS[language];
    const names = [...read].flatMap((name) => (name.startsWith(sigil) ? `--${name.slice(1)}` : []));
    const { confirmed, rivals } = findSpellings(tokens, new Set(names));
    const [first, second] = [
      ...confirmed.map(({ variable }) => variable ?? ''),
      ...rivals.flatMap(({ matches, isClear }) =>
        isClear ? matches.map(({ theirs }) => theirs) : [],
      ),
    ];
    if (first === undefined || second === undefined) continue;
    const theirs = sigil + first.slice(2);
    return {
      verdict: 'contradicted',
      ...placeOf(theirs, subject),
      variables: [example.variable ?? ''],
      message: `The code reads the tokens as ${theirs}, and has no custom property for them.`,
      remedy: `Give the file that declares them as "references": { "${language}": { "from": "…" }, "css": false }.`,
    };
  }
  return undefined;
}

/** No name of a token stands in the code, in any spelling. */
function withoutReads(example: Token, subject: Subject): Answer {
  const { config, code, codebase, show } = subject;
  const name = example.variable ?? '';
  const remedy = `${NAME_THE_STYLESHEET}, or have "design-lint build" write one.`;
  const own = new Set(code.map(({ file }) => file));
  const imported = codebase.graph
    .loadsOf(example.source.file)
    .find(({ file }) => MODULE_FILE.test(file) && own.has(file));
  const entry = findEntry(own, codebase);
  const evidence = config.naming.css === undefined ? (imported ?? entry) : undefined;
  if (!evidence) {
    const message = `Names such as ${name} follow from the tokens' paths, and the code has none of them yet.`;
    return { verdict: 'no evidence', message, remedy };
  }
  return {
    verdict: 'contradicted',
    file: show(evidence.file),
    line: evidence.line,
    variables: [name],
    message: imported
      ? `The code imports the tokens as a module, and neither reads nor defines a variable such as ${name}.`
      : `Nothing that the pages load reads or defines a variable such as ${name}.`,
    remedy,
  };
}

function placeOf(name: string, { code }: Subject): Pick<Answer, 'file' | 'line'> {
  const file = code.find(({ variables, defined }) => variables.has(name) || defined.has(name));
  return file
    ? {
        file: file.name,
        line: lineOf(file.text, new RegExp(`${name.replace('$', '\\$')}(?![\\w-])`)),
      }
    : {};
}
