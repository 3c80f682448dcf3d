import { createTokenHost } from '../config/tokens/token-host.js';
import { isInstalled } from '../text/package-paths.js';
import { splitWords } from '../text/words.js';
import { isScript } from '../tokens/read/carriers/open.js';
import { locationOf, type Definition } from '../tokens/read/definition.js';
import { readSources } from '../tokens/read/read-sources.js';
import { MAKES_THEME } from '../tokens/read/scripts/theme-makers.js';
import { roleOfType } from '../tokens/resolve/value-key.js';
import type { Token } from '../tokens/token.js';
import { measure } from '../values/measure.js';
import type { Subject } from './check.js';
import type { Override } from './overrides.js';

/**
 * A library's stylesheet has its default values, and at run time the library sets the variables anew
 * from the project's theme. It names them after the members: `radius.lg` is `--kit-radius-lg`.
 */
export async function findThemeOverrides({ config, code }: Subject): Promise<Override[]> {
  const { tokens, directory } = config;
  const defaults = tokens
    .all()
    .filter(
      ({ variable, source, references }) =>
        !references.library && variable !== null && isInstalled(source.file),
    )
    .map((token) => ({ token, words: new Set(wordsIn(token.variable ?? '')) }));
  const scripts =
    defaults.length > 0
      ? code.filter(({ file, text }) => isScript(file) && MAKES_THEME.test(text))
      : [];

  const members: Definition[] = [];
  for (const { file } of scripts) {
    const theme = await readSources(
      [{ documents: [{ script: file }], layer: '' }],
      createTokenHost(directory),
    ).catch(() => undefined);
    members.push(...(theme ? [...theme.definitions, ...theme.placeholders] : []));
  }

  const keyOf = ({ type }: Token, css: unknown): string | undefined =>
    typeof css === 'string'
      ? (measure(roleOfType(type), css, tokens.remSize)?.key ?? css)
      : undefined;
  return members
    .filter(({ when, references }) => !when && references?.js?.script?.source.path.length === 0)
    .flatMap((member) => {
      const words = wordsIn(member.path.slice(-2).join(' '));
      const { file, line } = locationOf(member);
      return defaults
        .filter((item) => words.every((word) => item.words.has(word)))
        .filter(({ token }) => keyOf(token, member.value) !== keyOf(token, token.css))
        .map(({ token }) => ({ file, line, property: token.variable ?? '' }));
    });
}

/** `fontSizes` is `font-size` in a variable. */
function wordsIn(name: string): string[] {
  return splitWords(name).map((word) => (word.length > 3 ? word.replace(/s$/, '') : word));
}
