import type { AtRule } from 'postcss';
import type { ParsedStylesheet } from '../../../tokens/read/carriers/stylesheet.js';
import type { ImportedFacts } from '../../../tokens/read/compiler.js';
import { darkSwitchOfRule } from './dark-variant.js';
import type { TailwindFacts } from './facts.js';
import { utilitiesOf } from './own-utilities.js';

type Statement = Omit<TailwindFacts, 'document' | 'keys'>;

/** An import of Tailwind 4 itself, or of a part of either version. */
const TAILWIND_IMPORT = /^(?:url\()?["']tailwindcss(?:\/([\w-]+)(?:\.css)?)?["']/;

/** A variable from each block of Tailwind's own theme. */
const OWN_THEME = /^--(?:default-mono-font-family|max-width-prose)$/;

/** What a stylesheet's at-rules say about Tailwind. */
export function readTailwindFacts(sheet: ParsedStylesheet): TailwindFacts[] {
  const facts: TailwindFacts[] = [];
  sheet.root.walkAtRules(
    /^(?:import|theme|tailwind|config|utility|layer|(?:custom-)?variant)$/,
    (rule) => {
      const own = readStatement(rule, sheet);
      if (own)
        facts.push({
          ...sheet.placeAt(rule.source?.start?.offset ?? 0, rule.name.length + 1),
          ...own,
          ...(followsOtherLayer(rule) && {
            options: own.options?.filter((item) => item !== 'layer'),
          }),
        });
    },
  );
  return facts;
}

function readStatement(rule: AtRule, sheet: ParsedStylesheet): Statement | undefined {
  if (rule.name === 'theme') return readTheme(rule, sheet);
  if (rule.name.endsWith('variant')) {
    const darkSwitch = darkSwitchOfRule(rule);
    return darkSwitch === undefined ? undefined : { darkSwitch, isAside: true };
  }
  if (rule.name !== 'utility' && rule.name !== 'layer') return readLoad(rule);
  const utilities = utilitiesOf(rule);
  return utilities?.list.length ? { utilities, isAside: true } : undefined;
}

/** A layer that is named first lies beneath the theme's, which then wins over it. */
function followsOtherLayer(rule: AtRule): boolean {
  const earlier = rule.parent?.nodes.slice(0, rule.parent.index(rule)) ?? [];
  const first = earlier.find((node) => node.type === 'atrule' && node.name === 'layer');
  return first?.type === 'atrule' && first.nodes !== undefined && first.params !== 'theme';
}

function readLoad({ name, params }: AtRule): Statement | undefined {
  if (name === 'config') return { config: params.replace(/["']/g, '').trim() };
  if (name === 'tailwind')
    return { config: true, loads: params.startsWith('utilities') ? ['utilities'] : [] };

  const [isTailwind, part = 'index'] = TAILWIND_IMPORT.exec(params) ?? [];
  if (!isTailwind) return undefined;
  if (part === 'base' || part === 'components') return { config: true };
  if (part === 'utilities' && !params.includes('layer('))
    return withImportOptions({ loads: ['utilities'], isAside: true }, params);

  const loads = (['theme', 'utilities'] as const).filter((item) => [item, 'index'].includes(part));
  return withImportOptions(
    { version: 4, loads, options: part === 'index' ? ['layer'] : [] },
    params,
  );
}

function readTheme({ params, nodes = [], parent }: AtRule, sheet: ParsedStylesheet): Statement {
  const options = params.split(/\s+/);
  const variables = nodes
    .filter((node) => node.type === 'decl')
    .map(({ prop, value, source }) => ({
      ...sheet.placeAt(source?.start?.offset ?? 0, prop.length),
      name: prop.replaceAll('\\', ''),
      value: value.trim(),
    }));
  const isTailwindsOwn = ({ name }: { name: string }): boolean =>
    options.includes('default') && OWN_THEME.test(name);
  const isInLayer = parent?.type === 'atrule' && parent.name === 'layer';
  return {
    variables,
    prefix: prefixIn(params),
    options: isInLayer ? [...options, 'layer'] : options,
    // Someone may list Tailwind's own theme as their tokens, without using Tailwind.
    ...(variables.some(isTailwindsOwn) ? { isAside: true } : { version: 4 }),
  };
}

function prefixIn(params: string): string | undefined {
  return /\bprefix\(\s*(\w+)/.exec(params)?.[1];
}

/** What follows the path of an `@import` holds for every `@theme` that it brings in. */
function withImportOptions<Facts extends Statement>(facts: Facts, params: string): Facts {
  const themeOptions = /\btheme\(([^)]*)/.exec(params)?.[1]?.split(/\s+/) ?? [];
  const hasTheme = facts.variables !== undefined || facts.loads?.includes('theme');
  return {
    ...facts,
    prefix: facts.prefix ?? (hasTheme ? prefixIn(params) : undefined),
    hasOwnSources: facts.hasOwnSources === true || params.includes('source(none)'),
    options: [
      ...(facts.options ?? []),
      ...themeOptions,
      ...(params.includes('layer(') ? ['layer'] : []),
    ],
  };
}

/** Tailwind puts each imported stylesheet where its `@import` stands, and as often as there is one. */
export function inCompiledOrder(
  file: string,
  own: readonly TailwindFacts[],
  imports: readonly ImportedFacts<TailwindFacts>[],
): TailwindFacts[] {
  return [
    ...own.map((facts) => ({ facts, offset: Number(facts.keys[0]) })),
    ...imports.flatMap(({ facts: list, params, end }) =>
      list.map((facts) => ({
        facts: { ...withImportOptions(facts, params), via: [file, ...(facts.via ?? [])] },
        offset: end - 1,
      })),
    ),
  ]
    .sort((first, second) => first.offset - second.offset)
    .map(({ facts }) => facts);
}
