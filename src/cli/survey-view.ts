import { printable } from '../../formatters/terminal-text.js';
import { relativePosix } from '../config/files/file-globs.js';
import type { Candidate } from '../init/candidates.js';
import type { Survey } from '../init/survey.js';
import { BROWSER_FONT_SIZE } from '../values/quantity.js';

const MAX_NAMED = 3;
const MAX_IGNORED = 8;

export function describeSurvey({
  folder,
  sources,
  packages,
  unreached,
  unloaded,
  generated,
  libraries,
  rootFontSize,
  frameworks,
  modules,
  ignored,
  missingPackages,
  unreadThemes,
}: Survey): string {
  const namesOf = (candidates: readonly Candidate[]): string =>
    listSome(
      candidates.map(({ name, library }) => {
        const theme = library?.theme.map((file) => relativePosix(folder, file)) ?? [];
        const place = theme.length > 0 ? ` (${listSome(theme)})` : '';
        return library ? `${library.title}${place}` : name;
      }),
    );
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
    ['Not loaded', unloaded.length > 0 ? `${namesOf(unloaded)}: not what every page gets` : ''],
    [
      'Not read',
      modules.length > 0 ? `${listSome(modules)}: add a module to "tokens" if it exports some` : '',
    ],
    ...unreadThemes.map((sentence): [string, string] => ['Not read', sentence]),
    [
      'Not installed',
      missingPackages.length > 0 && sources.base.length === 0
        ? `${listSome(missingPackages)}: install it first, if it has your tokens`
        : '',
    ],
    ['Root font size', describeRootSize(rootFontSize, folder)],
    [
      'Not to lint',
      listSome(
        ignored.filter((glob) => !glob.startsWith('!')),
        MAX_IGNORED,
      ),
    ],
    ['Frameworks', [...new Set([...frameworks, ...libraries])].join(', ')],
  ];
  return rows
    .filter(([, text]) => text !== '')
    .map(([label, text]) => `${label.padEnd(16)}${printable(text)}\n`)
    .join('');
}

function describeRootSize(found: Survey['rootFontSize'], folder: string): string {
  if (!found) return `${String(BROWSER_FONT_SIZE)}px, the browser's`;
  const size = found.size === 'varies' ? found.size : `${String(found.size)}px`;
  return `${found.isUnknown ? 'unknown' : size}, set in ${relativePosix(folder, found.file)}`;
}

export function listSome(names: readonly string[], most = MAX_NAMED): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${String(more)} more` : '');
}
