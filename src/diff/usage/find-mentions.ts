import type { ParserSettings, ParsedMember } from '../../parsers/nodes.js';
import { parseSource } from '../../parsers/parse-source.js';
import { lastAtOrBefore } from '../../text/line-index.js';
import { STYLESHEET_FILE, preprocessedParts } from '../../text/style-files.js';
import { THEME_MEMBER } from '../../values/tailwind.js';
import { findCustomProperties } from './custom-properties.js';
import { CAVEATS, toMention, type Mention } from './mention.js';
import type { TouchedNames } from './names.js';
import { findPreprocessorVariables } from './preprocessor-variables.js';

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
  const isStylesheet = STYLESHEET_FILE.test(file);
  const inText = [
    ...findCustomProperties(text, names, isStylesheet),
    ...preprocessedParts(text, file).flatMap(({ language, range }) =>
      findPreprocessorVariables(text, range, language === 'less' ? 'less' : 'scss', names),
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
