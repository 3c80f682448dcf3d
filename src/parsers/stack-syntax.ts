import type { ThemeTypes } from './edits.js';
import type { Flavour } from './scripts/flavours.js';

/** Where one library takes styles, and how it hands its theme to them. */
export interface StackSyntax {
  readonly functions?: readonly StyleFunctions[];
  readonly components?: StyledComponents;
  /** How `style`, `sx` and `css` behave in a file or a package that has these modules. */
  readonly styleProps?: {
    readonly modules: RegExp;
    /** `keys` looks nearly every value up in the theme, and `steps` only spacing and colours. */
    readonly kind: 'keys' | 'steps' | 'native';
    readonly lookup?: Flavour['lookup'];
  };
  readonly theme?: ThemeSupply;
}

/**
 * What a function takes: `styled` a tag first and then styles, `css` styles, `sheet` an object of
 * named styles, `classes` class names, `html` markup.
 */
export type ApiKind = 'styled' | 'css' | 'sheet' | 'classes' | 'html';

/** The functions and template tags that some modules export. */
export interface StyleFunctions {
  readonly modules: RegExp;
  readonly flavour: Flavour;
  readonly exports: Readonly<Partial<Record<ApiKind, readonly string[]>>>;
}

/** The module and the export that a tag names: `Menu` for `<Menu.Item>`. */
export interface ComponentOrigin {
  /** Empty for a tag that the file does not import, as in a template. */
  readonly source: string;
  readonly name: string;
}

/** The components that take styles as props. */
export interface StyledComponents {
  /** Without it, they are registered for the whole application. */
  readonly modules?: RegExp;
  readonly flavour: Flavour;
  /** The CSS property that a prop sets, if it sets one. */
  readonly propertyOf?: (prop: string, component: ComponentOrigin) => string | undefined;
  /** Whether a prop is a whole style: for the element, for a state such as `_hover`, or for the page. */
  readonly styleOf?: (prop: string, component: ComponentOrigin) => 'nested' | 'global' | undefined;
}

/** How code gets at the theme that a library's provider hands down. */
export interface ThemeSupply {
  /** Libraries of one name share their provider. */
  readonly library: string;
  readonly modules: RegExp;
  readonly provider?: RegExp;
  /** Its hooks, each with the member of its result that is the theme; `''` for the result itself. */
  readonly hooks?: Readonly<Record<string, string>>;
  /** Whether what its hooks give is a ref, which a script reads through `.value`. */
  readonly givesRef?: boolean;
  /** Its functions that take a callback, each with the member of the first parameter that is the theme. */
  readonly callbacks?: Readonly<Record<string, string>>;
  /** If `styled` calls the functions among its styles with the props: the other tags that do. */
  readonly propsTags?: readonly string[];
  /** Whether it calls the functions in an `sx` prop with the theme. */
  readonly callsSx?: boolean;
  /** The members that are functions in every theme, whatever a project gives for them. */
  readonly functionMembers?: RegExp;
  readonly types?: ThemeTypes;
}

/** Gives the syntax of the libraries among some modules and packages, loading each on first use. */
export type FindSyntax = (
  modules: readonly string[],
  dependencies?: readonly string[],
) => Promise<readonly StackSyntax[]>;
