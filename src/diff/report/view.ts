import { count } from '../../../formatters/terminal-text.js';
import { showPath } from '../../config/config-error.js';
import { groupBy } from '../../data/group-by.js';
import { memberOf, type DataRecord } from '../../data/records.js';
import { showPlace } from '../../text/line-index.js';
import { sortedJson } from '../../tokens/resolve/value-key.js';
import { DEFAULT_THEME } from '../../tokens/token-set.js';
import type { SourceLocation } from '../../tokens/token.js';
import {
  CHANGE_KINDS,
  collectTokenChanges,
  IMPACTS,
  movedBy,
  tokenOf,
  usagesOf,
  type Alteration,
  type TokenChange,
  type TokenChangeKind,
  type TokenDiffResult,
  type TokenUsage,
  type TokenValue,
} from '../changes.js';
import { consequenceOf, showValue, showValues } from '../descriptions.js';
import { METADATA, METADATA_FIELDS } from '../metadata.js';
import type { ReportOptions } from './options.js';
import { topRisksOf } from './risks.js';

/** A diff as the formats for people show it. */
export interface ReportView {
  readonly sources?: readonly [previous: string, next: string];
  readonly headline: string;
  readonly notes: readonly Note[];
  readonly sections: readonly Section[];
}

export interface Section {
  readonly key: TokenChangeKind | 'risks';
  readonly title: string;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly change: TokenChange;
  /** The old name first, if it has two. */
  readonly names: readonly string[];
  readonly values: readonly ValueRow[];
  readonly notes: readonly Note[];
  readonly why?: string;
}

export interface ValueRow {
  /** Absent for the default theme. */
  readonly themes?: string;
  /** One value, or an old and a new one. */
  readonly sides: readonly { readonly text: string; readonly value: TokenValue | null }[];
  readonly distance?: string;
}

/** The label is our text, and the items are the user's. */
export interface Note {
  readonly label: string;
  readonly items: readonly NoteItem[];
  /** How many items are left out. */
  readonly more: number;
}

export interface NoteItem {
  readonly text: string;
  /** The file of an item that is a place. */
  readonly file?: string;
}

const TITLES = { removed: 'Removed', renamed: 'Renamed', changed: 'Changed', added: 'Added' };
const DEFAULT_CONTEXT = 5;
/** A shorter report needs no list of where to look first. */
const LONG_REPORT = 25;

export function toView(diff: TokenDiffResult, options: ReportOptions): ReportView {
  const { mode, topRisks, runContext: { previous, next } = {} } = options;
  const rowsOf = (changes: readonly TokenChange[]): Row[] =>
    changes.map((change) => toRow(change, options));
  const showsRisks =
    mode === 'summary' || topRisks !== undefined || collectTokenChanges(diff).length > LONG_REPORT;

  const sections: Section[] = [
    {
      key: 'risks',
      title: 'Top risks',
      rows: showsRisks ? rowsOf(topRisksOf(diff, topRisks)) : [],
    },
    ...(mode === 'summary' ? [] : CHANGE_KINDS).map((key) => ({
      key,
      title: TITLES[key],
      rows: rowsOf(breakingFirst(diff[key])),
    })),
  ];
  return {
    sources: previous !== undefined && next !== undefined ? [previous, next] : undefined,
    headline: headlineOf(diff),
    notes: [
      ...note('Themes added', diff.themes.added.map(plain)),
      ...note('Themes removed', diff.themes.removed.map(plain)),
    ],
    sections: sections.filter(({ rows }) => rows.length > 0),
  };
}

function breakingFirst(changes: readonly TokenChange[]): TokenChange[] {
  return IMPACTS.flatMap((impact) => changes.filter((change) => change.impact === impact));
}

function headlineOf(diff: TokenDiffResult): string {
  const { summary } = diff;
  const parts = CHANGE_KINDS.filter((kind) => summary[kind] > 0).map(
    (kind) => `${String(summary[kind])} ${kind}`,
  );
  if (parts.length === 0) return 'No changes.';

  const moved = summary.moved > 0 ? `, moving ${count(summary.moved, 'other token')}` : '';
  const changes = collectTokenChanges(diff);
  const places = new Set(changes.flatMap(usagesOf)).size;
  const touched = changes.some(({ usages }) => usages)
    ? ` They touch ${count(places, 'place')} in the code.`
    : '';
  return `${parts.join(', ')}${moved}. ${String(summary.breaking)} breaking.${touched} Version bump: ${summary.recommendedBump}.`;
}

