import path from 'node:path';
import { ConfigError } from '../../config/config-error.js';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { groupBy } from '../../data/group-by.js';
import { familyOf, type Decision, type Question } from '../../meaning/habits.js';
import { didYouMean } from '../../text/spelling.js';
import type { TokenSet } from '../../tokens/token-set.js';
import type { Token } from '../../tokens/token.js';
import { CATEGORIES, generalRole, ROLE_NOUNS, type Category } from '../../values/roles.js';
import type { Project } from '../project.js';
import { withNewTokens, type NewToken } from './additions.js';
import { decisionFor } from './decisions.js';
import type { OpenGroup } from './groups.js';
import { readPlan, type PlanGroup } from './plan.js';
import type { Answers } from './review.js';

/** An answer of a plan, with the group that it is about if the code still has that. */
interface Entry {
  /** For a message: `plan.json: groups[3]`. */
  readonly place: string;
  readonly config: ResolvedConfig;
  readonly answer: NonNullable<PlanGroup['answer']>;
  readonly question: Question;
  readonly group: OpenGroup | undefined;
}

/**
 * Checks all of a plan, and changes nothing.
 * @throws {ConfigError} for the first answer that cannot be carried out.
 */
export async function readAnswers(
  file: string,
  groups: readonly OpenGroup[],
  { workspace }: Project,
): Promise<Answers[]> {
  const plan = readPlan(file);
  const configAt = (folder = '.'): Promise<ResolvedConfig> =>
    workspace.configOf(path.resolve(workspace.cwd, folder));

  const entries: Entry[] = [];
  for (const [index, given] of plan.groups.entries()) {
    const { answer } = given;
    if (answer === null || answer === undefined) continue;
    const config = await configAt(given.config);
    const place = `${file}: groups[${String(index)}]`;
    entries.push({ place, config, answer, ...findQuestion(given, config, groups, place) });
  }

  const all: Answers[] = [];
  for (const [config, own] of groupBy(entries, (entry) => entry.config))
    all.push(await toAnswers(own, config, all.at(-1)?.sources));
  for (const { package: folder, config, reached } of plan.packages) {
    if (typeof reached !== 'boolean') continue;
    all.push({ config: await configAt(config), reach: [{ package: folder, isReached: reached }] });
  }
  return all;
}

/** A plan need not give the category. The code tells it, or an earlier answer, or the token. */
function findQuestion(
  { literal: value, property, category: stated, state, scheme, dark, answer }: PlanGroup,
  config: ResolvedConfig,
  groups: readonly OpenGroup[],
  place: string,
): Pick<Entry, 'question' | 'group'> {
  const { answers, habits } = config.meaning;
  const questionIn = (category: Category): Question => ({
    category,
    value,
    property: familyOf(property),
    state,
    scheme,
    dark,
  });
  const isAsked = (other: Question): boolean =>
    (stated ?? other.category) === other.category &&
    answers.keyOf(questionIn(other.category)) === answers.keyOf(other);

  const group = groups.find((item) => item.config === config && isAsked(item));
  const ofToken = typeof answer === 'string' ? findToken(answer, config.tokens)?.category : null;
  const category =
    stated ??
    (group ?? habits.decisions.find(isAsked))?.category ??
    CATEGORIES.find((item) => ofToken && item === generalRole(ofToken));
  if (!category) {
    throw new ConfigError(
      `${place}: no finding is about ${value} as ${property}. Take the group out, or give it a "category", and the "config" of its folder if that has one of its own.`,
    );
  }
  return { question: questionIn(category), group };
}

/** Two configs may share a source, so each adds to the texts of the one before. */
async function toAnswers(
  entries: readonly Entry[],
  config: ResolvedConfig,
  unsaved: Answers['sources'],
): Promise<Answers> {
  const added = entries.flatMap(({ answer, question, group, place }): NewToken | [] =>
    typeof answer === 'string'
      ? []
      : {
          name: answer.add,
          category: question.category,
          value: group?.css,
          scheme: question.scheme,
          themes: answer.themes ?? {},
          darkValue: group?.darkCss,
          place,
        },
  );
  const { sources, tokens } = await withNewTokens(added, config, unsaved);

  const decisions = entries.map(({ answer, question, group, place }): Decision => {
    if (answer === 'keep') return { ...question, keep: true };
    const { id } = tokenFor(
      typeof answer === 'string' ? answer : answer.add,
      question,
      tokens,
      place,
    );
    const { answers, habits } = config.meaning;
    const isSame = (other: Decision): boolean =>
      other.token === id && answers.keyOf(other) === answers.keyOf(question);
    return (group ? undefined : habits.decisions.find(isSame)) ?? decisionFor(question, id, group);
  });
  return { config, sources, decisions };
}

function findToken(name: string, tokens: TokenSet): Token | undefined {
  return tokens.get(name) ?? tokens.byVariable(name);
}

/**
 * By its id or its variable.
 * @throws {ConfigError} if there is none, or if it cannot stand for that kind of value.
 */
export function tokenFor(
  name: string,
  { category }: Question,
  tokens: TokenSet,
  place: string,
): Token {
  const token = findToken(name, tokens);
  const fitting = tokens.index(generalRole(category)).tokens;
  if (!token) {
    const ids = fitting.map(({ id }) => id);
    throw new ConfigError(
      `${place}: there is no token "${name}".${didYouMean(name, ids)} "design-lint tokens" lists them.`,
    );
  }
  if (![...fitting, ...tokens.index(category).tokens].some(({ id }) => id === token.id))
    throw new ConfigError(
      `${place}: "${name}" is no ${ROLE_NOUNS[category]} token. Choose one that is, or list it under "categories.${category}".`,
    );
  if (token.private || token.deprecated)
    throw new ConfigError(
      `${place}: "${name}" is ${token.private ? 'private' : 'deprecated'}. Choose another token.`,
    );
  return token;
}
