import { textOrNothing } from '../../config/files/text-file.js';
import { lineOf } from '../../text/line-index.js';
import { findBarePages, type BarePage } from '../bare-pages.js';
import { findBareRoutes } from '../bare-routes.js';
import type { Answer, SetupCheck, Subject } from '../check.js';
import { reachOf } from '../loads/reach.js';
import { useOf, type SheetUse } from '../sheet-use.js';
import { STARTER_STYLESHEET } from '../starter-files.js';
import { tokenSheetsOf, type TokenSheet } from '../token-sheets.js';

const THEN_LEARN = 'then run "design-lint --learn"';

export const stylesheetsLoaded: SetupCheck = {
  name: 'stylesheets-loaded',
  run(subject) {
    const { config, code, codebase } = subject;
    const sheets = tokenSheetsOf(config.tokens);
    if (sheets.length === 0)
      return [{ verdict: 'no evidence', message: 'No stylesheet is known to declare the tokens.' }];
    const answers = sheets.map((sheet) =>
      isIdleStarter(sheet, subject)
        ? unloaded(sheet, 'Nothing loads', subject)
        : toAnswer(sheet, useOf(sheet, sheets, code, codebase), subject),
    );
    const bare = [...findBarePages(sheets, subject), ...findBareRoutes(sheets, subject)];
    return [...answers, ...bare.map((page) => without(page, subject))];
  },
};

/** The config is not wrong about such a page, so it is no contradiction. */
function without({ page, files, handed }: BarePage, { show }: Subject): Answer {
  return {
    verdict: 'no evidence',
    file: page.name,
    line: lineOf(page.text, /<head\b/i),
    bare: files.map(show).sort(),
    variables: handed.length > 0 ? handed : undefined,
    message: `This page loads no stylesheet of tokens. In the files that only it uses, fixes write ${handed.length > 0 ? 'only the variables that it reads already' : 'no variable'}.`,
  };
}

/** No build and no framework knows of a stylesheet that `init` has made. */
function isIdleStarter({ file }: TokenSheet, { config, codebase, show }: Subject): boolean {
  if (show(file) !== STARTER_STYLESHEET || !config.outputPaths.includes(file)) return false;
  const reach = reachOf(file, codebase);
  return (
    reach.extent === 'nowhere' ||
    (reach.extent === 'unknown' &&
      reach.load.kind === 'pattern' &&
      !reach.load.source.includes('tokens/'))
  );
}

function unloaded({ file, variables }: TokenSheet, start: string, { show }: Subject): Answer {
  const [name = ''] = variables;
  return {
    verdict: 'contradicted',
    stylesheet: show(file),
    file: show(file),
    line: lineOf(textOrNothing(file), name),
    message: `${start} ${show(file)}, so its variables are undefined on the page. Fixes do not write them.`,
    remedy: `Import or link it in your pages, ${THEN_LEARN}.`,
  };
}

function toAnswer(sheet: TokenSheet, use: SheetUse, subject: Subject): Answer {
  const name = subject.show(sheet.file);
  const place = use.load && { file: subject.show(use.load.file), line: use.load.line };
  if (use.state === 'unknown' || use.state === 'of-one-skin')
    return {
      verdict: 'no evidence',
      ...place,
      message: `The code does not show whether the pages load ${name}.`,
    };
  if (use.state !== 'unloaded')
    return { verdict: 'holds', ...place, message: `The pages load ${name}.` };
  return {
    ...unloaded(
      sheet,
      `The pages load ${use.load.source.replace(/\?\w+$/, '')}, and nothing loads`,
      subject,
    ),
    ...place,
    remedy: use.isOfItsPackage
      ? `Give "tokens" the stylesheet that the pages get, or none of this package, ${THEN_LEARN}.`
      : `Load it, or correct "tokens", ${THEN_LEARN}. If a build loads it unseen, list your files under "platforms.web".`,
  };
}
