import { escapeCssCharacter } from '../../values/css-text.js';

/** Where a theme applies: on the elements of a selector, inside at-rules, or both. */
export interface Scope {
  readonly atRules: readonly string[];
  /** Absent if the theme applies to the whole page. */
  readonly selector?: string;
}

/** A selector, an at-rule, or an at-rule around a selector: `@media print { .dark }`. */
export function parseScope(text: string): Scope {
  const [, atRule, selector] = /^(@[^{]+?)\s*(?:\{\s*(.*?)\s*\})?$/s.exec(text.trim()) ?? [];
  return atRule ? { atRules: [atRule], selector } : { atRules: [], selector: text.trim() };
}

/** A theme's name has no spaces there, so that an attribute can list several. */
export function fillTemplate(template: string, theme: string): string {
  const name = theme
    .trim()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{M}\p{N}_-]/gu, escapeCssCharacter);
  return template.replace(
    /([.#]?)\{theme\}/g,
    (_, sigil: string) => sigil + (sigil ? name.replace(/^\d/, escapeCssCharacter) : name),
  );
}

/** The scopes in which all of some themes are on. Each theme has one scope or more. */
export function combineScopes(themes: readonly (readonly Scope[])[]): Scope[] {
  const choices = themes.reduce<Scope[][]>(
    (earlier, scopes) => earlier.flatMap((chosen) => scopes.map((scope) => [...chosen, scope])),
    [[]],
  );
  return choices.map((scopes) => ({
    atRules: scopes.flatMap(({ atRules }) => atRules),
    selector: combineSelectors(scopes.flatMap(({ selector }) => selector ?? [])),
  }));
}

/** Matches an element that has all of the themes, or that has one and is inside the others. */
function combineSelectors(selectors: readonly string[]): string | undefined {
  if (selectors.length < 2) return selectors[0];
  const compounds = selectors.map((selector) =>
    /^[.[:#][^\s,>+~]*$|^\[[^\]]*\]$/.test(selector) ? selector : `:is(${selector})`,
  );
  const nested = compounds.map((own, index) =>
    compounds.reduce(
      (all, other, at) => (at === index ? all : `${all}:where(${other}, ${other} *)`),
      own,
    ),
  );
  return [compounds.join(''), ...nested].join(',\n');
}
