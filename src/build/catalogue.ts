import { memberOf } from '../data/records.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import { DEFAULT_THEME } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import { blaming } from './build-error.js';
import type { BuildToken } from './plugin-api.js';

export interface PlannedTransform {
  readonly name: string;
  /** The names under which its output is kept. */
  readonly keys: readonly string[];
  applies(token: BuildToken): boolean;
  run(token: BuildToken): unknown;
}

/** The outputs of the transforms, by pointer and then by theme. */
export type TransformOutputs = Map<string, Map<string, Promise<ReadonlyMap<string, unknown>>>>;

/** The public tokens in any combination of themes. Each is transformed when first asked for. */
export class Catalogue {
  /** In the order of the sources, including those that only a theme has. */
  readonly ids: readonly string[];
  private readonly publicIds: ReadonlySet<string>;

  constructor(
    readonly source: LoadedTokens,
    readonly transforms: readonly PlannedTransform[],
    private readonly outputs: TransformOutputs = new Map(),
  ) {
    this.ids = [...source.table.ids()].filter((id) => {
      // What Tailwind and its config add is from no source of this build.
      if (source.table.all(id).every(({ layer }) => layer === undefined)) return false;
      if (source.table.all(id).every(({ isMember }) => isMember)) return false;
      const conditions = [[], ...source.table.all(id).map(({ when }) => when?.all ?? [])];
      const tokens = conditions.flatMap((themes) => source.view(themes).get(id) ?? []);
      return tokens.length > 0 && !tokens.some((token) => token.private);
    });
    this.publicIds = new Set(this.ids);
  }

  has(id: string): boolean {
    return this.publicIds.has(id);
  }

  /** Whether a token is only an alias, in every theme, of one that gets the same name in an output. */
  isRespelling(id: string, nameOf: (token: Token) => string | undefined): boolean {
    const { source } = this;
    const token = source.get(id);
    const target = token?.aliasOf === undefined ? undefined : source.get(token.aliasOf);
    if (!token || !target || !this.has(target.id) || nameOf(token) !== nameOf(target)) return false;
    return source.themes.every((theme) => source.get(id, theme)?.aliasOf === target.id);
  }

  async all(themes: readonly string[] = []): Promise<BuildToken[]> {
    const tokens: BuildToken[] = [];
    for (const id of this.ids) {
      const token = await this.get(id, themes);
      if (token) tokens.push(token);
    }
    return tokens;
  }

  /** Takes a theme as users write it: `dark`, or `dark+compact`. */
  allIn(theme = DEFAULT_THEME): Promise<BuildToken[]> {
    return this.all(this.source.parseTheme(theme));
  }

  async get(id: string, themes: readonly string[]): Promise<BuildToken | undefined> {
    const token = this.asDeclared(id, themes);
    if (!token) return undefined;

    const theme = themes.join('+') || DEFAULT_THEME;
    const byTheme = this.outputs.get(token.pointer) ?? new Map<string, never>();
    const outputs = byTheme.get(theme) ?? this.transform(token, theme);
    this.outputs.set(token.pointer, byTheme.set(theme, outputs));
    return { ...token, theme, transforms: await outputs };
  }

  /** Channels stay channels, since the code that reads them puts a function around. */
  asDeclared(id: string, themes: readonly string[]): Token | undefined {
    const token = this.has(id) ? this.source.view(themes).get(id) : undefined;
    const text = token?.references.channels?.text;
    return token && text !== undefined
      ? { ...token, type: 'string', category: null, categories: [], value: text, css: text }
      : token;
  }

  private async transform(token: Token, theme: string): Promise<ReadonlyMap<string, unknown>> {
    const transforms = new Map<string, unknown>();
    for (const transform of this.transforms) {
      const input = { ...token, theme, transforms };
      const output = await blaming(`The transform ${transform.name}, given ${token.id},`, () =>
        transform.applies(input) ? transform.run(input) : undefined,
      );
      if (output === undefined) continue;
      for (const key of transform.keys) {
        // Deleting it first keeps the map in the order of the runs.
        transforms.delete(key);
        transforms.set(key, output);
      }
    }
    return transforms;
  }
}

/** The CSS text to print for a token: that of the last transform to give one, or else its own. */
export function cssOf(token: BuildToken): string | undefined {
  const texts = Array.from(token.transforms.values(), (output) => memberOf(output, 'css'));
  return texts.findLast((text) => typeof text === 'string') ?? token.css ?? undefined;
}
