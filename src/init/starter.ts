import { readText } from '../config/files/text-file.js';
import { groupBy } from '../data/group-by.js';
import { canParse, parseSource } from '../parsers/parse-source.js';
import type { ProjectFile } from '../setup/inventory.js';
import { STARTER_STYLESHEET, STARTER_TOKENS } from '../setup/starter-files.js';
import { BUILT_IN_STACKS } from '../stacks/stacks.js';
import { deltaE, parseColor, type Rgba } from '../values/color.js';
import { measure } from '../values/measure.js';
import { generalRole, type Category } from '../values/roles.js';
import { STARTER_GROUPS, type StarterValue } from './starter-values.js';

/** Colours closer than this look the same, and `--fix-near` takes them for one. */
const SAME_COLOR = 2;

/** A first set of tokens, with the stylesheet that declares them. */
export interface Starter {
  readonly count: number;
  readonly files: ReadonlyMap<string, string>;
}

interface UsedValue {
  /** Its commonest spelling. */
  readonly text: string;
  uses: number;
  readonly lookalikes: string[];
}

export async function draftStarter(
  files: readonly ProjectFile[],
  rootFontSize: number,
): Promise<Starter> {
  const literals = await collectLiterals(files);
  const document: Record<string, object> = {};
  const declarations: string[] = [];

  for (const { category, name, type, limit, read } of STARTER_GROUPS) {
    const values = countValues(literals.get(category) ?? [], category, rootFontSize);
    const tokens = (category === 'colors' ? mergeLookalikes(values) : values)
      .flatMap((used) => {
        const value = read(used.text, rootFontSize);
        return value ? { ...value, used } : [];
      })
      .slice(0, limit);
    if (tokens.length === 0) continue;

    const named = withUniqueNames(tokens).sort((first, second) =>
      first.name.localeCompare(second.name, 'en', { numeric: true }),
    );
    document[name] = {
      $type: type,
      ...Object.fromEntries(
        named.map((token) => [
          token.name,
          { $value: token.value, $description: describe(token.used) },
        ]),
      ),
    };
    declarations.push(...named.map((token) => `  --${name}-${token.name}: ${token.css};\n`));
  }

  return {
    count: declarations.length,
    files: new Map([
      [STARTER_TOKENS, `${JSON.stringify(document, null, 2)}\n`],
      [STARTER_STYLESHEET, `:root {\n${declarations.join('')}}\n`],
    ]),
  };
}

async function collectLiterals(files: readonly ProjectFile[]): Promise<Map<string, string[]>> {
  const literals = new Map<string, string[]>();
  for (const { file } of files.filter(
    (entry) => entry.standing === 'source' && canParse(entry.file),
  )) {
    // The first lint run reports a file that does not parse.
    const source = await readText(file)
      .then((text) => parseSource(text, file, { findSyntax: BUILT_IN_STACKS.findSyntax }))
      .catch(() => undefined);
    for (const { role, text } of source?.nodes.flatMap((node) =>
      node.type === 'Declaration' ? node.parts.filter(({ isOptional }) => !isOptional) : [],
    ) ?? []) {
      const category = generalRole(role);
      if (!literals.get(category)?.push(text)) literals.set(category, [text]);
    }
  }
  return literals;
}

/** The distinct values, the commonest first. A negative is a use of its opposite. */
function countValues(
  texts: readonly string[],
  category: Category,
  rootFontSize: number,
): UsedValue[] {
  const spellings = [...groupBy(texts, (text) => text.replace(/^-/, ''))].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const values = groupBy(spellings, ([text]) => measure(category, text, rootFontSize)?.key ?? '');
  values.delete('');
  return [...values.values()]
    .map((group) => ({
      text: group[0]?.[0] ?? '',
      uses: group.reduce((sum, [, uses]) => sum + uses.length, 0),
      lookalikes: [],
    }))
    .sort((first, second) => second.uses - first.uses);
}

function mergeLookalikes(values: readonly UsedValue[]): UsedValue[] {
  const kept: { color: Rgba; used: UsedValue }[] = [];
  for (const used of values) {
    const color = parseColor(used.text);
    if (!color) continue;
    const twin = kept.find(
      (other) => other.color.alpha === color.alpha && deltaE(other.color, color) < SAME_COLOR,
    )?.used;
    if (twin) {
      twin.uses += used.uses;
      twin.lookalikes.push(used.text);
    } else kept.push({ color, used });
  }
  return kept.map(({ used }) => used).sort((first, second) => second.uses - first.uses);
}

/** The commoner value keeps the plain name. */
function withUniqueNames<Item extends StarterValue>(values: readonly Item[]): Item[] {
  return [...groupBy(values, ({ name }) => name)].flatMap(([name, rivals]) =>
    rivals.map((value, index) =>
      index === 0 ? value : { ...value, name: `${name}-alt${index > 1 ? String(index) : ''}` },
    ),
  );
}

function describe({ uses, lookalikes }: UsedValue): string {
  const count = uses === 1 ? 'Found once' : `Found ${String(uses)} times`;
  return lookalikes.length > 0
    ? `${count}, counting its near-duplicates: ${lookalikes.join(', ')}`
    : count;
}
