import path from 'node:path';
import * as z from 'zod';
import { GENERATED_MARK } from '../../text/generated-mark.js';
import { wordSet } from '../../text/word-set.js';
import { defineFormatter, nonEmpty, type BuiltInFormatter } from '../formatter.js';
import { toArgbHex } from './android-color.js';
import { membersOf, type Member, type Platform } from './members.js';

/** The suites that are XML resources, each with its file. */
export const RESOURCE_FILES = {
  colors: 'values/colors.xml',
  dimensions: 'values/dimens.xml',
  strings: 'values/strings.xml',
} as const;

export type ResourceSuite = keyof typeof RESOURCE_FILES;

/** A resource becomes a field of the Java class `R`. */
const RESOURCES: Platform = {
  title: 'Android',
  nameCase: 'snake',
  reserved: wordSet(`
    abstract assert boolean break byte case catch char class const continue default do double else
    enum extends false final finally float for goto if implements import instanceof int interface
    long native new null package private protected public return short static strictfp super switch
    synchronized this throw throws transient true try void volatile while
  `),
};

export function resourceFormatter(suite: ResourceSuite): BuiltInFormatter {
  return defineFormatter({
    schema: z.strictObject({
      filename: nonEmpty.default(RESOURCE_FILES[suite]),
      theme: nonEmpty.optional(),
    }),
    async run(job, { filename, theme }) {
      const members = await membersOf(job, RESOURCES, suite, theme);
      const artifacts = [{ path: filename, contents: printResources(members) }];

      const dark = job.catalogue.source.themes.find((name) => /^dark(?:.mode)?$/i.test(name));
      const folder = path.posix.dirname(filename);
      if (theme !== undefined || dark === undefined || path.posix.basename(folder) !== 'values')
        return artifacts;

      const byDay = new Map(members.map((member) => [member.name, printResource(member)]));
      // A resource that exists only by night would fail by day.
      const byNight = (await membersOf(job, RESOURCES, suite, dark)).filter(
        (member) => byDay.has(member.name) && byDay.get(member.name) !== printResource(member),
      );
      const nightFile = `${folder}-night/${path.posix.basename(filename)}`;
      return [...artifacts, { path: nightFile, contents: printResources(byNight) }];
    },
  });
}

function printResources(members: readonly Member[]): string {
  const lines = members.flatMap((member) => [
    // XML allows no two dashes in a comment.
    ...(member.note
      ? [
          `<!-- ${member.note.replace(/-(?=-)/g, '- ').replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')} -->`,
        ]
      : []),
    printResource(member),
  ]);
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<!-- ${GENERATED_MARK} -->`,
    '<resources>',
    ...lines.map((line) => `    ${line}`),
    '</resources>\n',
  ].join('\n');
}

function printResource({ name, value }: Member): string {
  switch (value.kind) {
    case 'color':
      return `<color name="${name}">#${toArgbHex(value.color)}</color>`;
    case 'length':
      return `<dimen name="${name}">${String(value.points)}${value.scalesWithText ? 'sp' : 'dp'}</dimen>`;
    case 'number':
      return `<item name="${name}" type="dimen" format="float">${String(value.amount)}</item>`;
    case 'text':
      return `<string name="${name}" formatted="false" translatable="false">${escapeString(value.text)}</string>`;
    case 'flag':
      return `<bool name="${name}">${String(value.isOn)}</bool>`;
    default:
      throw new TypeError(`A ${value.kind} belongs in a Kotlin file.`);
  }
}

/** Android's own escapes also keep out all that XML would read as markup, and keep runs of spaces. */
function escapeString(text: string): string {
  return text
    .replace(/["'\\]|^[@?]/g, '\\$&')
    .replace(
      /[<>&\p{Cc}\p{Cs}\uFFFE\uFFFF]|(?<=^| ) | $/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}
