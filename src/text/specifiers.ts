const SPECIFIER =
  /(?:(?:\bfrom|\brequire\s*\()[^'"`;]{0,200}['"`]([^'"`\s]+)['"`]|@jsxImportSource\s+(\S+))/g;

/** The modules that a script's text imports from. A word in a comment may pass for one. */
export function specifiersIn(code: string): string[] {
  return Array.from(code.matchAll(SPECIFIER), ([, quoted, pragma]) => quoted ?? pragma ?? '');
}
