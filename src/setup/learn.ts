import { readAnswers, writeHabits } from '../config/stored/habits-file.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { readText } from '../config/files/text-file.js';
import type { Habits } from '../meaning/habits.js';
import { Learner } from '../meaning/learning.js';
import { placeOf } from '../meaning/place.js';
import { parseSource } from '../parsers/parse-source.js';
import { namesOf } from '../parsers/site.js';
import { guessOrigin, namesToken } from '../project/surroundings/platform.js';
import { Surveyor } from '../project/surroundings/surveyor.js';
import type { Workspace } from '../project/workspace.js';
import { isGenerated } from '../text/generated-mark.js';
import { checkSetup, findSubjects, toVerdicts, type SetupFinding } from './check-setup.js';
import type { Subject } from './check.js';
import { learnSpellings } from './checks/spelling.js';
import type { Codebase } from './codebase.js';

export interface Lesson {
  readonly config: ResolvedConfig;
  readonly findings: readonly SetupFinding[];
  readonly tokenCount: number;
  readonly fileCount: number;
  readonly decisionCount: number;
}

/** Records the habits and the verdicts of each config that has files among the paths. */
export async function learnHabits(
  paths: readonly string[],
  workspace: Workspace,
  codebase?: Codebase,
): Promise<Lesson[]> {
  const lessons: Lesson[] = [];
  for (const subject of await findSubjects(paths, workspace, codebase)) {
    const folder = subject.config.directory;
    const { decisions, reach } = readAnswers(folder);
    // The uses of a token can only be counted under the name that the code has for it.
    const spellings = await learnSpellings(subject);
    const spelt =
      spellings.length > 0
        ? { ...subject, config: await subject.config.withSpellings(spellings) }
        : subject;
    const findings = await checkSetup(spelt);
    const tokens = await countUses(spelt);

    await writeHabits(folder, { tokens, decisions, reach, spellings, setup: toVerdicts(findings) });
    lessons.push({
      config: subject.config,
      findings,
      tokenCount: tokens.size,
      fileCount: subject.linted.length,
      decisionCount: new Set(decisions.map((item) => JSON.stringify(item))).size,
    });
  }
  return lessons;
}

async function countUses({ linted, config, scope }: Subject): Promise<Habits['tokens']> {
  const { tokens, meaning, settings } = config;
  const learner = new Learner(meaning);
  const surveyor = new Surveyor(config, scope);

  for (const file of linted) {
    const text = await readText(file).catch(() => '');
    const relative = scope.relative(file);
    const mayUseTokens =
      namesToken(text, tokens) ||
      settings.tailwind !== undefined ||
      settings.libraries !== undefined ||
      settings.scriptTokens?.tree.mayBeReadIn(text) === true ||
      (settings.tokenObject !== undefined && text.includes(settings.tokenObject.object));
    if (!mayUseTokens || isGenerated(text) || guessOrigin(relative, text, tokens)) continue;

    // A lint run reports a file that does not parse.
    const source = await parseSource(text, file, surveyor.settingsFor(file), false).catch(
      () => undefined,
    );
    const context = { path: relative, package: surveyor.packageFolderOf(file), uses: new Map() };
    for (const node of source?.nodes ?? []) {
      const member = node.type === 'TokenMember' && tokens.byMembers(node.members);
      if (member && !member.isBuiltIn)
        learner.add({
          token: member,
          property: node.property,
          isArgument: false,
          place: placeOf(node.preludes ?? [], context),
        });
      if (node.type !== 'Declaration' || tokens.byVariable(node.property)) continue;

      const isInSum = /\s[+-]\s/.test(node.value);
      for (const { name, isArgument = false, wrapper } of node.references) {
        const token = tokens.byVariable(name);
        const place = placeOf(namesOf(node.sites[0]), context);
        if (token && !token.isBuiltIn)
          learner.add({
            token,
            property: node.property,
            isArgument,
            isInSum,
            notation: wrapper?.notation,
            place,
          });
      }
    }
  }

  return learner.habits();
}
