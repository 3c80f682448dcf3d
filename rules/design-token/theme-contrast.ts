import * as z from 'zod';
import {
  BY_PREFERENCE,
  DEFAULT_THEME,
  showRatio,
  speaksOfTheme,
  type Declaration,
  type Element,
  type Finding,
  type RuleContext,
  type RuleModule,
  type TokenMember,
  type WrittenClasses,
} from '../../src/engine/rule-api.js';
import { clashOf, type Clash } from '../page-rule/clash.js';
import { ElementPairs } from '../page-rule/element-pairs.js';
import { findMend } from '../page-rule/mending.js';
import { paintOf, type Paint } from '../page-rule/paints.js';
import { pairsOfBlocks, pairsOfClasses, sortIntoLists } from '../page-rule/pairs.js';
import { asFault, isOnOwnPage } from '../page-rule/reach.js';

/** A script with no background needs no tree of its elements. */
const MAY_HAVE_BACKGROUND = /\bbg-|background/;

export const themeContrast: RuleModule = {
  name: 'design-token/theme-contrast',
  meta: {
    description: 'Disallow a fixed colour that a theme makes unreadable against a token',
    schema: z.strictObject({}),
    needs: {
      name: 'colours that change with the theme',
      isMet: ({ tokens }) => tokens.hasThemedColors(),
    },
  },
  create(context) {
    const paints: Paint[] = [];
    const elements: Element[] = [];
    const lists: WrittenClasses[] = [];
    const note = (node: Declaration | TokenMember): void => {
      const paint = paintOf(node, context);
      if (paint) paints.push(paint);
    };

    return {
      Declaration: note,
      TokenMember: note,
      ...(MAY_HAVE_BACKGROUND.test(context.sourceText) && {
        Element: (element) => void elements.push(element),
      }),
      onClasses: (classes) => void lists.push(classes),
      async onEnd() {
        if (!paints.some(({ token }) => token && context.tokens.variesByTheme(token))) return;
        const template = new ElementPairs(elements, paints, context);
        const pairs = [
          ...Array.from(sortIntoLists(paints, lists)).flatMap(([list, own]) =>
            list ? pairsOfClasses(list, own) : pairsOfBlocks(own),
          ),
          ...template.all(),
        ];
        const reported = new Set<Paint>();
        for (const clash of pairs.flatMap((pair) => clashOf(pair, context) ?? [])) {
          if (reported.has(clash.fixed) || template.mayOverride(clash.fixed)) continue;
          if (!(await isSeen(clash, context))) continue;
          reported.add(clash.fixed);
          context.report(await asFault(toFinding(clash, context), clash.fixed.block, context));
        }
      },
    };
  },
};

/** Whether the rest of the project bears the clash out: the theme is shown, and nothing overrides the colours. */
async function isSeen(
  { pair, fixed, themed, worst, best }: Clash,
  context: RuleContext,
): Promise<boolean> {
  const { tokens, askProject } = context;
  if (!(await isOnOwnPage(context)) || speaksOfTheme((await context.survey()).path)) return false;

  for (const name of [fixed.token?.variable, themed.token.variable]) {
    if (!name) continue;
    if (context.setsVariable(name) || (await askProject('overrides', name))) return false;
  }
  for (const name of pair.classes) if (await askProject('themes-class', name)) return false;

  const theme = worst.theme === DEFAULT_THEME ? best.theme : worst.theme;
  const followsSystem = tokens.switchOf(themed.token, theme)?.includes(BY_PREFERENCE) ?? false;
  return followsSystem || askProject('switches-theme');
}

function toFinding(clash: Clash, context: RuleContext): Finding {
  const { pair, fixed, worst, isDoubtful } = clash;
  const show = ({ range }: Paint): string => context.sourceText.slice(...range);
  const mend = findMend(clash, context);
  const fault = `In the theme ${worst.theme}, ${show(pair.text)} on ${show(pair.background)} has a contrast of ${showRatio(worst.ratio)}:1.`;
  const remedy = mend
    ? `Use ${mend.rewrite.text} instead of ${show(mend.replaced)}.`
    : 'Override one of the two in that theme.';
  return {
    range: fixed.range,
    ...(isDoubtful && { grade: 'choice' }),
    message: `${fault} ${remedy}`,
    suggestions: mend ? [{ desc: `Use ${mend.rewrite.text}.`, fix: mend.rewrite.fix }] : [],
  };
}
