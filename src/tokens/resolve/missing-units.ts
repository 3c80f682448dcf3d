import { groupBy } from '../../data/group-by.js';
import { parseQuantity, roundAmount } from '../../values/quantity.js';
import { nameTokens, variableOf, type NamingOptions } from '../names/naming.js';
import { toId } from '../names/paths.js';
import { locationOf, type Definition } from '../read/definition.js';
import { DefinitionTable } from './definition-table.js';
import type { ShowLocation } from './problems.js';

/** Style Dictionary builds bare sizes as `rem`. A set with a larger one is built in some other way. */
const LARGEST_REM = 10;

const LANGUAGES = ['css', 'scss', 'less'] as const;

/** Gives each bare length the unit that its build gives it, or else the likeliest. */
export function withUnits(
  definitions: readonly Definition[],
  naming: NamingOptions,
  rootFontSize: number,
): readonly Definition[] {
  const bare = definitions.filter(({ missingUnit }) => missingUnit);
  if (bare.length === 0) return definitions;

  const isOwnBuild =
    naming.js?.isBuilt || LANGUAGES.some((language) => naming[language] && naming[language].output);
  const isRem = isOwnBuild ? remScaleOfOwnBuild(bare) : remScale(bare);
  const builtValueOf = builtValues(definitions, naming);

  const confirmed = new Map<string, string>();
  for (const { path, value, when } of bare) {
    const built = when?.all.length ? undefined : parseQuantity(builtValueOf(toId(path)) ?? '');
    const amount = Number(value);
    if (built?.unit && built.amount === amount) confirmed.set(toId(path), built.unit);
    else if (built?.unit === 'rem' && roundAmount(built.amount * rootFontSize, 2) === amount)
      confirmed.set(toId(path), 'px');
  }

  return definitions.map((definition) => {
    if (!definition.missingUnit) return definition;
    const known = confirmed.get(toId(definition.path));
    const unit = known ?? (isRem(definition) ? 'rem' : 'px');
    return {
      ...definition,
      convert: (value) => `${String(value)}${unit}`,
      hasGuessedUnit: known === undefined && !isOwnBuild && Number(definition.value) !== 0,
    };
  });
}

function remScale(bare: readonly Definition[]): (definition: Definition) => boolean {
  const sizes = new Set(bare.filter(({ missingUnit }) => missingUnit === 'by-size'));
  const isSmall = [...sizes].every(({ value }) => Math.abs(Number(value)) <= LARGEST_REM);
  return (definition) => isSmall && sizes.has(definition);
}

/** `design-lint build` writes pixels, but for a file's `size` scale that is small and has fractions. */
function remScaleOfOwnBuild(bare: readonly Definition[]): (definition: Definition) => boolean {
  const sizes = bare.filter(
    ({ keys, missingUnit }) => missingUnit === 'by-size' && keys[0] === 'size',
  );
  const scales = [...groupBy(sizes, ({ document }) => document).values()].filter((scale) => {
    const amounts = scale.map(({ value }) => Number(value));
    return Math.max(...amounts) <= LARGEST_REM && !amounts.every(Number.isInteger);
  });
  const inRem = new Set(scales.flat());
  return (definition) => inRem.has(definition);
}

/** What the generated stylesheets say of each token. */
function builtValues(
  definitions: readonly Definition[],
  naming: NamingOptions,
): (id: string) => string | undefined {
  const sheets = LANGUAGES.flatMap((language) => {
    const generated = naming[language] ? naming[language].generated : undefined;
    return generated ? { language, generated } : [];
  });
  const names = sheets.length > 0 ? nameTokens(DefinitionTable.of(definitions), naming) : undefined;
  return (id) =>
    sheets.flatMap(({ language, generated }) =>
      generated.valuesOf(variableOf(names?.get(id), language) ?? ''),
    )[0];
}

export function guessedUnitWarnings(
  definitions: readonly Definition[],
  show: ShowLocation,
): string[] {
  const [first, ...others] = definitions.filter(({ hasGuessedUnit }) => hasGuessedUnit);
  if (!first) return [];
  const guess = first.convert?.(first.value, { resolve: (raw) => raw, written: first.value });
  const more = others.length > 0 ? `, nor have ${String(others.length)} more` : '';
  return [
    `${show(locationOf(first))}: ${toId(first.path)} has no unit${more}. It is taken as ${String(guess)}, and no fix writes a token whose unit is a guess. Add the units, or set "references.css.from" to the stylesheet that your build writes.`,
  ];
}
