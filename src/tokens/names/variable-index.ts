import { printTypographyProperties } from '../../values/print/typography.js';
import type { TokenReferences } from '../../values/references.js';
import type { Definition } from '../read/definition.js';
import type { DefinitionTable } from '../resolve/definition-table.js';
import type { Token } from '../token.js';
import {
  nameThemingHooks,
  variableOf,
  type NamingOptions,
  type VariableLanguage,
} from './naming.js';

/** The variables of a set of tokens, in every language. */
export class VariableIndex {
  private readonly ids = new Map<string, string[]>();

  constructor(
    names: ReadonlyMap<string, TokenReferences>,
    private readonly table: DefinitionTable,
    private readonly naming: NamingOptions,
  ) {
    for (const [id, references] of names) {
      for (const name of [references.css, variableOf(references, 'scss'), references.less]) {
        if (name) this.add(name, id);
      }
    }
  }

  add(name: string, id: string): void {
    this.ids.set(name, [...this.idsOf(name), id]);
  }

  idsOf(name: string): readonly string[] {
    return this.ids.get(name) ?? [];
  }

  /** Those of the tokens and of the names with no value, and all others that a build declares. */
  customProperties(
    tokens: () => readonly Token[],
    placeholders: readonly Definition[],
  ): Set<string> {
    const { css } = this.naming;
    return new Set([
      ...[...this.ids.keys()].filter((name) => name.startsWith('--')),
      ...nameThemingHooks(placeholders, this.naming, this.learntPrefix('css', tokens)),
      ...((css ? css.generated?.names() : undefined) ?? []),
      ...(css && css.output ? tokens().flatMap(typographyVariablesOf) : []),
    ]);
  }

  /** Whether a variable's name follows from a rule only, and no stylesheet is known to declare it. */
  isAssumed(name: string): boolean {
    const [id = ''] = this.idsOf(name);
    const language = name.startsWith('--') ? 'css' : name.startsWith('$') ? 'scss' : 'less';
    const naming = this.naming[language];
    const isOwn = this.table.all(id).some(({ references }) => variableOf(references, language));
    return id !== '' && !isOwn && !(naming && (naming.generated ?? naming.output?.exists));
  }

  /** The words before each name, if names are learnt from a stylesheet. */
  learntPrefix(
    language: VariableLanguage,
    tokens: () => readonly Token[],
  ): readonly string[] | undefined {
    const naming = this.naming[language];
    return naming
      ? naming.generated?.prefixFor(
          tokens().map(({ path }) => path),
          naming.prefix,
        )
      : undefined;
  }
}

/** Beside the shorthand, the build declares a variable for each longhand. */
export function typographyVariablesOf({ type, value, variable }: Token): string[] {
  if (type !== 'typography' || variable === null) return [];
  return Array.from(
    printTypographyProperties(value).keys(),
    (property) => `${variable}-${property}`,
  );
}
