import {
  isSpecific,
  likelySlip,
  membersOfLibraryClass,
  THEME_MEMBER,
  type Finding,
  type MissingKey,
  type PlainClass,
  type RuleContext,
  type TailwindTheme,
} from '../../src/engine/rule-api.js';
import { isOnOwnPage } from './reach.js';

/** No one names a part of a page so. `text-editor`, `from-date` and `font-picker` may well be one. */
const ONLY_UTILITY = /^(?:rounded|ring|divide)/;

/** The finding for a class that has the form of a token's, and for which Tailwind writes no CSS. */
export async function findFaultOfClass(
  written: PlainClass,
  tailwind: TailwindTheme,
  context: RuleContext,
): Promise<Finding | undefined> {
  const { base, range, modifier } = written;
  const finding = faultOfModifier(written, tailwind, context);
  if (finding) {
    const [name = '', ...key] = base.split('-');
    return (await isLacking(`${name} ${key.join('-')}${modifier}`, context)) ? finding : undefined;
  }

  const missing = tailwind.classes.missingKeyOf(base);
  if (!missing || context.tokens.byMembers(membersOfLibraryClass(base))) return undefined;
  const { name, key, keys } = missing;
  if (!isMeantAsUtility(written, missing) || !(await isLacking(`${name} ${key}`, context)))
    return undefined;

  const slip = likelySlip(key, keys);
  const text = slip === undefined ? undefined : `${name}-${slip}`;
  const advice = text ? `Did you mean ${text}?` : 'Use a class of the theme, or add the token.';
  return {
    range,
    message: `${base} yields no CSS: the theme has no "${key}" for ${name}-*. ${advice}`,
    suggestions: text ? [{ desc: `Use ${text}.`, fix: { range, text } }] : [],
  };
}

async function isLacking(subject: string, context: RuleContext): Promise<boolean> {
  return (await isOnOwnPage(context)) && !(await context.askProject('may-have-class', subject));
}

/** A class with no styles may be a name for an element, which scripts and tests find it by. */
function isMeantAsUtility(
  { variants, modifier }: PlainClass,
  { name, key, keys }: MissingKey,
): boolean {
  if (variants !== '' || modifier !== '' || ONLY_UTILITY.test(name)) return true;
  const known = new Set(keys.flatMap((other) => other.split('-')));
  return (
    key.split('-').every((word) => known.has(word) || !isSpecific(word)) ||
    /-(?:50|[1-9][05]0)$/.test(key) ||
    likelySlip(key, keys) !== undefined
  );
}

function faultOfModifier(
  { base, modifier, range: [start, end] }: PlainClass,
  { classes, utilities, version }: TailwindTheme,
  { tokens }: RuleContext,
): Finding | undefined {
  if (modifier === '') return undefined;
  const range = [start, end + modifier.length] as const;
  const finding = (reason: string, text?: string): Finding => ({
    range,
    message: `${base}${modifier} yields no CSS: ${reason}`,
    suggestions: text === undefined ? [] : [{ desc: `Use ${text}.`, fix: { range, text } }],
  });

  const found = classes.read(base);
  if (!found) {
    return utilities.some(({ name }) => name === base)
      ? finding(`${base} is a utility of the project's own, which takes no modifier.`, base)
      : undefined;
  }
  const { scale, key, value = '' } = found;
  const opacity = tokens.byMembers([THEME_MEMBER, scale, key])?.references.tailwind?.opacity;
  if (version === 3 && opacity === 'none' && /color/i.test(scale) && !/^(?:rgb|hsl)/.test(value))
    return finding(
      `Tailwind 3 cannot give ${value} an opacity. Put <alpha-value> in that colour of the config.`,
    );

  const step = modifier.slice(1);
  const exact = `${base}/[${String(Number(step) / 100)}]`;
  return classes.lacksOpacityStep(found, step)
    ? finding(`the theme has no opacity ${step}. Write ${exact}.`, exact)
    : undefined;
}
