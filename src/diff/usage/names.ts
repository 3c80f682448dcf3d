import { typographyVariablesOf } from '../../tokens/names/variable-index.js';
import { SIGILS, type VariableLanguage } from '../../tokens/names/naming.js';
import { wordsOf } from '../../tokens/names/paths.js';
import type { Token } from '../../tokens/token.js';
import { membersOfKey } from '../../values/tailwind.js';
import { collectTokenChanges, movedBy, type TokenChanges } from '../changes.js';
import type { TokenVersion } from '../token-version.js';

/** A variable and the keys into it if it is a map, or the members of the object of tokens. */
export type Name = readonly string[];

/** What a name in the code stands for. */
export interface Meaning {
  /** The id of the token in the previous version. */
  readonly id: string;
  readonly isRenamed: boolean;
  /** Its new name of the same kind, if it has one. */
  readonly successor?: Name;
}

type Language = VariableLanguage | 'js' | 'tailwind';

const VARIABLE_LANGUAGES = Object.keys(SIGILS) as VariableLanguage[];

/** The names by which code knows the tokens that a diff touches. */
export class TouchedNames {
  private readonly meanings = new Map<string, Meaning>();
  /** Those that no longer mean what they did, under each beginning of their names. */
  private readonly byStart = new Map<string, Meaning>();
  private readonly learntPrefixes: ReadonlyMap<Language, Name | undefined>;

  constructor(
    diff: TokenChanges,
    private readonly previous: TokenVersion,
    private readonly next: TokenVersion,
  ) {
    this.learntPrefixes = new Map(
      VARIABLE_LANGUAGES.map((language) => [language, next.model.learntPrefix(language)]),
    );
    const moved = collectTokenChanges(diff).flatMap(movedBy);
    for (const change of [...moved, ...diff.changed, ...diff.removed, ...diff.renamed]) {
      const successor = change.kind === 'renamed' ? change.next : undefined;
      this.add(change.previous, successor, change.kind !== 'changed');
    }
  }

  get(language: Language, name: Name): Meaning | undefined {
    const exact = this.meanings.get(keyOf(language, name));
    if (
      exact ||
      language === 'js' ||
      language === 'tailwind' ||
      this.next.model.byVariable(name[0] ?? '')
    )
      return exact;
    return this.meanings.get(looseKeyOf(language, name));
  }

  /** A removed or renamed token whose name starts so. */
  startingWith(language: Language, start: Name): Meaning | undefined {
    return this.byStart.get(keyOf(language, start));
  }

  private add(token: Token, successor: Token | undefined, isGone: boolean): void {
    const note = (key: string, name: Name | undefined): Meaning => {
      const meaning = { id: token.id, isRenamed: successor !== undefined, successor: name };
      this.meanings.set(key, meaning);
      return meaning;
    };

    for (const language of [...VARIABLE_LANGUAGES, 'js', 'tailwind'] as const) {
      const name = nameOf(this.previous, token, language);
      const newName = successor && nameOf(this.next, successor, language);
      const key = name ? keyOf(language, name) : this.likelyKeyOf(token, language);
      if (key === undefined) continue;
      const meaning = note(key, newName);
      for (const start of name && isGone ? startsOf(language, name) : [])
        this.byStart.set(keyOf(language, start), meaning);
    }
    for (const longhand of typographyVariablesOf(token)) {
      const suffix = longhand.slice(token.variable?.length);
      if (!this.previous.model.byVariable(longhand))
        note(
          keyOf('css', [longhand]),
          successor?.variable ? [successor.variable + suffix] : undefined,
        );
    }
  }

  /** A stylesheet that names are learnt from has lost the old ones once it is built anew. */
  private likelyKeyOf(token: Token, language: Language): string | undefined {
    const prefix = this.learntPrefixes.get(language);
    return prefix && looseKeyOf(language, [...prefix, ...token.path]);
  }
}

function nameOf({ model }: TokenVersion, { id }: Token, language: Language): Name | undefined {
  const { css, scss, less, js, tailwind } = model.namesOf(id);
  if (language === 'tailwind') return tailwind && membersOfKey(tailwind);
  if (language === 'js') return js?.members;
  if (language === 'scss') return scss && [scss.variable, ...(scss.keys ?? [])];
  return language === 'css'
    ? css === undefined
      ? undefined
      : [css]
    : less?.split(/[[\]]+/).filter(Boolean);
}

/** To Sass, dashes and underscores are alike, and so are quoted and bare keys. */
function keyOf(language: Language, [first = '', ...keys]: Name): string {
  const parts =
    language === 'scss'
      ? [first.replaceAll('_', '-'), ...keys.map((key) => key.replace(/^["']|["']$/g, ''))]
      : [first, ...keys].slice(0, language === 'tailwind' ? 3 : undefined);
  return [language, ...parts].join('\0');
}

function looseKeyOf(language: Language, name: Name): string {
  return `${language}\n${wordsOf(name).join('')}`;
}

/** What code can compute the name from: a variable up to each dash, or each group. */
function startsOf(language: Language, name: Name): Name[] {
  const [first = ''] = name;
  if (language === 'css' || (language === 'less' && name.length === 1))
    return Array.from(first.matchAll(/(?<=[^-_])[-_]/g), ({ index }) => [
      first.slice(0, index + 1),
    ]);
  return name.slice(1).map((_, index) => name.slice(0, index + 1));
}
