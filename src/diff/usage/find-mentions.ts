import path from 'node:path';
import type { ParserSettings, ParsedMember } from '../../parsers/nodes.js';
import { parseSource } from '../../parsers/parse-source.js';
import { MARKUP_FILE } from '../../text/component-files.js';
import { lastAtOrBefore } from '../../text/line-index.js';
import type { Range } from '../../text/range.js';
import { THEME_MEMBER } from '../../values/tailwind.js';
import { findCustomProperties } from './custom-properties.js';
import { CAVEATS, toMention, type Mention } from './mention.js';
import type { TouchedNames } from './names.js';
import { findPreprocessorVariables, type Preprocessor } from './preprocessor-variables.js';

const STYLE_BLOCK =
  /<style\b[^>]*\b(?:lang=["']?|type=["']text\/)(s[ac]ss|less)\b[^>]*>([^]*?)<\/style/dgi;

/**
 * The places in one file that name a touched token, in order, but not in comments.
 * @throws {ParseError} if the file may hold one and is not valid in its language.
 */
export async function findMentions(
  text: string,
  file: string,
  names: TouchedNames,
  settings: ParserSettings,
): Promise<Mention[]> {
  const extension = path.extname(file).slice(1).toLowerCase();
  const isStylesheet = /^(?:p?css|s[ac]ss|less|styl)$/.test(extension);
  const inText = [
    ...findCustomProperties(text, names, isStylesheet),
    ...preprocessedRanges(text, extension).flatMap(([language, range]) =>
      findPreprocessorVariables(text, range, language, names),
    ),
  ];
  const mayImportTokens =
    !isStylesheet && (settings.tokenObject ?? settings.scriptTokens) !== undefined;
  if (inText.length === 0 && !mayImportTokens && !settings.tailwind) return [];

  const { nodes } = await parseSource(text, file, settings);
  const comments = nodes.filter(({ type }) => type === 'Comment').map(({ range }) => range);
  const isInComment = ({ range: [start] }: Mention): boolean => {
    const nearest =
      comments[lastAtOrBefore(comments.length, (index) => comments[index]?.[0] ?? 0, start)];
    return nearest !== undefined && nearest[0] <= start && start < nearest[1];
  };
  return [
    ...inText.filter((mention) => !isInComment(mention)),
    ...nodes.flatMap((node) => (node.type === 'TokenMember' ? mentionOfMember(node, names) : [])),
  ].sort((first, second) => first.range[0] - second.range[0]);
}

function preprocessedRanges(text: string, extension: string): [Preprocessor, Range][] {
  const languageOf = (name = ''): Preprocessor => (name.toLowerCase() === 'less' ? 'less' : 'scss');
  if (/^(?:s[ac]ss|less)$/.test(extension)) return [[languageOf(extension), [0, text.length]]];
  if (!MARKUP_FILE.test(`.${extension}`)) return [];
  return Array.from(text.matchAll(STYLE_BLOCK), (match) => [
    languageOf(match[1]),
    match.indices?.[2] ?? [0, 0],
  ]);
}

/** Members may go on past the token, as in `tokens.font.body.length`. */
function mentionOfMember(
  { members, range, spell }: ParsedMember,
  names: TouchedNames,
): Mention | [] {
  if (members[0] === THEME_MEMBER) {
    const meaning = names.get('tailwind', members);
    // A key of another scale would make another class of it.
    return meaning
      ? toMention(meaning, range, (other) => (other[1] === members[1] ? spell(other) : undefined))
      : [];
  }
  for (let length = members.length; length > 0; length--) {
    const meaning = names.get('js', members.slice(0, length));
    if (meaning)
      return toMention(meaning, range, (other) => spell([...other, ...members.slice(length)]));
  }
  const inGroup = names.startingWith('js', members);
  return inGroup ? { id: inGroup.id, range, caveat: CAVEATS.group } : [];
}
