import path from 'node:path';
import type { Token } from '../../tokens/token.js';
import { isQuantity } from '../../values/components.js';
import { measure } from '../../values/measure.js';
import { ingredientsOf, type Attempt, type Check, type FileFacts } from '../attempt.js';
import type { Verdict } from '../verdicts.js';

const LEARN = 'run "design-lint --learn"';

function contradictionsOf({ setup }: FileFacts, name: Verdict['check']): Verdict[] {
  return (setup?.verdicts ?? []).filter(
    ({ check, verdict }) => check === name && verdict === 'contradicted',
  );
}

/** Whether a literal and its token are alike only after `rem` is converted. */
function restsOnRoot({ part, token }: Attempt): boolean {
  const remsIn = (css: string): string | undefined =>
    /\drem\b/i.test(css)
      ? measure(part.role, css, 'varies')
          ?.components.map((item) => isQuantity(item) && item.unit === 'rem' && item.amount !== 0)
          .join()
      : '';
  return remsIn(part.text) !== remsIn(token?.css ?? part.text);
}

function isDeclaredIn(
  { stylesheet }: Verdict,
  token: Token,
  { tokens, setup }: FileFacts,
): boolean {
  return (
    stylesheet !== undefined &&
    tokens.homes.fileOf(token, 'css') === path.resolve(setup?.directory ?? '', stylesheet)
  );
}

const rootAsConfigured: Check = {
  name: 'root-as-configured',
  objection(attempt) {
    const { setup, tokens } = attempt.file;
    // The size is held against the config of today, so a correction there needs no new run of --learn.
    const { size, file = '' } =
      setup?.verdicts.find(({ check }) => check === 'root-font-size') ?? {};
    if (size === undefined || size === tokens.remSize || !restsOnRoot(attempt)) return undefined;
    const fact = size === 'varies' ? 'vary' : `${String(size)}px`;
    return `That counts ${String(tokens.rootFontSize)}px to a rem, but ${file || 'the code'} makes the root font size ${fact}. Set "rootFontSize": ${JSON.stringify(size)} in the config.`;
  },
};

const speltAsInCode: Check = {
  name: 'spelt-as-in-code',
  isDoubt: true,
  kinds: ['css'],
  objection({ file, variable }) {
    const [{ variables: [example] = [], file: evidence = '' } = {}] = contradictionsOf(
      file,
      'spelling',
    );
    return (
      example !== undefined &&
      file.tokens.isAssumed(example) &&
      file.tokens.isAssumed(variable) &&
      `The code does not name the tokens so (see ${evidence}), and nothing is known to define that variable. "design-lint --check-setup" says how to correct it.`
    );
  },
};

const stylesheetIsLoaded: Check = {
  name: 'stylesheet-is-loaded',
  isDoubt: true,
  kinds: ['css'],
  objection({ file, token }) {
    const unloaded = contradictionsOf(file, 'stylesheets-loaded').find(
      (verdict) => token && isDeclaredIn(verdict, token, file),
    );
    return (
      !file.isStated &&
      unloaded &&
      `Nothing loads ${unloaded.stylesheet ?? ''}, which declares it. Load it in your pages, then ${LEARN}.`
    );
  },
};

const sameOnEveryPage: Check = {
  name: 'same-on-every-page',
  isDoubt: true,
  kinds: ['css'],
  objection(attempt) {
    const { file } = attempt;
    for (const verdict of file.isStated ? [] : contradictionsOf(file, 'base-theme')) {
      const { stylesheet, within, variables = [], file: evidence = '' } = verdict;
      if (within !== undefined && file.path.startsWith(`${within}/`)) continue;
      const affected = ingredientsOf(attempt).find(
        (token) => isDeclaredIn(verdict, token, file) || variables.includes(token.variable ?? ''),
      );
      if (affected && stylesheet !== undefined)
        return `Its value is from ${stylesheet}, which only some pages load.`;
      if (affected)
        return `${evidence} gives ${affected.variable ?? ''} another value on the page. "design-lint --check-setup" says how to correct it.`;
    }
    return undefined;
  },
};

const settledBeforeRunTime: Check = {
  name: 'settled-before-run-time',
  isDoubt: true,
  kinds: ['css'],
  objection(attempt) {
    const names = ingredientsOf(attempt).map(({ variable }) => variable);
    const setter = attempt.file.setup?.verdicts.find(
      ({ check, verdict, variables = [] }) =>
        check === 'base-theme' &&
        verdict === 'no evidence' &&
        variables.some((name) => names.includes(name)),
    );
    return (
      setter &&
      `${setter.file ?? ''} changes it while the application runs. Use it only if this should change too.`
    );
  },
};

const libraryVariablesInUse: Check = {
  name: 'library-variables-in-use',
  isDoubt: true,
  kinds: ['css'],
  objection: ({ file, token, variable }) =>
    token?.references.library &&
    file.setup?.verdicts.some(
      ({ check, variables = [] }) =>
        check === 'libraries' && variables.some((family) => variable.startsWith(family)),
    ) &&
    `The code reads none of these variables so far. Once it does, ${LEARN}, and this becomes a fix.`,
};

/** No fix rests on a part of the config that the code was found to contradict. */
export const SETUP_CONDITIONS: readonly Check[] = [
  rootAsConfigured,
  speltAsInCode,
  stylesheetIsLoaded,
  sameOnEveryPage,
  settledBeforeRunTime,
  libraryVariablesInUse,
];
