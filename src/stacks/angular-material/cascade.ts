import { groupBy } from '../../data/group-by.js';
import type { LibraryToken } from '../../tokens/read/libraries/theme-reader.js';
import { readTerms, splitAtCommas } from '../../values/terms.js';
import { isBase, valuesFrom, type Declared } from '../shared/declarations.js';
import { notWorkedOut } from '../shared/variants.js';
import type { Layer } from './layers.js';
import { traitsOf } from './tokens.js';

type Scheme = 'light' | 'dark';

const ON_ROOT = { themes: [], isResponsive: false };

/** Lays the themes and the overrides over each other. */
export function tokensOf(
  layers: readonly Layer[],
  own: readonly Declared[],
  scheme: Scheme,
): LibraryToken[] {
  const wholes = layers.filter(({ isWhole }) => isWhole);
  const onRoot = wholes.filter(({ scope }) => scope && isBase({ scope }));
  // Where no theme is seen to be the page's, the first stands in for it.
  const standIn = onRoot.length === 0 ? wholes[0] : undefined;
  const inOrder = [...wholes, ...layers.filter(({ isWhole }) => !isWhole)];
  const declared = inOrder.flatMap((layer) => {
    const scope = layer === standIn ? ON_ROOT : layer.scope;
    return scope
      ? Array.from(layer.values, ([name, value]) => ({ name, value, scope, place: layer.place }))
      : [];
  });
  const byName = groupBy(declared, ({ name }) => name);
  const ownByName = groupBy(own, ({ name }) => name);

  return [...byName].flatMap(([variable, defaults]): LibraryToken | [] => {
    const values = valuesFrom(defaults, ownByName.get(variable) ?? []);
    if (!values) return [];

    const differs = (layer: Layer, value: string | undefined): boolean =>
      (layer.values.get(variable) ?? value) !== value;
    const rival =
      standIn ??
      layers.find(({ hides }) => hides?.(variable)) ??
      layers.find((layer) => (layer.scope?.isResponsive ?? true) && differs(layer, values.value)) ??
      onRoot.find((layer) =>
        onRoot.some(
          (other) =>
            (other.place?.file !== layer.place?.file || !layer.place) &&
            other.values.has(variable) &&
            differs(layer, other.values.get(variable)),
        ),
      );
    const traits = traitsOf(variable);
    const isMadeUp =
      traits.category === 'colors' && (standIn ?? onRoot.at(-1))?.hides !== undefined;
    return {
      ...values,
      ...inSchemes(values, scheme),
      ...traits,
      variable,
      isNeverOffered: isMadeUp || traits.isNeverOffered,
      doubt: rival ? notWorkedOut(rival.place) : (values.doubt ?? traits.doubt),
    };
  });
}

/** Takes `light-dark()` apart. `scheme` is that of a page on which no theme is turned on. */
function inSchemes(
  { value, themes = {} }: Pick<LibraryToken, 'value' | 'themes'>,
  scheme: Scheme,
): Pick<LibraryToken, 'value' | 'themes'> {
  const other = scheme === 'dark' ? 'light' : 'dark';
  const named = Object.entries({ [other]: value, ...themes }).map(
    ([name, text = value]): [string, string] => [
      name,
      halfOf(text, name.includes(other) ? other : scheme),
    ],
  );
  return { value: halfOf(value, scheme), themes: Object.fromEntries(named) };
}

function halfOf(value: string, scheme: Scheme): string {
  const [call] = value.startsWith('light-dark(') ? readTerms(value) : [];
  const half = splitAtCommas(call?.args ?? [])[scheme === 'light' ? 0 : 1];
  return half?.length ? half.map(({ text }) => text).join(' ') : value;
}
