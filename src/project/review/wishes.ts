import type { ResolvedConfig } from '../../config/resolved-config.js';
import { didYouMean } from '../../text/spelling.js';
import { DEFAULT_THEME } from '../../tokens/token-set.js';
import type { Wish } from '../../tokens/write/models.js';
import { Refusal } from '../../tokens/write/refusal.js';
import { measure, soleQuantity } from '../../values/measure.js';
import { generalRole, ROLE_NOUNS, type Category } from '../../values/roles.js';
import type { Scheme } from '../../values/schemes.js';

/** A token that people want to have for a literal. */
export interface NewToken {
  /** A variable such as `--name` or `$name`, or an id. */
  readonly name: string;
  readonly category: Category;
  /** The literal as CSS. Nothing if the code has it no more. */
  readonly value: string | undefined;
  /** If the literal is only for one colour scheme. */
  readonly scheme?: Scheme;
  /** The value of its dark twin. */
  readonly darkValue?: string;
  /** Its values in other themes, by their names. */
  readonly themes: Readonly<Record<string, string>>;
  /** What a message about it starts with. */
  readonly place: string;
}

const KEY = String.raw`[\p{L}\p{N}][\p{L}\p{N}_-]*`;
const NAME = new RegExp(String.raw`^(?:--${KEY}|[$@](?!\d)${KEY}|${KEY}(?:\.${KEY})*)$`, 'u');

/** What would end a declaration or a string, or start a comment. */
const BREAKS_OUT = /[;{}!\\`\p{Cc}]|\/[/*]/u;

/**
 * Says which value is for which theme.
 * @throws {Refusal} for a name, a theme or a value that will not do.
 */
export function toWish(entry: NewToken, { tokens, meaning }: ResolvedConfig): Wish {
  const { name, category, value, darkValue, themes } = entry;
  if (!NAME.test(name))
    throw new Refusal(
      'that is no name for a token. Write one like --text-quiet, $text-quiet or color.text.quiet.',
    );
  if (value === undefined)
    throw new Refusal('no finding has its literal any more. Take the group out of the plan.');

  const literal = value.trim().replace(/\s*\n\s*/g, ' ');
  const values = new Map([[DEFAULT_THEME, literal]]).set(meaning.themes.at(entry), literal);
  if (darkValue !== undefined) {
    const [light, dark] = [meaning.themes.of('light'), meaning.themes.of('dark')];
    if (dark === undefined || light === undefined)
      throw new Refusal(
        `it has the dark twin ${darkValue}, and the tokens do not have both a light and a dark theme. Add the other theme first.`,
      );
    if (meaning.themes.at(entry) === dark) values.set(light, literal);
    values.set(dark, darkValue);
  }

  for (const [theme, css] of Object.entries(themes)) {
    if (!tokens.themes.includes(theme))
      throw new Refusal(
        `there is no theme "${theme}".${didYouMean(theme, tokens.themes)} Write one of: ${tokens.themes.join(', ')}.`,
      );
    values.set(theme, css.trim());
  }

  const read = (css: string): ReturnType<typeof measure> =>
    isClosed(css) ? measure(generalRole(category), css, tokens.remSize) : undefined;
  const isQuantity = (css: string): boolean => {
    const measured = read(css);
    return measured !== undefined && soleQuantity(measured) !== undefined;
  };
  for (const css of values.values()) {
    if (!read(css) || (isQuantity(literal) && !isQuantity(css)))
      throw new Refusal(
        `${JSON.stringify(css)} is no ${ROLE_NOUNS[category]}. Write one literal value, as in CSS.`,
      );
  }
  return { name, category, values };
}

function isClosed(css: string): boolean {
  const code = css.replace(/"[^"]*"|'[^']*'/g, '');
  return (
    !BREAKS_OUT.test(css) && !/['"]/.test(code) && code.split('(').length === code.split(')').length
  );
}
