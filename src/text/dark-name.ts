const DARK = / (?<! (?:no|non|not|without) )dark(?:er|est|mode|theme)? /;

/** Whether a theme, a set or a file is named as dark, which `no-dark-mode` is not. */
export function isNamedDark(name: string): boolean {
  const words = name.replace(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return DARK.test(` ${words} `);
}
