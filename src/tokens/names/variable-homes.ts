import type { Definition } from '../read/definition.js';
import type { DefinitionTable } from '../resolve/definition-table.js';
import type { Token } from '../token.js';
import { variableOf, type NamingOptions, type VariableLanguage } from './naming.js';

/** Where the variables of tokens are declared. */
export class VariableHomes {
  constructor(
    private readonly table: DefinitionTable,
    private readonly naming: NamingOptions,
  ) {}

  /** The stylesheet that declares a token's variable; nothing if the name only follows from a rule. */
  fileOf(token: Token, language: VariableLanguage): string | undefined {
    const own = this.ownDefinitions(token, language).findLast(({ when }) => !when);
    const naming = this.naming[language] || undefined;
    const variable = variableOf(token.references, language) ?? '';
    const library = language === 'css' ? own?.references?.library : undefined;
    return (
      library?.home ??
      own?.document.file ??
      naming?.generated?.fileOf(variable) ??
      naming?.output?.file
    );
  }

  /** The element that a token's custom property is declared on; nothing if that is the root. */
  elementOf(token: Token): string | undefined {
    const own = this.ownDefinitions(token, 'css');
    const generated = this.naming.css ? this.naming.css.generated : undefined;
    const all = own.length > 0 ? own : (generated?.definitionsOf(token.variable ?? '') ?? []);
    const inDefault = all.filter(({ when }) => !when);
    const elements = (inDefault.length > 0 ? inDefault : all).map(({ element }) => element);
    return elements.includes(undefined) ? undefined : elements[0];
  }

  private ownDefinitions({ id }: Token, language: VariableLanguage): Definition[] {
    return this.table.all(id).filter(({ references }) => references?.[language] !== undefined);
  }
}
