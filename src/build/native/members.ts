import { joinPath, toAscii, type NameCase } from '../../tokens/names/name-case.js';
import { DEFAULT_THEME } from '../../tokens/token-set.js';
import { toCommentText } from '../../values/css-text.js';
import { BuildError } from '../build-error.js';
import { NameRegister, noteOn, warnOfOmissions, type FormatterJob } from '../formatter.js';
import { toNativeValue } from './convert.js';
import { SUITES, type NativeValue, type Suite } from './model.js';

export interface Platform {
  readonly title: string;
  readonly nameCase: NameCase;
  readonly reserved: ReadonlySet<string>;
}

/** A token as a constant or a resource. */
export interface Member {
  readonly name: string;
  readonly value: NativeValue;
  readonly note: string;
}

const COVERED_TYPES: ReadonlySet<string | null> = new Set(Object.values(SUITES).flat());

function identifierFor(
  path: readonly string[],
  { nameCase, reserved }: Pick<Platform, 'nameCase' | 'reserved'>,
): string {
  const name = toAscii(joinPath(path, nameCase));
  return /^[a-z]/i.test(name) && !reserved.has(name)
    ? name
    : toAscii(joinPath(['token', ...path], nameCase));
}

/** The tokens of one suite in one theme. It warns of those that the platform cannot have. */
export async function membersOf(
  job: FormatterJob,
  platform: Platform,
  suite: Suite,
  theme?: string,
): Promise<Member[]> {
  const tokens = await job.catalogue.allIn(theme);
  const types: readonly (string | null)[] = SUITES[suite];
  const converted = tokens
    .filter(({ type }) => types.includes(type))
    .filter(
      ({ id }) => !job.catalogue.isRespelling(id, ({ path }) => identifierFor(path, platform)),
    )
    .map((token) => ({ token, value: toNativeValue(token, job.catalogue.source.rootFontSize) }));

  warnOfOmissions(
    job,
    platform.title,
    converted.flatMap(({ token, value }) => (value ? [] : token)),
  );
  warnOfOmissions(
    job,
    platform.title,
    tokens.filter(({ type }) => !COVERED_TYPES.has(type)),
  );

  const register = new NameRegister(job, platform.title);
  return converted.flatMap(({ token, value }) =>
    value
      ? {
          name: register.claim(identifierFor(token.path, platform), token),
          value,
          note: toCommentText(noteOn(token)),
        }
      : [],
  );
}

/** The members in each theme that changes any of them, by a name for a nested type. */
export async function membersByTheme(
  job: FormatterJob,
  platform: Platform,
  suite: Suite,
): Promise<Map<string, Member[]>> {
  const defaults = JSON.stringify(await membersOf(job, platform, suite));
  const byTheme = new Map<string, Member[]>();
  for (const theme of job.catalogue.source.themes.filter((name) => name !== DEFAULT_THEME)) {
    const members = await membersOf(job, platform, suite, theme);
    if (JSON.stringify(members) === defaults) continue;
    const name = identifierFor([theme, 'theme'], {
      nameCase: 'pascal',
      reserved: platform.reserved,
    });
    if (byTheme.has(name))
      throw new BuildError(
        `The theme "${theme}" and another would both be named ${name} in ${platform.title}. Rename one.`,
      );
    byTheme.set(name, members);
  }
  return byTheme;
}

/** `colors` gives `ColorTokens`. */
export function typeNameOf(suite: Suite): string {
  return joinPath([suite.replace(/s$/, ''), 'tokens'], 'pascal');
}

/** A block of Swift or Kotlin. */
export function block(opening: string, lines: readonly string[], indent: string): string[] {
  return [`${opening} {`, ...lines.map((line) => line && indent + line), '}'];
}
