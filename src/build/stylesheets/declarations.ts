import { CSS_STRING, toDeclarationValue } from '../../values/css-text.js';
import { InvalidValueError, printValue } from '../../values/print/index.js';
import type { Catalogue } from '../catalogue.js';
import type { BuildToken } from '../plugin-api.js';
import { textsOf, withLonghands } from './variable-names.js';

/** The custom properties of one token, each with its value. */
export type Declarations = ReadonlyMap<string, string>;

const VARIABLE = /var\(--[^()]*\)/g;
const FREE_STANDING_VARIABLE = /(?<=^|[\s,(/])var\(--[^()]*\)(?=$|[\s,)/])/g;

/** Prints tokens as custom properties, with `var()` wherever that gives the same value. */
export class DeclarationPrinter {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly names: ReadonlyMap<string, string>,
  ) {}

  async print(id: string, themes: readonly string[]): Promise<Declarations> {
    const token = await this.catalogue.get(id, themes);
    if (!token) return new Map();

    const linked =
      token.aliasOf === undefined
        ? this.withMemberVariables(token, themes)
        : await this.asAlias(token, token.aliasOf, themes);
    return new Map(
      Array.from(textsOf(token), ([suffix, text]) => [
        this.nameOf(id) + suffix,
        linked.get(suffix) ?? toDeclarationValue(text),
      ]),
    );
  }

  private async asAlias(
    token: BuildToken,
    targetId: string,
    themes: readonly string[],
  ): Promise<Declarations> {
    const target = await this.catalogue.get(targetId, themes);
    const targetTexts = target && textsOf(target);
    return new Map(
      [...textsOf(token)]
        .filter(([suffix, text]) => targetTexts?.get(suffix) === text)
        .map(([suffix]) => [suffix, `var(${this.nameOf(targetId)}${suffix})`]),
    );
  }

  /** For a value that has references among its parts, such as the colour of a shadow. */
  private withMemberVariables(token: BuildToken, themes: readonly string[]): Declarations {
    if (!token.dependencies.some((id) => this.catalogue.has(id))) return new Map();
    const view = this.catalogue.source.view(themes);
    const literals = new Map<string, string>();
    const value = view.resolver.withStandIns(token.id, (id) => {
      const css = this.catalogue.asDeclared(id, themes)?.css;
      if (!css) return undefined;
      const variable = `var(${this.nameOf(id)})`;
      literals.set(variable, css);
      return variable;
    });

    const expected = textsOf(token);
    const isFaithful = ([suffix, text]: readonly [string, string]): boolean =>
      text.replace(VARIABLE, (variable) => literals.get(variable) ?? variable) ===
        expected.get(suffix) && browserSubstitutesAll(text);
    return new Map(
      [...withLonghands(token.type, value, printIfValid(token.type, value))].filter(isFaithful),
    );
  }

  private nameOf(id: string): string {
    return this.names.get(id) ?? '';
  }
}

function printIfValid(type: string | null, value: unknown): string | undefined {
  try {
    return printValue(type ?? undefined, value);
  } catch (error) {
    if (error instanceof InvalidValueError) return undefined;
    throw error;
  }
}

/** A `var()` does nothing inside a string or an address, and cannot be glued to a unit. */
function browserSubstitutesAll(text: string): boolean {
  if (/\burl\(/i.test(text) || toDeclarationValue(text) !== text) return false;
  const working = text.replace(CSS_STRING, '""').match(FREE_STANDING_VARIABLE);
  return working?.length === text.match(VARIABLE)?.length;
}
