/** The key under which a Tailwind theme has a token. */
export interface ThemeKey {
  /** As Tailwind 3 calls it: `colors`, `borderRadius`. */
  readonly scale: string;
  /** As it ends a class, or `DEFAULT`. */
  readonly key: string;
  /** As `theme()` takes it. */
  readonly path: string;
  /** Whether no stylesheet would name it with `theme()`. */
  readonly isOnlyForClasses?: boolean;
  /** What its class sets besides, if it is a font size. */
  readonly alsoSets?: 'line-height' | 'more';
  /** For a colour in Tailwind 3: whether it takes only a modifier for its opacity, or nothing at all. */
  readonly opacity?: 'modifier' | 'none';
  /** Whether a part of the config that is not worked out may give it another value. */
  readonly isOverridable?: boolean;
}

/** What a theme has under one key of a scale. It need not be a token. */
export interface ThemeEntry extends Pick<ThemeKey, 'scale' | 'key' | 'path' | 'alsoSets'> {
  /** With the theme's own variables worked out. Nothing if only its name is known. */
  readonly value?: string;
  /** The variables in its value that the theme only refers to, and leaves to another to declare. */
  readonly needs?: readonly string[];
}

export function isEntryOf({ scale, key, path }: ThemeKey, entry: ThemeEntry): boolean {
  return scale === entry.scale && key === entry.key && path === entry.path;
}

/** What a class can be made of in one project. */
export interface TailwindTheme {
  readonly version: 3 | 4;
  /** `tw-` in Tailwind 3, `tw` in Tailwind 4. */
  readonly prefix: string;
  /** The entries of each scale. `null` hides the one that it would take over from a more general scale. */
  readonly keys: ReadonlyMap<string, ReadonlyMap<string, ThemeEntry | null>>;
  /** The scales that take nothing over from a more general one. */
  readonly replaced: ReadonlySet<string>;
  readonly byPath: ReadonlyMap<string, ThemeKey>;
  /** @internal */
  readonly classes: ThemeClasses;
  /** @internal What turns `dark:` on, as `switchOf` gives it. */
  readonly darkSwitch?: string;
  /** @internal The project's own classes that set one property to one variable. */
  readonly utilities: readonly OwnUtility[];
}

export interface OwnUtility {
  readonly name: string;
  readonly property: string;
  readonly variable: string;
}

/** A class that takes its value from the theme: `bg-primary`. */
export interface ThemeClass extends ThemeEntry {
  /** The utility, without a prefix: `bg`. */
  readonly name: string;
  readonly property: string;
}

/** How one theme's classes are read. Tailwind's stack works that out. */
export interface ThemeClasses {
  /** Takes a class without its variants, prefix, signs and modifier. */
  read(base: string): ThemeClass | undefined;
  /** What the class of a utility and a key sets, unless Tailwind reads it in another way too. */
  soleMeaningOf(name: string, key: string): ThemeClass | undefined;
  /** What follows a colour's class to give it an alpha: `/50`. */
  opacityModifier(alpha: number): string;
  /** Nothing unless the class names a token, and the theme is known to have none of that name. */
  missingKeyOf(base: string): MissingKey | undefined;
  /** Whether Tailwind writes nothing for a class with this number after its slash. */
  lacksOpacityStep(found: ThemeClass, step: string): boolean;
}

export interface MissingKey {
  /** The utility: `bg`. */
  readonly name: string;
  readonly key: string;
  /** Those that the utility does take. */
  readonly keys: readonly string[];
}

export function classFor(name: string, key: string): string {
  return key === 'DEFAULT' ? name : `${name}-${key}`;
}

export interface TailwindSetup extends TailwindTheme {
  /** Whether Tailwind 4 searches every file but stylesheets for the variables of its theme. */
  readonly searchesAllFiles: boolean;
  /** Whether the sources load Tailwind, and so are more than a part of what it compiles. */
  readonly hasEntry: boolean;
  /** The names of all the theme's variables, without a prefix. */
  readonly variables: ReadonlySet<string>;
  /** The project's variables that only `@theme` brings to the browser, with their values. */
  readonly declared: ReadonlyMap<string, unknown>;
}

/** The first of the members by which a class names a token. The scale and the key follow. */
export const THEME_MEMBER = '@tailwind';

export function membersOfKey({ scale, key, path }: ThemeKey): string[] {
  return [THEME_MEMBER, scale, key, path];
}
