import { didYouMean } from '../../text/spelling.js';
import { TokenSourceError } from '../token.js';

/** Those among some themes that a name such as `dark+compact` turns on. */
export function parseTheme(theme: string, themes: readonly string[]): string[] {
  if (themes.includes(theme)) return [theme];
  return theme.split(/\s*[+,]\s*/).map((given) => {
    const [, context = given] = given.split(/[:=]/);
    const known = [given.replace('=', ':'), context].flatMap((name) =>
      themes.filter((candidate) => candidate.toLowerCase() === name.toLowerCase()),
    );
    if (known[0] !== undefined) return known[0];
    throw new TokenSourceError(
      `There is no theme "${given}".${didYouMean(given, themes)} The themes are: ${themes.join(', ')}.`,
    );
  });
}
