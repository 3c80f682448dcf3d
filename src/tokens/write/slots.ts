import type { Definition } from '../read/definition.js';
import { locationOf } from '../read/definition.js';
import { DEFAULT_THEME } from '../token-set.js';
import type { Model, Wish } from './models.js';
import { BY_HAND, Refusal } from './refusal.js';

/** A definition beside which the new token gets one of its values. */
export interface Slot {
  readonly definition: Definition;
  readonly css: string;
}

/** Where each value goes. A theme that the model lacks takes the place of the next best model. */
export function findSlots({ values }: Wish, model: Model, others: readonly Model[]): Slot[] {
  const base = values.get(DEFAULT_THEME) ?? '';
  const bases = model.definitions.filter(isBase);
  if (bases.length === 0)
    throw new Refusal(`the project has no tokens of its own outside the themes. ${BY_HAND}`);
  const slots = bases.map((definition) => ({ definition, css: base }));

  for (const [theme, css] of values) {
    if (theme === DEFAULT_THEME) continue;
    const definitions = [model, ...others]
      .filter(({ carrier }) => carrier === model.carrier)
      .map((other) => themedIn(other).filter(({ when }) => when?.all.join('+') === theme))
      .find(({ length }) => length > 0);
    if (!definitions && css !== base)
      throw new Refusal(
        `no source of the project has values of this kind for the theme "${theme}". Give it a name like those of that theme's tokens, or add it by hand.`,
      );
    slots.push(...(definitions ?? []).map((definition) => ({ definition, css })));
  }

  // Themes that exclude each other inherit nothing, and `light` has to undo a preference for dark.
  const basePlaces = new Set(bases.map(valuePlaceOf));
  const isExclusive = model.definitions.some(
    (item) => item.when && basePlaces.has(valuePlaceOf(item)),
  );
  const varies = new Set(values.values()).size > 1;
  for (const definition of themedIn(model)) {
    const themes = definition.when?.all ?? [];
    const given = themes.map((theme) => values.get(theme)).findLast(Boolean);
    if (isExclusive || (varies && themes.join() === 'light'))
      slots.push({ definition, css: given ?? base });
  }

  const places = slots.map(({ definition }) => valuePlaceOf(definition));
  return slots.filter((_, index) => places.indexOf(places[index] ?? '') === index);
}

function isBase({ when }: Definition): boolean {
  return !when?.all.length;
}

/** Without those that serve the default theme too. */
function themedIn({ definitions }: Model): Definition[] {
  if (definitions.every(isBase)) return [];
  const basePlaces = new Set(definitions.filter(isBase).map(valuePlaceOf));
  return definitions.filter((definition) => !basePlaces.has(valuePlaceOf(definition)));
}

/** The same for all definitions that stand under one key. */
export function placeOf(definition: Definition): string {
  const { file, line, column } = locationOf(definition);
  return [file, line, column].join(':');
}

/** One key may hold several values, as modes or in `light-dark()`. */
function valuePlaceOf(definition: Definition): string {
  return JSON.stringify([placeOf(definition), definition.valueKeys, definition.value]);
}
