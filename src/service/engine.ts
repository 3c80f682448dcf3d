import { realpathSync } from 'node:fs';
import { reasonOf } from '../config/config-error.js';
import { isInside } from '../config/files/file-globs.js';
import { readText } from '../config/files/text-file.js';
import { listActions, recordDecision, settleChoice } from './actions.js';
import { complete } from './completion.js';
import { fix, lint } from './lint.js';
import type { Abandoned, Outcome, Progress, Reply, Request, Source } from './messages.js';
import { describeAt, findDefinition, findReferences, findColors } from './navigation.js';
import { fingerprintOf, lintProject } from './overview.js';
import { planMigration } from './plan.js';
import type { Session } from './session.js';
import { Failure, Sessions } from './sessions.js';
import { explainToken, findTokens, searchTokens } from './token-search.js';

/** These are about one file, and get the session of its config. */
const FILE_METHODS = {
  lint: (session: Session, { language, ...source }: Source & { language?: string }) =>
    lint(session, source, { language }),
  fix: (session: Session, source: Source) => fix(session, source),
  isChecked: (session: Session, { file }: { file: string }) =>
    session.covers(file) || session.config.tokens.files.has(file),
  /** Nothing for a link that leads out of the project. */
  read: async ({ config }: Session, { file }: { file: string }) =>
    isInside(realpathSync(config.directory), realpathSync(file)) ? readText(file) : undefined,
  listActions,
  recordDecision,
  settleChoice,
  complete,
  describeAt,
  findDefinition,
  findReferences,
  findColors,
  findTokens,
  searchTokens,
  explainToken,
  planMigration,
};

const GENERAL_METHODS = {
  lintProject,
  fingerprintOf,
  forgetSources(sessions: Sessions): void {
    for (const session of sessions.loaded()) session.forgetSources();
  },
};

type Methods = typeof FILE_METHODS & typeof GENERAL_METHODS;

export type MethodName = keyof Methods;
export type ParamsOf<Name extends MethodName> =
  NonNullable<Parameters<Methods[Name]>[1]> extends never ? object : Parameters<Methods[Name]>[1];
export type ResultOf<Name extends MethodName> = Awaited<ReturnType<Methods[Name]>>;

type AnyMethod = (subject: Session | Sessions, params: Request['params']) => unknown;

/** Answers requests, one at a time, for as long as nothing changes that it has loaded. */
export class Engine {
  private readonly sessions: Sessions;
  private toldSize = 0;

  constructor(abandoned: Abandoned, onProgress: (progress: Progress) => void) {
    this.sessions = new Sessions(abandoned, onProgress);
  }

  async answer(request: Request): Promise<Reply> {
    const { sessions } = this;
    if (sessions.isStale(request.params.file)) return { status: 'stale' };

    const outcome = await this.run(request).catch((error: unknown): Outcome<never> => ({
      status: 'failed',
      message: reasonOf(error),
    }));
    const inputs = sessions.size > this.toldSize ? sessions.inputs : undefined;
    this.toldSize = sessions.size;
    return {
      ...outcome,
      inputs,
      warnings: sessions.warnings.splice(0),
      notices: sessions.notices.splice(0),
    };
  }

  private async run({ method, params }: Request): Promise<Outcome<unknown>> {
    const act = ({ ...FILE_METHODS, ...GENERAL_METHODS } as unknown as Record<string, AnyMethod>)[
      method
    ];
    if (params.file === undefined)
      return { status: 'done', result: await act?.(this.sessions, params) };

    const session = await this.sessions.of(params.file);
    if (!session) return { status: 'no-config' };
    if (session instanceof Failure) return { status: 'failed', message: session.message };
    return { status: 'done', result: await session.run(() => act?.(session, params)) };
  }
}
