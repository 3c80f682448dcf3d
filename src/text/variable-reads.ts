/** The custom properties that a text reads, whatever its language. */
export function variablesReadIn(text: string): string[] {
  return Array.from(text.matchAll(/\bvar\(\s*(--[\w-]+)/g), ([, name = '']) => name);
}
