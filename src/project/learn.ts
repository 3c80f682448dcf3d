import path from 'node:path';
import { readDecisions, writeHabits } from '../config/habits-file.js';
import type { ResolvedConfig } from '../config/resolved-config.js';
import { readText } from '../config/text-file.js';
import { Learner } from '../meaning/learning.js';
import { placeOf } from '../meaning/place.js';
import { parseSource } from '../parsers/parse-source.js';
import { namesOf } from '../parsers/site.js';
import { isGenerated } from '../text/generated-mark.js';
import { discover } from './discover.js';
import type { Scope } from './scope.js';
import { guessOrigin, namesToken } from './surroundings/platform.js';
import { Surveyor } from './surroundings/surveyor.js';
import type { Workspace } from './workspace.js';

export interface Lesson {
  /** The folder of the config. */
  readonly folder: string;
  readonly tokenCount: number;
  readonly fileCount: number;
  readonly decisionCount: number;
}

/** Records the habits of each config that has files among the paths, always from all of its files. */
export async function learnHabits(
  paths: readonly string[],
  workspace: Workspace,
): Promise<Lesson[]> {
  const { files, audited } = await discover({ paths }, workspace);
  const lessons: Lesson[] = [];
  for (const scope of new Set([...audited, ...files.values()])) {
    if (!scope.config) continue;
    const { directory } = scope.config;
    const isCovered = paths.some((given) => path.resolve(workspace.cwd, given) === directory);
    const all = isCovered ? files : (await discover({ paths: [directory] }, workspace)).files;
    const own = [...all].flatMap(([file, owner]) => (owner === scope ? file : []));
    lessons.push(await learnFrom(own, scope.config, scope));
  }
  return lessons;
}

async function learnFrom(
  files: readonly string[],
  config: ResolvedConfig,
  scope: Scope,
): Promise<Lesson> {
  const { tokens, meaning, directory: folder, settings } = config;
  const decisions = readDecisions(folder);
  const learner = new Learner(meaning);
  const surveyor = new Surveyor(config, scope);

  for (const file of files) {
    const text = await readText(file).catch(() => '');
    const relative = scope.relative(file);
    const mayUseTokens =
      namesToken(text, tokens) ||
      settings.tailwind !== undefined ||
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

  const learnt = learner.habits();
  await writeHabits(folder, { tokens: learnt, decisions });
  return {
    folder,
    tokenCount: learnt.size,
    fileCount: files.length,
    decisionCount: new Set(decisions.map((item) => JSON.stringify(item))).size,
  };
}
