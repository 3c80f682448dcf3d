import { lookOf, type RuleContext } from '../../../src/engine/rule-api.js';
import type { Literal } from '../literal.js';

/** A design system has up to five colours of status and brand. Past them, hues only tell things apart. */
const PALETTE_HUES = 6;
const HUE_SECTOR = 30;

/** The entries of one table stand no further apart, in characters. */
const MAX_GAP = 200;

const COLOR =
  /#(?:[\da-f]{3}){1,2}\b|\b(?:rgb|hsl|oklch|color)a?\([^()]*\)|(?<=-)(red|orange|amber|yellow|lime|green|emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose)-\d+/gi;

/** Neighbours in Tailwind's palette that stand for one status. */
const SAME_HUE: Readonly<Record<string, string>> = {
  rose: 'red',
  amber: 'yellow',
  emerald: 'green',
  sky: 'blue',
  violet: 'purple',
};

interface Table {
  readonly start: number;
  end: number;
  readonly hues: Set<string | number>;
}

const tablesByFile = new WeakMap<RuleContext, readonly Table[]>();

/** Whether a colour is an entry of a script's list or map of many hues: for series, tags or avatars. */
export function isInPalette({ declaration, part }: Literal, context: RuleContext): boolean {
  if (declaration.block?.isRule) return false;
  const tables = tablesByFile.get(context) ?? findPalettes(context.sourceText);
  tablesByFile.set(context, tables);
  return tables.some(({ start, end }) => start < part.range[1] && part.range[0] < end);
}

/** From the text, since most entries of such a table are no styles that a parser would give. */
function findPalettes(text: string): Table[] {
  const tables: Table[] = [];
  for (const { 0: written, 1: name, index } of text.matchAll(COLOR)) {
    let table = tables.at(-1);
    if (!table || index - table.end > MAX_GAP || /<\w/.test(text.slice(table.end, index)))
      tables.push((table = { start: index, end: index, hues: new Set() }));
    table.end = index + written.length;

    const look = name === undefined ? lookOf(written) : undefined;
    if (name !== undefined) table.hues.add(SAME_HUE[name] ?? name);
    else if (look && !look.isNeutral) table.hues.add(Math.floor(look.hue / HUE_SECTOR));
  }
  return tables.filter(({ hues }) => hues.size >= PALETTE_HUES);
}
