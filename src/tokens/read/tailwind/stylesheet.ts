import type { AtRule, Declaration } from 'postcss';
import type { ParsedStylesheet } from '../carriers/stylesheet.js';
import type { TailwindFacts, ThemeVariable } from '../definition.js';

/** An import of Tailwind 4 itself, or of a layer of Tailwind 3. */
export const TAILWIND_IMPORT = /^(?:url\()?["']tailwindcss(?:\/([\w-]+)(?:\.css)?)?["']/;

/** What a stylesheet's at-rules say about Tailwind. */
export function readTailwindFacts(sheet: ParsedStylesheet): TailwindFacts[] {
  if (!/@(?:theme|tailwind|config)\b|tailwindcss/.test(sheet.code)) return [];
  const facts: TailwindFacts[] = [];
  sheet.root.walkAtRules(/^(?:import|theme|tailwind|config)$/, (rule) => {
    const own = factsOf(rule);
    if (own)
      facts.push({
        ...sheet.placeAt(rule.source?.start?.offset ?? 0, rule.name.length + 1),
        ...own,
      });
  });
  return facts;
}

function factsOf(rule: AtRule): Omit<TailwindFacts, 'document' | 'keys'> | undefined {
  const { name, params } = rule;
  const prefix = /\bprefix\(\s*(\w+)/.exec(params)?.[1];
  if (name === 'config') return { config: params.replace(/["']/g, '').trim() };
  if (name === 'tailwind') return { config: true };
  // With `default`, it is Tailwind's own theme, which someone has listed as their tokens.
  if (name === 'theme')
    return /\bdefault\b/.test(params) ? undefined : { version: 4, prefix, ...readTheme(rule) };

  const [isTailwind, layer] = TAILWIND_IMPORT.exec(params) ?? [];
  if (!isTailwind) return undefined;
  if (layer === 'base' || layer === 'components') return { config: true };
  return layer === 'utilities' && !params.includes('layer(')
    ? undefined
    : { version: 4, prefix, hasOwnSources: params.includes('source(none)') };
}

function readTheme({ params, nodes = [] }: AtRule): Pick<TailwindFacts, 'declared' | 'removes'> {
  const options = params.split(/\s+/);
  const declarations = nodes.filter((node) => node.type === 'decl');
  const cleared = declarations
    .filter(({ value }) => value.trim() === 'initial')
    .map(({ prop }) => prop.replace('\\', ''));
  const emitted = ({ value }: Declaration): ThemeVariable['emitted'] => {
    // Classes get the variable behind it, which follows a theme that is set below the root too.
    if (options.includes('reference') || (options.includes('inline') && value.includes('var(')))
      return 'never';
    return options.includes('static') ? undefined : 'on-use';
  };
  const declared = declarations
    .filter(({ value }) => value.trim() !== 'initial')
    .map((node) => [node.prop, { emitted: emitted(node) }] as const);

  return {
    declared: new Map(declared),
    removes: ({ scale, path }) =>
      cleared.some((name) =>
        name.endsWith('*')
          ? path.startsWith(name.slice(0, -1)) && !(name === '--font-*' && scale === 'fontWeight')
          : path === name,
      ),
  };
}

/** `--x: var(--x)` in `@theme` gives a class to a variable that is set elsewhere. */
export function isSelfAlias({ prop, value, parent }: Declaration): boolean {
  return (
    isInTheme({ parent }) &&
    new RegExp(String.raw`^var\(\s*${prop.replace(/\W/g, '\\$&')}\s*[,)]`).test(value)
  );
}

export function isInTheme({ parent }: Pick<Declaration, 'parent'>): boolean {
  return parent?.type === 'atrule' && (parent as AtRule).name === 'theme';
}
