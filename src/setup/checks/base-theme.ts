import { groupBy } from '../../data/group-by.js';
import type { Answer, SetupCheck, Subject } from '../check.js';
import type { Load } from '../loads/graph.js';
import { findOverrides, type Override } from '../overrides.js';
import { findRunTimeValues } from '../run-time-values.js';
import { useOf } from '../sheet-use.js';
import { findThemeOverrides } from '../theme-overrides.js';
import { tokenSheetsOf } from '../token-sheets.js';

const MOVE_THEM = 'Move the declarations to a token source, or add this file to "tokens".';
const DECLARE_THEM =
  'Declare your values in a stylesheet, and list it in "tokens" after the library\'s.';

export const baseTheme: SetupCheck = {
  name: 'base-theme',
  async run(subject) {
    const { config, code, codebase, show } = subject;
    const sheets = tokenSheetsOf(config.tokens);
    const uses = sheets.map((sheet) => ({ ...sheet, ...useOf(sheet, sheets, code, codebase) }));
    const byFile = (overrides: readonly Override[], remedy: string): Answer[] =>
      Array.from(
        groupBy(overrides, ({ file }) => file),
        ([file, own]) => overridden(show(file), own, remedy),
      );
    const faults = [
      ...uses.flatMap((use) =>
        use.state === 'on-some-pages' ? partial(use.file, use.load, subject) : [],
      ),
      ...uses.flatMap((use) =>
        use.state === 'of-one-skin' ? ofSkin(show(use.file), show(use.folder)) : [],
      ),
      ...byFile(await findOverrides(subject), MOVE_THEM),
      ...byFile(await findThemeOverrides(subject), DECLARE_THEM),
    ];
    const late = Array.from(
      groupBy(findRunTimeValues(subject), ({ file }) => file),
      ([file, own]) => setAtRunTime(show(file), own),
    );
    if (faults.length + late.length > 0) return [...faults, ...late];

    const load = uses.find(({ state }) => state === 'loaded')?.load;
    if (!load) {
      const message = 'The code does not show which theme every page loads.';
      return [{ verdict: 'no evidence', message }];
    }
    const message = 'The whole application loads the default theme, and nothing overrides it.';
    return [{ verdict: 'holds', file: show(load.file), line: load.line, message }];
  },
};

function partial(sheet: string, { file, line }: Load, { show }: Subject): Answer {
  return {
    verdict: 'contradicted',
    stylesheet: show(sheet),
    file: show(file),
    line,
    message: `${show(sheet)} is in the default theme, but only some pages load it.`,
    remedy: 'Take it out of "tokens", then run "design-lint --learn".',
  };
}

function ofSkin(stylesheet: string, within: string): Answer {
  return {
    verdict: 'contradicted',
    stylesheet,
    within,
    file: stylesheet,
    line: 1,
    message: `${stylesheet} belongs to one of several themes. Fixes write its variables only in ${within}.`,
    remedy: 'Give each theme a config of its own, or keep in "tokens" only what all of them load.',
  };
}

/** The config is not wrong about the values that a page starts with, so it is no contradiction. */
function setAtRunTime(file: string, settings: readonly Override[]): Answer {
  const variables = [...new Set(settings.map(({ property }) => property))].sort();
  return {
    verdict: 'no evidence',
    file,
    line: settings[0]?.line,
    variables,
    message: `A script sets ${variables.join(', ')} while the application runs, so those are only suggested.`,
  };
}

function overridden(file: string, settings: readonly Override[], remedy: string): Answer {
  const variables = [...new Set(settings.map(({ property }) => property))];
  const more = variables.length > 1 ? ` and ${String(variables.length - 1)} more` : '';
  return {
    verdict: 'contradicted',
    file,
    line: settings[0]?.line,
    variables: variables.toSorted(),
    message: `The pages get values for ${variables[0] ?? ''}${more} here that the tokens do not have. Fixes do not write those variables.`,
    remedy: `${remedy} Then run "design-lint --learn".`,
  };
}
