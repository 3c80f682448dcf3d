import { groupBy } from '../data/group-by.js';
import { splitWords } from '../text/words.js';
import { matchTokens } from '../tokens/names/paths.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import { generalRole, type Role } from '../values/roles.js';
import { Answers } from './answers.js';
import { compareWithProperty, filesUsing, isForOtherAxis } from './clues.js';
import { familyOf, NO_HABITS, type Habits } from './habits.js';
import { NameReader, type NameReading } from './names.js';
import { isNamedIn, type FileContext } from './place.js';
import { Themes } from './themes.js';
import { paintOf, paintsOtherThing, type TokenMeaning, type Use } from './token-meaning.js';
import {
  BRAND_AND_STATUS_WORDS,
  AXIS_WORDS,
  isSizeStep,
  isSpecific,
  stemOf,
  VARIANT_WORDS,
} from './vocabulary.js';

export interface MeaningOptions {
  readonly habits?: Habits;
  /** Token globs, each with its owner's name, or `false` for general. The last that matches counts. */
  readonly owners?: Readonly<Record<string, string | false>>;
  /** The theme that styles with no condition were written for. */
  readonly primaryTheme?: string;
  /** From `nameOf` of an earlier load of the same tokens. */
  readonly readingOf?: (id: string) => NameReading | undefined;
}

/** From this spread on, a token is everyone's whatever its name says. */
export const GENERAL_SPREAD = 3;

/** From this many files on, to use a token so is the team's way and no slip. */
export const ESTABLISHED = 2;

/** Neighbours line up with a component's padding on one axis, which makes it no step until this many files space with it. */
const INSET_BORROWED = 4;

/** An owner has at least this share of the owned tokens that its own files use. */
const OWNER_SHARE = 0.4;

/** Class names say `active` for what is selected, too. */
const KINDRED_STATES: Readonly<Record<string, string>> = { active: 'selected', selected: 'active' };

/** What the tokens of a project are for. */
export class Meaning {
  readonly habits: Habits;
  readonly answers: Answers;
  readonly themes: Themes;
  private readonly owners: readonly { matches: (id: string) => boolean; owner: string | false }[];
  private readonly meanings = new Map<Token, TokenMeaning>();
  private readonly scales = new Map<Role, readonly Token[]>();
  private readonly ownersByFile = new WeakMap<FileContext, ReadonlySet<string>>();
  private readonly strangeCategories = new Map<Role, boolean>();
  private readonly readingOf: MeaningOptions['readingOf'];
  private reader: NameReader | undefined;

  constructor(
    readonly tokens: TokenSet,
    { habits = NO_HABITS, owners = {}, primaryTheme, readingOf }: MeaningOptions = {},
  ) {
    this.habits = habits;
    this.answers = new Answers(tokens, habits.decisions);
    this.themes = new Themes(tokens, primaryTheme);
    this.readingOf = readingOf;
    this.owners = Object.entries(owners).map(([glob, owner]) => ({
      matches: matchTokens([glob]),
      owner,
    }));
  }

  of(token: Token): TokenMeaning {
    let meaning = this.meanings.get(token);
    if (!meaning) this.meanings.set(token, (meaning = this.workOut(token)));
    return meaning;
  }

  /** A role's general tokens that name no state. */
  scaleOf(role: Role): readonly Token[] {
    let scale = this.scales.get(role);
    if (!scale) {
      scale = this.tokens.index(role).tokens.filter((token) => {
        const { owner, state } = this.of(token);
        if (token.references.library?.isExactOnly || isOneSide(this.of(token))) return false;
        return owner.length === 0 && state === undefined && !token.private && !token.deprecated;
      });
      // A component's token that others have borrowed is no scale by itself.
      if (scale.every((token) => this.of(token).ownerGround === 'use')) scale = [];
      this.scales.set(role, scale);
    }
    return scale;
  }

  /** Whether a literal stands in the place of a token's owner, and in its state. */
  serves(token: Token, use: Use): boolean {
    const { owner, namedOwner, state } = this.of(token);
    const { states, file } = use.place;
    const isInState =
      state === undefined ||
      states.has(state) ||
      states.has(KINDRED_STATES[state] ?? '') ||
      (state === 'focus' && use.property.startsWith('outline'));
    const isInPlace =
      owner.length === 0 || isNamedIn(owner, use.place) || this.hasOwnerIn(file, owner);
    return isInState && isInPlace && !(namedOwner.length > 0 && this.isMiscast(token, use));
  }

  /** Whether a file's tokens show it to be an owner's. One that styles many things is no one's. */
  hasOwnerIn(file: FileContext, owner: readonly string[]): boolean {
    let owners = this.ownersByFile.get(file);
    if (!owners) {
      const owned = Array.from(file.uses.keys(), (token) => this.of(token).namedOwner).filter(
        ({ length }) => length > 0,
      );
      const leading = [...groupBy(owned, ([first]) => first).values()].filter(
        ({ length }) => length >= owned.length * OWNER_SHARE,
      );
      owners = new Set(leading.flat().map((words) => words.join()));
      this.ownersByFile.set(file, owners);
    }
    return owner.length > 0 && owners.has(owner.join());
  }