function toRow(change: TokenChange, options: ReportOptions): Row {
  const {
    mode = 'condensed',
    diffContext = DEFAULT_CONTEXT,
    showWhy,
    cwd = process.cwd(),
  } = options;
  const isVerbose = options.verbose === true || mode === 'detailed';
  const limit = mode === 'full' || mode === 'detailed' ? Infinity : diffContext;
  const token = tokenOf(change);
  const place = ({ file, line, column }: SourceLocation): NoteItem => ({
    text: showPlace(showPath(file, cwd), { line, column }),
    file,
  });

  const usages = groupBy(usagesOf(change), labelOfUsage);
  return {
    change,
    names: change.kind === 'renamed' ? [change.previousId, change.nextId] : [change.id],
    values:
      'values' in change
        ? valueRowsOf(change)
        : [{ sides: [{ text: showValue(token), value: token }] }],
    notes: [
      ...('changes' in change ? fieldNotesOf(change, isVerbose) : []),
      ...note('through', change.kind === 'changed' ? change.through.map(plain) : [], limit),
      ...note(
        'moves',
        movedBy(change).map(({ id }) => plain(id)),
        limit,
      ),
      // What is left for a person to do is never cut short.
      ...[...usages].flatMap(([label, some]) =>
        note(label, some.map(place), some[0]?.caveat ? Infinity : limit),
      ),
      ...note('defined at', isVerbose ? [place(token.source)] : []),
    ],
    why: showWhy ? consequenceOf(change) : undefined,
  };
}

function labelOfUsage({ fixed, caveat }: TokenUsage): string {
  if (caveat) return `check by hand (${caveat})`;
  return fixed ? 'rewritten at' : 'used at';
}

function valueRowsOf({ values }: Alteration): ValueRow[] {
  return values.map((change) => {
    const [before, after] = showValues(change);
    return {
      themes: change.themes.includes(DEFAULT_THEME) ? undefined : change.themes.join(', '),
      sides: [
        { text: before, value: change.previous },
        { text: after, value: change.next },
      ],
      distance: change.distance,
    };
  });
}

function fieldNotesOf({ previous, next, changes, values }: Alteration, isVerbose: boolean): Note[] {
  const targets = new Set(
    values.flatMap((value) =>
      value.next?.aliasOf === value.previous?.aliasOf ? [] : (value.next?.aliasOf ?? []),
    ),
  );
  const metadata = METADATA_FIELDS.filter((field) => changes.includes(field)).flatMap((field) => [
    ...(isVerbose ? note(`${field} was`, [plain(METADATA[field](previous) || 'none')]) : []),
    ...(field === 'extensions' && !isVerbose
      ? note(
          'extensions that differ',
          differingKeys(previous.extensions, next.extensions).map(plain),
        )
      : note(field === 'deprecated' ? field : `${field} now`, [
          plain(METADATA[field](next) || 'none'),
        ])),
  ]);
  return [
    ...note(
      'type',
      changes.includes('type')
        ? [plain(`${previous.type ?? 'none'} to ${next.type ?? 'none'}`)]
        : [],
    ),
    ...note('now an alias of', changes.includes('ref') ? Array.from(targets, plain) : []),
    ...metadata,
  ];
}

function differingKeys(first: DataRecord, second: DataRecord): string[] {
  return Object.keys({ ...first, ...second }).filter(
    (key) =>
      key !== 'mode' && sortedJson(memberOf(first, key)) !== sortedJson(memberOf(second, key)),
  );
}

function plain(text: string): NoteItem {
  return { text };
}

function note(label: string, items: readonly NoteItem[], limit = Infinity): Note[] {
  if (items.length === 0) return [];
  return [{ label, items: items.slice(0, limit), more: Math.max(0, items.length - limit) }];
}
