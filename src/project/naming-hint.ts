import type { ResolvedConfig } from '../config/resolved-config.js';
import { textOrNothing } from '../config/text-file.js';
import { groupBy } from '../data/group-by.js';
import { variablesReadIn } from '../text/variable-reads.js';
import { splitWords } from '../text/words.js';
import { NAME_CASES } from '../tokens/names/name-case.js';
import { builtName, type VariableNaming } from '../tokens/names/naming.js';
import type { Token } from '../tokens/token.js';

/** Enough files to see how a project spells its variables, and few enough to read twice. */
const SAMPLE_SIZE = 100;
const MAY_READ_VARIABLES = /\.(?:[sp]?css|less|vue|svelte|astro)$/;

/** Fewer variables that end like tokens may be those of one component. */
const LEAST_MATCHES = 3;
const MAX_PREFIX_WORDS = 2;

/** A warning if the code reads the tokens under other names than those that fixes would write. */
export function findNamingHint(
  { tokens }: ResolvedConfig,
  files: readonly string[],
): string | undefined {
  if (![...tokens.variables()].some((name) => tokens.isAssumed(name))) return undefined;

  const read = sampleVariables(files);
  const strange = read.filter((name) => !tokens.variables().has(name));
  if (strange.length < LEAST_MATCHES) return undefined;

  const byLetters = new Map(
    tokens.all().flatMap((token) => {
      const name = token.references.css;
      const isAssumed = name !== undefined && tokens.isAssumed(name);
      return isAssumed ? [[lettersOf(token.path.join('')), { token, name }] as const] : [];
    }),
  );
  const matches = strange.flatMap((theirs) => {
    const words = splitWords(theirs);
    return Array.from({ length: MAX_PREFIX_WORDS + 1 }, (_, length) => {
      const own = byLetters.get(words.slice(length).join(''));
      const namings = own ? namingsThatGive(theirs, own.token, words.slice(0, length)) : [];
      return namings.map((naming) => ({
        theirs,
        ours: own?.name,
        setting: JSON.stringify(naming),
      }));
    }).flat();
  });

  const [best = []] = [...groupBy(matches, ({ setting }) => setting).values()].sort(
    (first, second) => second.length - first.length,
  );
  const [example] = best;
  const isUsual = best.length >= LEAST_MATCHES && best.length > read.length - strange.length;
  return example && isUsual
    ? `The code reads ${example.theirs} where a fix would write ${example.ours ?? ''}, and so for other tokens. To match it, set "references": { "css": ${example.setting} } in the config.`
    : undefined;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
}

function sampleVariables(files: readonly string[]): string[] {
  const sheets = files.filter((file) => MAY_READ_VARIABLES.test(file));
  const step = Math.ceil(sheets.length / SAMPLE_SIZE);
  const names = sheets
    .filter((_, index) => index % step === 0)
    .flatMap((file) => variablesReadIn(textOrNothing(file)));
  return [...new Set(names)];
}

function namingsThatGive(variable: string, token: Token, words: string[]): VariableNaming[] {
  const prefix = words.join('-') || undefined;
  return NAME_CASES.map((name) => ({ prefix, case: name === 'kebab' ? undefined : name })).filter(
    (naming) => builtName('css', naming, token.path) === variable,
  );
}
