import type { Definition } from '../../../tokens/read/definition.js';
import type { TokenReferences } from '../../../values/references.js';
import type { Theme } from './theme.js';
import { variablesIn } from './variables.js';

/** Tailwind 4 copies the values of these into their classes, whatever `@theme` says. */
const ALWAYS_INLINE = /^--shadow-/;
const MAX_DEPTH = 8;

/** What becomes of the variables of `@theme` in the browser, beside those that other blocks declare. */
export class DeclaredVariables {
  private readonly outside: ReadonlyMap<string | undefined, unknown>;

  constructor(
    private readonly theme: Theme,
    private readonly prefix: string,
    definitions: readonly Definition[],
  ) {
    const others = definitions.filter(({ isInTheme, when }) => !isInTheme && !when);
    this.outside = new Map(others.map(({ references, value }) => [references?.css, value]));
  }

  prefixed(variable: string): string {
    return this.prefix ? `--${this.prefix}-${variable.slice(2)}` : variable;
  }

  /** Whether a declaration in `@theme` is taken out or replaced, there or by a block outside it. */
  isDropped({ isInTheme, when, references, document, keys }: Definition): boolean {
    if (!isInTheme) return false;
    if (this.outside.has(references?.css)) return true;
    const { place } = this.theme.variables.get(references?.css?.replaceAll('\\', '') ?? '') ?? {};
    return !when && (place?.document.file !== document.file || place.keys[0] !== keys[0]);
  }

  referencesOf(variable: string): Pick<TokenReferences, 'css' | 'emitted'> {
    if (this.outside.has(variable))
      return { css: variable, emitted: this.isContested(variable) ? 'never' : undefined };

    const { value = '', options = [] } = this.theme.variables.get(variable) ?? {};
    // Classes get the variable behind an inline alias, which follows a theme that is set below the root too.
    const isUnusable =
      options.includes('reference') ||
      (options.includes('inline') && value.includes('var(')) ||
      this.readsUndeclared(value);
    const emitted = isUnusable ? 'never' : options.includes('static') ? undefined : 'on-use';
    return { css: this.prefixed(variable), emitted };
  }

  /** Whether the classes of a variable have the value that the token of its name has. */
  givesItsValueToClasses(variable: string): boolean {
    const { value = '', options = [] } = this.theme.variables.get(variable) ?? {};
    if (!this.isSetOtherwise(variable)) return !this.readsUndeclared(value);
    const isCopied = options.includes('inline') || ALWAYS_INLINE.test(variable);
    return !isCopied && this.prefix === '' && !this.isContested(variable);
  }

  private isSetOtherwise(variable: string): boolean {
    const { value = '' } = this.theme.variables.get(variable) ?? {};
    const isSelfAlias = variablesIn(value)[0] === variable;
    return this.outside.has(variable) && !isSelfAlias && this.outside.get(variable) !== value;
  }

  /** A theme in a layer lies beneath the other blocks. One that is in none may win over them. */
  private isContested(variable: string): boolean {
    const isDeclared = !this.theme.variables.get(variable)?.options.includes('reference');
    return (
      this.isSetOtherwise(variable) && isDeclared && this.prefix === '' && !this.theme.isInLayer
    );
  }

  /** Whether a value needs a variable that `@theme reference` has, and nothing declares. */
  private readsUndeclared(value: string, depth = 0): boolean {
    return variablesIn(value).some((name) => {
      const other = this.theme.variables.get(name.replace(`--${this.prefix}-`, '--'));
      if (!other || depth > MAX_DEPTH) return false;
      if (this.outside.has(name)) return this.isContested(name);
      return (
        other.options.includes('reference') || this.readsUndeclared(other.value ?? '', depth + 1)
      );
    });
  }
}
