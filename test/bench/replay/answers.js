// Answers the largest groups of a plan as a team did, and looks at what `--apply` makes of that.
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../../src/data/group-by.ts';
import { openProject } from '../../../src/entry/linter.ts';
import { findOpenPlaces, groupPlaces } from '../../../src/project/review/groups.ts';
import { designLint } from './command.js';
import { names, rewritesOf } from './places.js';

/** The plan lists only a few places of each group, so the whole lists come from the engine. */
async function findGroups(folder, plan) {
  const project = openProject(undefined, { cwd: folder });
  const groups = groupPlaces(await findOpenPlaces(project, ['.']));
  const outline = (literal, property, count) => `${literal} ${property} ${count}`;
  const found = groups.map(({ value, property, places }) =>
    outline(value, property, places.length),
  );
  const planned = plan.groups.map(({ literal, property, places }) =>
    outline(literal, property, places),
  );
  if (found.join() !== planned.join())
    throw new Error('The built command has other groups than the source. Run "npm run build".');
  return groups;
}

function readJson(folder, name) {
  return JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'));
}

/** The token behind a variable, a class of the theme, or a utility of the project's own. */
function idOf(written, tokens) {
  const usable = tokens
    .index('colors')
    .tokens.filter((token) => !token.private && !token.deprecated);
  const key = written.replace(/^\w+-/, '');
  const utility = tokens.contents.tailwind?.utilities.find(({ name }) => name === written);
  const own = utility?.variable ?? written;
  const token = own.startsWith('--')
    ? usable.find(({ variable }) => variable === own)
    : usable.find(({ references }) => references.tailwind?.key === key);
  return token?.id;
}

function commonestTokenIn(group, folder, places) {
  const own = places.filter(({ file, line, range: [start, end] }) =>
    group.places.some(
      (open) =>
        open.file === path.join(folder, file) &&
        open.line === line &&
        start < open.column &&
        open.column <= end,
    ),
  );
  const [commonest] = [...groupBy(own, ({ token }) => token)].sort(
    ([, first], [, second]) => second.length - first.length,
  );
  return commonest?.[0];
}

/** Only groups that hold a replayed place count, since the team has no answer for the others. */
export async function answerPlan(folder, places, limit) {
  designLint(folder, '--plan', 'plan.json');
  const plan = readJson(folder, 'plan.json');
  const asked = (await findGroups(folder, plan))
    .map((group, index) => ({ group, index, written: commonestTokenIn(group, folder, places) }))
    .filter(({ written }) => written !== undefined)
    .slice(0, limit);
  for (const { group, index, written } of asked)
    plan.groups[index].answer = idOf(written, group.config.tokens) ?? null;
  for (const item of plan.packages ?? []) item.reached = true;
  fs.writeFileSync(path.join(folder, 'plan.json'), JSON.stringify(plan, null, 2));

  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const files = Array.from(
    groupBy(places, ({ file }) => file),
    ([file, own]) => ({ file, own, text: read(file) }),
  );
  const findRewritten = () =>
    files
      .flatMap(({ file, own, text }) => rewritesOf(own, text, read(file)))
      .map(({ token, rewrite }) => ({ isTeams: names(rewrite, token) }));

  designLint(folder, '--apply', 'plan.json');
  const applied = findRewritten();
  designLint(folder, '.', '--fix');
  return {
    answered: plan.groups.filter(({ answer }) => answer !== null).length,
    unanswerable: asked.filter(({ index }) => plan.groups[index].answer === null).length,
    applied,
    fixed: findRewritten(),
  };
}
