import {
  colorSpaceOf,
  componentsIn,
  isList,
  isRecord,
  parseColor,
  printInSpace,
  printRgb,
  printValue,
  type ColorSpaceName,
  type Fix,
  type Rgba,
} from '../../src/engine/rule-api.js';
import type { LiveEntry } from './selection.js';

/** A colour that an entry spells out: its whole value, or a member of a shadow, border or gradient. */
export interface WrittenColor {
  readonly color: Rgba;
  readonly space: string;
  /** The edits that put a colour there in a space, as an object or as text, whichever is there now. */
  rewrite(color: Rgba, space: ColorSpaceName): Fix[] | undefined;
}

export function writtenColors(entry: LiveEntry): WrittenColor[] {
  const visit = (value: unknown, members: readonly string[], isColor: boolean): WrittenColor[] => {
    if (isColor && !isList(value)) return readColor(entry, value, members);
    if (!isList(value) && !isRecord(value)) return [];
    return Object.entries(value).flatMap(([key, member]) =>
      visit(member, [...members, key], isColor || key === 'color'),
    );
  };
  return visit(entry.raw, [], entry.token.type === 'color');
}

function readColor(entry: LiveEntry, value: unknown, members: readonly string[]): WrittenColor[] {
  const components = isRecord(value) && isList(value.components) ? value.components : undefined;
  const isLiteralObject = components?.every((component) => typeof component !== 'object') ?? false;
  const color = parseColor(
    typeof value === 'string' ? value : isLiteralObject ? (printValue('color', value) ?? '') : '',
  );
  if (!color) return [];

  const rewrite = (next: Rgba, space: ColorSpaceName): Fix[] | undefined => {
    const channels = componentsIn(next, space);
    const text = space === 'srgb' ? printRgb(next) : printInSpace(space, channels, next.alpha);
    const edits = components
      ? [
          entry.setValue([...members, 'colorSpace'], space),
          ...channels.map((channel, index) =>
            entry.setValue([...members, 'components', String(index)], channel),
          ),
        ]
      : [entry.setValue(members, text)];
    return edits.every((edit) => edit !== undefined) ? edits : undefined;
  };
  const space = isRecord(value) ? String(value.colorSpace) : colorSpaceOf(String(value));
  return [{ color, space, rewrite }];
}
