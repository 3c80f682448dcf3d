/** The name of a function that makes a theme of its arguments. */
export const THEME_MAKER =
  /^(?:\w+_)?(?:create(?:Mui|Mantine)?Theme|extend(?:Base)?Theme|makeTheme)$/;

/** A call of one of those that only libraries have. */
export const MAKES_THEME = /\b(?:create(?:Mui|Mantine)?|extend)Theme\s*\(/;
