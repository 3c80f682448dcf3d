import { LineIndex } from '../text/line-index.js';
import type { Range } from '../text/range.js';
import { withoutRootKey } from '../tokens/names/paths.js';
import { locationOf } from '../tokens/read/definition.js';
import type { SourceLocation } from '../tokens/token.js';
import { sourcesOf } from './lint.js';
import { mentionsIn, type Mention } from './mentions.js';
import type { Position, Source, Unsaved } from './messages.js';
import type { Session } from './session.js';
import { factsOf, type TokenFacts } from './token-facts.js';

async function mentionAt(session: Session, position: Position): Promise<Mention | undefined> {
  const { text, offset } = position;
  return (await mentionsIn(session, position)).find(({ range: [start, end] }) => {
    const call = text.slice(0, start).endsWith('var(') ? 'var('.length : 0;
    return start - call <= offset && offset <= end;
  });
}

export async function describeAt(
  session: Session,
  position: Position,
): Promise<{ range: Range; facts: TokenFacts } | undefined> {
  const mention = await mentionAt(session, position);
  return mention && { range: mention.range, facts: factsOf(mention.token, session.config) };
}

/** Where the token gets its value in the default theme. */
export async function findDefinition(
  session: Session,
  position: Position,
): Promise<SourceLocation | undefined> {
  return (await mentionAt(session, position))?.token.source;
}

export async function findReferences(
  session: Session,
  {
    unsaved,
    withDefinitions,
    ...position
  }: Position & { unsaved: Unsaved; withDefinitions: boolean },
): Promise<SourceLocation[]> {
  const { token } = (await mentionAt(session, position)) ?? {};
  if (!token) return [];
  const { css, scss, less, js, tailwind } = session.config.tokens.namesOf(token.id);
  const signs = [
    css,
    scss?.variable,
    less,
    js?.members.at(-1),
    tailwind?.key.replace('DEFAULT', ''),
    withoutRootKey(token.path).at(-1),
  ];

  const places = withDefinitions ? session.config.tokens.table.all(token.id).map(locationOf) : [];
  for await (const source of sourcesOf(session, unsaved)) {
    if (!signs.some((sign) => sign !== undefined && source.text.includes(sign))) continue;
    const lines = new LineIndex(source.text);
    for (const { token: other, range, isDefinition } of await mentionsIn(session, source)) {
      if (other.id !== token.id || (isDefinition && session.config.tokens.files.has(source.file)))
        continue;
      const { line: endLine, column: endColumn } = lines.locate(range[1]);
      places.push({ file: source.file, ...lines.locate(range[0]), endLine, endColumn });
    }
  }
  return places;
}

/** The places that name a colour token, each with its value. */
export async function findColors(
  session: Session,
  source: Source,
): Promise<{ range: Range; css: string }[]> {
  return (await mentionsIn(session, source)).flatMap(
    ({ token: { type, css }, range, isDefinition }) =>
      type === 'color' && css !== null && !isDefinition ? { range, css } : [],
  );
}
