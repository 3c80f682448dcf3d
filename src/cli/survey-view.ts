import { printable } from '../../formatters/terminal-text.js';
import { relativePosix } from '../config/file-globs.js';
import type { Candidate } from '../init/candidates.js';
import { BROWSER_FONT_SIZE } from '../values/quantity.js';
import type { Survey } from '../init/survey.js';

const MAX_NAMED = 3;
const MAX_IGNORED = 8;

export function describeSurvey({
  folder,
  sources,
  packages,
  unreached,
  generated,
  rootFontSize,
  frameworks,
  modules,
  ignored,
  missingPackages,
}: Survey): string {
  const namesOf = (candidates: readonly Candidate[]): string =>
    listSome(candidates.map(({ name }) => name));
  const rows: [label: string, text: string][] = [
    ['Tokens', namesOf(sources.base) || 'none found'],
    ['Dark theme', namesOf(sources.dark)],
    ['Generated CSS', namesOf(generated)],
    ...packages.map((own): [string, string] => [
      'Own tokens',
      `${relativePosix(folder, own.folder)}: ${namesOf(own.sources.base)}`,
    ]),
    [
      'No tokens',
      unreached.length > 0
        ? `${listSome(unreached)}: these packages do not get them, and are not linted`
        : '',
    ],
    [
      'Left out',
      sources.leftOut.length > 0
        ? `${namesOf(sources.leftOut)}: other themes, adapters, or the same tokens again`
        : '',
    ],
    [
      'Not read',
      modules.length > 0 ? `${listSome(modules)}: add a module to "tokens" if it exports some` : '',
    ],
    [
      'Not installed',
      missingPackages.length > 0 && sources.base.length === 0
        ? `${listSome(missingPackages)}: install it first, if it has your tokens`
        : '',
    ],
    [
      'Root font size',
      rootFontSize
        ? `${String(rootFontSize.pixels)}px, set in ${rootFontSize.name}`
        : `${String(BROWSER_FONT_SIZE)}px, the browser's`,
    ],
    ['Not to lint', listSome(ignored, MAX_IGNORED)],
    ['Frameworks', frameworks.join(', ')],
  ];
  return rows
    .filter(([, text]) => text !== '')
    .map(([label, text]) => `${label.padEnd(16)}${printable(text)}\n`)
    .join('');
}

export function listSome(names: readonly string[], most = MAX_NAMED): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${String(more)} more` : '');
}
