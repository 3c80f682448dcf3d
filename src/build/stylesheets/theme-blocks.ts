import { MAX_COMBINATIONS, type ThemeRelations } from '../../tokens/resolve/theme-relations.js';
import type { DeclarationPrinter, Declarations } from './declarations.js';

/** What applies when these themes are on: with none, the root block. */
export interface ThemeBlock {
  readonly themes: readonly string[];
  /** By token id. */
  readonly declarations: Map<string, Declarations>;
}

export interface BlockPlanning {
  readonly printer: DeclarationPrinter;
  readonly relations: ThemeRelations;
  readonly isWanted: (theme: string) => boolean;
  readonly warn: (message: string) => void;
}

interface Variant {
  readonly themes: readonly string[];
  readonly declarations: Declarations;
}

/**
 * A theme's block repeats the aliases of what it changes, because a `var()` is worked out on the
 * element that declares it, and the theme may be set on one further in.
 */
export async function planBlocks(
  ids: readonly string[],
  { printer, relations, isWanted, warn }: BlockPlanning,
): Promise<ThemeBlock[]> {
  const blocks = new Map<string, ThemeBlock>();
  const blockFor = (themes: readonly string[]): ThemeBlock => {
    const block = blocks.get(themes.join('\n')) ?? { themes, declarations: new Map() };
    blocks.set(themes.join('\n'), block);
    return block;
  };
  for (const themes of [[], ...relations.themes.map((theme) => [theme])]) blockFor(themes);

  const printAll = async (id: string, sets: readonly (readonly string[])[]): Promise<Variant[]> =>
    Promise.all(
      sets.map(async (themes) => ({ themes, declarations: await printer.print(id, themes) })),
    );

  for (const id of ids) {
    const affecting = relations.themesAffecting(id).filter(isWanted);
    const sets = relations.combinationsOf(affecting, MAX_COMBINATIONS + 1);
    const singles = await printAll(
      id,
      affecting.map((theme) => [theme]),
    );
    const combined = await printAll(id, sets.slice(0, MAX_COMBINATIONS));

    const needsCombinations = combined.some((variant) => differsFromParts(variant, singles));
    if (needsCombinations && sets.length > MAX_COMBINATIONS) {
      warn(
        `${id} depends on more than ${String(MAX_COMBINATIONS)} combinations of themes, and the CSS has only the smaller ones. Make the tokens that it refers to public.`,
      );
    }

    const root = await printer.print(id, []);
    blockFor([]).declarations.set(id, root);
    const variants = needsCombinations ? [...singles, ...combined] : singles;
    const names = new Set(
      [root, ...variants.map((variant) => variant.declarations)].flatMap((map) => [...map.keys()]),
    );
    for (const { themes, declarations } of variants) {
      // `initial` takes back a property that the token does not have here.
      blockFor(themes).declarations.set(
        id,
        new Map(Array.from(names, (name) => [name, declarations.get(name) ?? 'initial'])),
      );
    }
  }
  return [...blocks.values()]
    .filter(({ themes, declarations }) => themes.length === 0 || declarations.size > 0)
    .sort((first, second) => first.themes.length - second.themes.length);
}

/** Any of the single blocks may be the one that wins, depending on how the elements nest. */
function differsFromParts({ themes, declarations }: Variant, singles: readonly Variant[]): boolean {
  const expected = JSON.stringify([...declarations]);
  return singles.some(
    (single) =>
      themes.includes(single.themes[0] ?? '') &&
      JSON.stringify([...single.declarations]) !== expected,
  );
}
