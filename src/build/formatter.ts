import * as z from 'zod';
import type { OptionsSchema } from '../engine/rule.js';
import type { NamingOptions } from '../tokens/names/naming.js';
import type { SourceLocation, Token } from '../tokens/token.js';
import { BuildError } from './build-error.js';
import type { Catalogue } from './catalogue.js';
import type { Artifact } from './plugin-api.js';

/** What a built-in formatter works from. */
export interface FormatterJob {
  readonly catalogue: Catalogue;
  /** How the linter names tokens, which is how the outputs have to. */
  readonly naming: NamingOptions;
  /** The config's folder. */
  readonly projectDirectory: string;
  readonly outputDirectory: string;
  readonly show: (location: SourceLocation) => string;
  readonly warn: (message: string) => void;
}

export interface BuiltInFormatter<Options = unknown> {
  readonly schema: OptionsSchema<Options>;
  /** Whether its paths start from the config's folder when its entry names no other. */
  readonly writesInProject?: boolean;
  run(job: FormatterJob, options: Options): Promise<Artifact[]>;
}

export function defineFormatter<Options>(
  formatter: BuiltInFormatter<Options>,
): BuiltInFormatter<Options> {
  return formatter;
}

export const nonEmpty = z.string().min(1);

const LISTED = 5;

/** Says which tokens an output lacks, if any. */
export function warnOfOmissions(
  { warn }: FormatterJob,
  platform: string,
  omitted: Iterable<Pick<Token, 'id' | 'type'>>,
): void {
  const names = [...new Set(Array.from(omitted, ({ id, type }) => `${id} (${type ?? 'no type'})`))];
  if (names.length === 0) return;
  const rest = names.length > LISTED ? ` and ${String(names.length - LISTED)} more` : '';
  warn(
    `${platform} cannot express these tokens, so they are left out: ${names.slice(0, LISTED).join(', ')}${rest}.`,
  );
}

/** The names of one output, none of which may stand for two tokens. */
export class NameRegister {
  private readonly owners = new Map<string, Token>();

  constructor(
    private readonly job: FormatterJob,
    private readonly platform: string,
  ) {}

  /** `key` is the same for names that the platform takes to be the same. */
  claim(name: string, token: Token, key = name): string {
    const owner = this.owners.get(key) ?? token;
    if (owner.id !== token.id) {
      const [first, second] = [owner, token].map(
        ({ id, source }) => `${id} (${this.job.show(source)})`,
      );
      throw new BuildError(
        `The tokens ${first ?? ''} and ${second ?? ''} would both be named ${name} in ${this.platform}. Rename one, or make it private.`,
      );
    }
    this.owners.set(key, token);
    return name;
  }
}

/** What a comment beside a token says. */
export function noteOn({
  description,
  deprecated,
  deprecationMessage,
  replacement,
}: Token): string {
  const advice = deprecationMessage ?? (replacement && `Use ${replacement}.`);
  return [description, deprecated && '@deprecated', deprecated && advice].filter(Boolean).join(' ');
}
