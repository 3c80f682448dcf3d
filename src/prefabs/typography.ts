import { InvalidValueError } from '../values/print/index.js';
import { printFontWeight } from '../values/print/scalars.js';
import { toLength, type Length, type LengthInput } from './length.js';
import { finite, TokenPrefab, trimmed, type TokenPathInput } from './token-prefab.js';

export interface TypographyValue<Distance = Length> {
  readonly typographyType?: string;
  readonly fontFamily: string;
  readonly fontSize: Distance;
  /** A number is a ratio to the font size. */
  readonly lineHeight?: number | Distance;
  readonly letterSpacing?: 'normal' | Distance;
  readonly wordSpacing?: 'normal' | Distance;
  readonly fontWeight?: number | string;
  readonly fontStyle?: string;
}

export type TypographyOptions = TypographyValue<LengthInput>;

/** Each `with` method of an optional member removes it when it is given `undefined`. */
export class TypographyPrefab extends TokenPrefab<TypographyValue> {
  static create(path: TokenPathInput, options: TypographyOptions): TypographyPrefab {
    return new TypographyPrefab('typography', path, normalise(options));
  }

  withTypographyType(typographyType: string | undefined): this {
    return this.with({ typographyType });
  }

  withFontFamily(fontFamily: string): this {
    return this.with({ fontFamily });
  }

  withFontSize(fontSize: LengthInput): this {
    return this.with({ fontSize });
  }

  withLineHeight(lineHeight: TypographyOptions['lineHeight']): this {
    return this.with({ lineHeight });
  }

  withLetterSpacing(letterSpacing: TypographyOptions['letterSpacing']): this {
    return this.with({ letterSpacing });
  }

  withWordSpacing(wordSpacing: TypographyOptions['wordSpacing']): this {
    return this.with({ wordSpacing });
  }

  withFontWeight(fontWeight: TypographyOptions['fontWeight']): this {
    return this.with({ fontWeight });
  }

  withFontStyle(fontStyle: string | undefined): this {
    return this.with({ fontStyle });
  }

  private with(changes: Partial<TypographyOptions>): this {
    return this.withValue(normalise({ ...this.value, ...changes }));
  }
}

function normalise(options: TypographyOptions): TypographyValue {
  const { lineHeight, fontWeight } = options;
  const fontFamily = trimmed(options.fontFamily);
  if (fontFamily === undefined) throw new TypeError('A typography token needs a fontFamily.');
  return {
    typographyType: trimmed(options.typographyType)?.toLowerCase().replace(/\s+/g, '-'),
    fontFamily,
    fontSize: toLength(options.fontSize, 0),
    lineHeight:
      typeof lineHeight === 'number'
        ? Math.max(0, finite(lineHeight, 'A line height'))
        : lineHeight && toLength(lineHeight, 0),
    letterSpacing: toSpacing(options.letterSpacing),
    wordSpacing: toSpacing(options.wordSpacing),
    fontWeight: fontWeight === undefined ? undefined : toWeight(fontWeight),
    fontStyle: trimmed(options.fontStyle)?.toLowerCase(),
  };
}

function toSpacing(spacing: TypographyOptions['letterSpacing']): TypographyValue['letterSpacing'] {
  return typeof spacing === 'object' ? toLength(spacing) : spacing;
}

/** DTIF knows only the keywords of CSS, so a name such as SemiBold becomes its number. */
function toWeight(weight: number | string): number | string {
  try {
    const text = printFontWeight(weight);
    return /^[\d.]+$/.test(text) ? Number(text) : text;
  } catch (cause) {
    if (!(cause instanceof InvalidValueError)) throw cause;
    throw new TypeError(`Invalid fontWeight: ${cause.message}.`, { cause });
  }
}
