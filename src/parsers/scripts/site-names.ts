/** A name that makes a place a style. `sign` finds it in a script that is not parsed. */
export interface SiteName {
  readonly name: RegExp;
  readonly sign: RegExp;
}

/** The names by which a script's styles are told, apart from those of libraries. */
export const SITE_NAMES = {
  // Before another word, as in a comment, "style" is no attribute and no key.
  style: { name: /^style$/, sign: /[.<]\s*style\b|\bstyle\b(?!-|\s+\w)/ },
  nativeStyle: { name: /[a-z]Style$/, sign: /[a-z]Style\s*=/ },
  sx: { name: /^sx$|[a-z]Sx$/, sign: /[a-z]Sx\s*=|\bsx\b/ },
  type: {
    name: /\b(?:CSSProperties|CSSObject|CSS\.Properties|SxProps|(?:View|Text|Image)Style)\b(?!\s*\[['"])/,
    sign: /CSS(?:\.?Properties|Object)|SxProps|(?:View|Text|Image)Style/,
  },
  color: {
    name: /^(?:colou?r|fill|stroke|bg|bgcolor|background|[a-z]\w*Colou?r)$/,
    sign: /(?:[cC]olou?r|fill|stroke|bg|background)\s*=["'{]/,
  },
} as const satisfies Readonly<Record<string, SiteName>>;

/** The attributes that hold classes. These matter only where a class can name a value. */
export const CLASS_SITE: SiteName = {
  name: /^(?:class|classes|tw|classList|\w*[cC]lassNames?|\w+(?:Class|Classes|Cls))$/,
  sign: /(?:[cC]lass(?:es|List|Names?)?|Cls)\s*=/,
};

/** A text that may have a colour of Tailwind's, and is then worth a closer look wherever it stands. */
export const COLOR_CLASS_SIGN =
  /(?:^|["'`\s:])(?:\w+-)?(?:text|bg|border|ring|divide|fill|stroke|from|to)-(?:[a-z]+|\[#)/;
