// Holds the findings of a run against what a team wrote.
import path from 'node:path';
import { designLint } from './command.js';
import { names } from './places.js';

/** Gives each place its `finding`, and the `rank` of the team's token in the advice, counted from 1. */
export function judgeAdvice(folder, places) {
  const results = JSON.parse(designLint(folder, '.', '--format', 'json'));
  const byFile = new Map(results.map(({ filePath, messages }) => [filePath, messages]));

  return places.map((place) => {
    const { file, line, range, token } = place;
    const finding = byFile
      .get(path.join(folder, file))
      ?.filter((message) => message.line === line && message.column <= range[1])
      .find(({ endLine, endColumn }) => endLine > line || endColumn > range[0] + 1);
    const offers = [finding, ...(finding?.suggestions ?? [])].flatMap(
      (offer) => offer?.fix?.text ?? [],
    );
    const index = [...new Set(offers)].findIndex((text) => names(text, token));
    return { ...place, finding, rank: index < 0 ? Infinity : index + 1 };
  });
}