  /** Whether a token has no owner in its name, or stands in that one's place. */
  isAtHome(token: Token, { place }: Use): boolean {
    const { namedOwner } = this.of(token);
    return (
      namedOwner.length === 0 ||
      isNamedIn(namedOwner, place) ||
      this.hasOwnerIn(place.file, namedOwner)
    );
  }

  /** Whether a token is named for another property, and the team does not use it for this one. */
  isMiscast(token: Token, use: Use): boolean {
    const meaning = this.of(token);
    if (isForOtherAxis(meaning, use) && !this.isAtHome(token, use)) return true;
    const isForOther =
      paintsOtherThing(meaning, use) ||
      ((meaning.namedOwner.length > 0 || token.references.library !== undefined) &&
        compareWithProperty(meaning, use).other > 0);
    return isForOther && filesUsing(meaning, use) < ESTABLISHED;
  }

  /** Whether several files use a token in a role. */
  isEstablishedAs(token: Token, role: Role): boolean {
    const roles: Readonly<Record<string, number | undefined>> = this.of(token).habit?.roles ?? {};
    return (roles[generalRole(role)] ?? 0) >= ESTABLISHED;
  }

  /** Whether people have chosen a token for its value in this family of properties. */
  isDecided({ id }: Token, { property }: Use): boolean {
    return this.habits.decisions.some(
      (decision) =>
        decision.token === id && !decision.always && decision.property === familyOf(property),
    );
  }

  /** Whether a token's name says that it is for this: the role, the brand, a status, this component. */
  namesPurpose(token: Token, use: Use): boolean {
    const meaning = this.of(token);
    if (!this.serves(token, use) || meaning.isPaletteStep) return false;
    if (generalRole(use.role) !== 'colors') return true;
    if (!this.isAtHome(token, use)) return false;
    if (meaning.paint === paintOf(use) && meaning.paint !== undefined) return true;
    // An icon follows the text only where the team has it do so.
    if (meaning.paint !== undefined)
      return !paintsOtherThing(meaning, use) && filesUsing(meaning, use) >= ESTABLISHED;
    return (
      isNamedIn(meaning.namedOwner, use.place) ||
      meaning.words.some((word) => BRAND_AND_STATUS_WORDS.has(word))
    );
  }

  /** @internal */
  nameOf(token: Token): NameReading {
    // In another theme a token may be of another type.
    const isKnown = this.readingOf && token === this.tokens.get(token.id);
    const known = isKnown ? this.readingOf(token.id) : undefined;
    return known ?? (this.reader ??= new NameReader(this.tokens.all())).read(token);
  }

  /** A category in which most names are strange is named in other words, and not for components. */
  private isPlainName({ category }: Token, { isOwnerGuessed }: NameReading): boolean {
    if (!isOwnerGuessed || !category) return false;
    if (!this.strangeCategories.has(category)) {
      const names = this.tokens.index(category).tokens.map((token) => this.nameOf(token));
      const guessed = names.filter((name) => name.isOwnerGuessed).length;
      this.strangeCategories.set(category, guessed * 2 > names.length);
    }
    return this.strangeCategories.get(category) ?? false;
  }

  private workOut(token: Token): TokenMeaning {
    const name = this.nameOf(token);
    const habit = this.habits.tokens.get(token.id);
    const stated = this.owners.findLast(({ matches }) => matches(token.id))?.owner;
    // A layer that only its namesake uses is that one's own. The keys of a category map are only labels.
    const isKeptByLayer = token.category === 'zIndex' && habit?.spread === 0;
    const named =
      token.anonymous || this.isPlainName(token, name)
        ? []
        : isKeptByLayer
          ? name.subjects
          : name.owner;
    const namedOwner = stated === undefined ? named : splitWords(stated || '').map(stemOf);
    // The more words a name spends on its owner, the more use it takes to overrule them.
    const isWidespread =
      stated === undefined &&
      named.length > 0 &&
      habit !== undefined &&
      habit.spread >= GENERAL_SPREAD &&
      // Each word of an owner's name doubles the files that it takes to overrule it.
      habit.files >= 2 ** named.length &&
      (!isInsetOnAxis(token, name) || (habit.roles.spacing ?? 0) >= INSET_BORROWED);

    const isVariant = (word: string): boolean =>
      !named.includes(stemOf(word)) &&
      (isSpecific(word) || BRAND_AND_STATUS_WORDS.has(word) || VARIANT_WORDS.has(word));
    return {
      ...name,
      token,
      habit,
      namedOwner,
      owner: isWidespread ? [] : namedOwner,
      ownerGround: stated !== undefined ? 'config' : isWidespread ? 'use' : 'name',
      state: token.anonymous ? undefined : name.state,
      variants: name.words.filter(isVariant).map(stemOf),
    };
  }
}

function isInsetOnAxis({ category }: Token, { words }: NameReading): boolean {
  return category === 'spacing' && words.some((word) => AXIS_WORDS.has(word));
}

/** `bottom-space` and `inset-top` are the room on one side of something. */
function isOneSide({ token, words }: TokenMeaning): boolean {
  return (
    token.category === 'spacing' &&
    words.some((word) => /^(?:top|right|bottom|left)$/.test(word)) &&
    !words.some(isSizeStep)
  );
}
