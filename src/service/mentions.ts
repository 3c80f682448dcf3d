import { ParseError } from '../parsers/nodes.js';
import { parseSource } from '../parsers/parse-source.js';
import { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import type { Token } from '../tokens/token.js';
import type { Source } from './messages.js';
import type { Session } from './session.js';

/** A place where a text names a token. */
export interface Mention {
  readonly token: Token;
  readonly range: Range;
  /** Whether the token gets its value here. */
  readonly isDefinition?: boolean;
}

const VARIABLE = /(?<![\w-])(?:--|[$@])[\p{L}\p{N}_-]+|(?<=-)\$[\w-]+/gu;
const ALIAS = /(?<=\{)[^{}\s"':][^{}"':\n]*(?=\})|#\/[^"'\s]+/g;

/** These are found in the text, and so also in a file that does not parse. */
export function variableMentionsIn(text: string, tokens: LoadedTokens): Mention[] {
  return Array.from(text.matchAll(VARIABLE)).flatMap(({ 0: name, index }) => {
    const token = tokens.byVariable(name);
    const end = index + name.length;
    return token
      ? {
          token,
          range: [index, end] as const,
          isDefinition: /^["']?\s*:/.test(text.slice(end, end + 8)),
        }
      : [];
  });
}

export async function mentionsIn(session: Session, source: Source): Promise<Mention[]> {
  const { tokens } = session.config;
  const isTokenFile = tokens.files.has(source.file);
  const mentions = [
    ...(isTokenFile ? mentionsInTokenFile(source, tokens) : []),
    ...(isTokenFile || session.covers(source.file) ? variableMentionsIn(source.text, tokens) : []),
    ...(session.covers(source.file) ? await memberMentionsIn(session, source) : []),
  ];
  const byStart = new Map(mentions.map((mention) => [mention.range[0], mention]));
  return [...byStart.values()].sort((first, second) => first.range[0] - second.range[0]);
}

async function memberMentionsIn(
  { config, linter, scope }: Session,
  { file, text }: Source,
): Promise<Mention[]> {
  const { scriptTokens, tailwind, tokenObject, libraries } = config.settings;
  if (!libraries && !scriptTokens && !tailwind && !tokenObject) return [];
  try {
    const { nodes } = await parseSource(
      text,
      file,
      linter.surveyorOf(file, scope).settingsFor(file),
      false,
    );
    return nodes.flatMap((node) => {
      const token = node.type === 'TokenMember' ? config.tokens.byMembers(node.members) : undefined;
      return token && !token.isBuiltIn ? { token, range: node.range } : [];
    });
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

/** Its aliases, and the keys that still stand where they did when the file was saved. */
function mentionsInTokenFile({ file, text }: Source, tokens: LoadedTokens): Mention[] {
  const lines = new LineIndex(text);
  const keys = tokens.entries().flatMap(({ id, source }) => {
    const token = source.file === file ? tokens.get(id) : undefined;
    if (!token) return [];
    const range = [
      lines.offsetOf(source),
      lines.offsetOf({ line: source.endLine, column: source.endColumn }),
    ] as const;
    return text.slice(...range).includes(token.path.at(-1) ?? '')
      ? { token, range, isDefinition: true }
      : [];
  });
  const aliases = Array.from(text.matchAll(ALIAS)).flatMap(({ 0: name, index }) => {
    const token = tokens.get(tokens.idIn(file, name) ?? '');
    return token ? { token, range: [index, index + name.length] as const } : [];
  });
  return [...keys, ...aliases];
}
