import type { OpenPlace } from '../project/review/groups.js';
import { toPlan, type Plan } from '../project/review/plan.js';
import { sourcesOf } from './lint.js';
import type { Session } from './session.js';

/** What `--plan` would write in the folder of a file's config, for the files of that config. */
export async function planMigration(session: Session): Promise<Plan & { folder: string }> {
  const { config, linter, scope } = session;
  const places: OpenPlace[] = [];
  for await (const { file, text } of sourcesOf(session, new Map())) {
    if (!session.covers(file)) continue;
    const { usage } = await linter.check(text, file, scope, { tracksUsage: true });
    for (const place of usage?.undecided ?? []) places.push({ ...place, file, config });
  }
  return { ...toPlan(places, config.directory), folder: config.directory };
}
