import { isInstalled } from '../../../text/package-paths.js';
import type { ScriptReference, ScriptSource, TokenReferences } from '../../../values/references.js';
import { placesIn } from '../carriers/locations.js';
import { inTheme, type Definition } from '../definition.js';
import type { KnownPlace } from './setting.js';
import type { LibraryMember, LibraryTheme, LibraryToken, TokenHolder } from './theme-reader.js';

/** Turns a library's theme into definitions. `home` is the file that stands for the library. */
export function defineLibrary(theme: LibraryTheme, name: string, home: string): Definition[] {
  const { tokens, themeSelectors: hooks, replacesArbitraryClasses, isSetByScript } = theme;
  const atHome = placesIn(home, '')(0, 0);
  const sources = new Map<TokenHolder, ScriptSource>();

  const scriptReferenceOf = ({ of: holder, path: keys, unit }: LibraryMember): ScriptReference => {
    const source = sources.get(holder) ?? sourceOf(holder, name, home);
    sources.set(holder, source);
    return {
      from: source.file,
      object: holder.name,
      isDefault: false,
      members: [...source.path, ...keys],
      script: { source, unit },
    };
  };

  return tokens.flatMap((token) => {
    const { variable, sass, member, keys, classes, doubt, isExactOnly, isNeverOffered } = token;
    const { document = atHome.document, keys: at = atHome.keys } = (token.place ??
      {}) as Partial<KnownPlace>;
    const references: TokenReferences = {
      css: variable,
      scss: sass === undefined ? undefined : { variable: sass, file: document.file },
      js: member && scriptReferenceOf(member),
      library: {
        name,
        home,
        keys,
        classes,
        replacesArbitraryClasses,
        isSetByScript,
        doubt,
        isExactOnly,
        isNeverOffered,
      },
    };
    const base: Definition = {
      document,
      keys: at,
      path: pathOf(token),
      value: token.value,
      category: token.category,
      surface: token.surface,
      element: token.element,
      references,
      isStylesheetText: true,
      overrides: true,
      isInherited: document.file === home || isInstalled(document.file),
    };
    const others = Object.entries(token.themes ?? {}).flatMap(([other, value]) =>
      value === undefined || value === token.value
        ? []
        : { ...base, value, hooks, when: inTheme(other) },
    );
    return [base, ...others];
  });
}

function pathOf({ path: given, variable, sass, member }: LibraryToken): readonly string[] {
  const name = (variable ?? sass)?.replace(/^(?:--|\$)/, '');
  const found = given ?? (name === undefined ? member?.path : [name]);
  if (!found) throw new Error('a token has no path, no variable and no member.');
  return found;
}

function sourceOf(
  { name, from, holdsVariables }: TokenHolder,
  library: string,
  home: string,
): ScriptSource {
  return from === undefined
    ? { file: home, exports: [], path: [], library, alias: name, holdsVariables }
    : { file: from, exports: [name], path: [name], library, holdsVariables };
}
