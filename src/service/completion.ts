import { familyOf } from '../meaning/habits.js';
import { placeOf, type Place } from '../meaning/place.js';
import { likeliestFirst } from '../meaning/ranking.js';
import { typingAt, type Typing } from '../parsers/half-typed/typing.js';
import { spellCustomProperty } from '../parsers/styles/spellers.js';
import { tokensFor, useIn } from '../query/token-query.js';
import { referenceOf } from '../safety/references.js';
import type { Range } from '../text/range.js';
import type { Token } from '../tokens/token.js';
import { variableMentionsIn } from './mentions.js';
import type { Position, Source } from './messages.js';
import type { Session } from './session.js';
import { variablesAt, type VariableSpeller } from './variables-in-scope.js';

export interface Completion {
  readonly id: string;
  readonly label: string;
  /** What takes the place of the range. */
  readonly text: string;
  readonly value: string;
  readonly isColor: boolean;
  readonly isDeprecated: boolean;
}

export interface Completions {
  readonly range: Range;
  readonly typed: string;
  /** The likeliest first. */
  readonly items: readonly Completion[];
}

export async function complete(
  session: Session,
  position: Position,
): Promise<Completions | undefined> {
  const { file, text, offset } = position;
  const { tokens, meaning } = session.config;
  const isStyled =
    session.covers(file) || (tokens.files.has(file) && /\.(?:[sp]?css|less)$/.test(file));
  const typing = isStyled ? typingAt(file, text, offset) : undefined;
  if (!typing) return undefined;

  const platform = session.linter.surveyorOf(file, session.scope).platformOf(file, text);
  const inScope = typing.isPreprocessed ? await variablesAt(session, position, typing) : undefined;
  const spell = spellerFor(typing, inScope, platform === 'web');
  const fitting = new Set(typing.properties.flatMap((property) => tokensFor(tokens, property)));
  // Where the property tells nothing, only a reference that has been begun is completed.
  const isBegun = typing.kind !== 'value' || typing.typed.startsWith('--');
  const isUntyped = typing.properties.every((property) => /^--/.test(property));
  const candidates = (
    fitting.size > 0 && !isUntyped ? [...fitting] : isBegun ? tokens.all() : []
  ).filter((token) => !token.private && spell(token) !== undefined);

  const use = useIn(typing.properties[0] ?? '', placeAround(session, position, typing.preludes));
  const ranked = likeliestFirst(candidates, use, meaning).sort(
    (first, second) => Number(first.deprecated) - Number(second.deprecated),
  );
  const items = new Map<string, Completion>();
  for (const token of ranked) {
    const label = spell(token) ?? '';
    if (items.has(label)) continue;
    items.set(label, {
      id: token.id,
      label,
      text: typing.kind === 'name' && !typing.isClosed ? `${label})` : label,
      value: token.css ?? '',
      isColor: token.type === 'color',
      isDeprecated: token.deprecated,
    });
  }
  return { range: typing.range, typed: typing.typed, items: [...items.values()] };
}

/** What the selectors, the path and the file's other tokens say of a place. */
export function placeAround(
  session: Session,
  { file, text }: Source,
  preludes: readonly string[],
): Place {
  const uses = new Map<Token, Set<string>>();
  for (const { token, range } of variableMentionsIn(text, session.config.tokens)) {
    const property =
      /([\w-]+)\s*:[^:;{}]*$/.exec(text.slice(Math.max(0, range[0] - 80), range[0]))?.[1] ?? '';
    uses.set(token, (uses.get(token) ?? new Set<string>()).add(familyOf(property)));
  }
  const folder = session.linter.surveyorOf(file, session.scope).packageFolderOf(file);
  return placeOf(preludes, { path: session.scope.relative(file), package: folder, uses });
}

function spellerFor(
  { kind, typed, isInClass }: Typing,
  inScope: VariableSpeller | undefined,
  isWeb: boolean,
): (token: Token) => string | undefined {
  return (token) => {
    const { references } = token;
    const { css, js } = references;
    if (kind === 'variable') return inScope?.(token);
    if (kind === 'member') {
      const members = (js?.members ?? []).map((key) =>
        /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
      );
      const text = js && !js.script ? js.object + members.join('') : undefined;
      return text?.startsWith(typed.slice(0, typed.lastIndexOf('.'))) ? text : undefined;
    }
    if (css === undefined || !isWeb) return kind === 'name' ? undefined : inScope?.(token);
    if (kind === 'name') return css;
    const part = {
      role: 'colors',
      text: '',
      range: [0, 0],
      substitution: 'any',
      fallbackOf: [],
    } as const;
    const text = spellCustomProperty(part, referenceOf('css', { references }))?.text;
    return isInClass ? text?.replaceAll(' ', '_') : text;
  };
}
