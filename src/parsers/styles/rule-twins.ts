import { groupBy } from '../../data/group-by.js';
import type { Range } from '../../text/range.js';
import type { ValuePart } from '../../values/parts.js';
import { generalRole } from '../../values/roles.js';
import { schemeOf, switchOf, type Twin } from '../../values/schemes.js';
import { hooksOf, resolveNesting } from '../../values/selectors.js';
import type { ParsedDeclaration } from '../nodes.js';
import { blocksAround, preludesOf } from '../site.js';

/** A declaration that paints, with what it applies to in any colour scheme. */
interface Paint {
  readonly declaration: ParsedDeclaration;
  readonly color: ValuePart | undefined;
  readonly isDark: boolean;
  /** Its conditions and selectors, without those for the scheme, and its property without `-color`. */
  readonly target: string;
  readonly property: string;
  /** The classes and tags of the elements that it styles. */
  readonly subjects: readonly string[];
}

const PAINTS = /^(?:color|fill|stroke|(?:background|outline|border(?:-[a-z]+)?)(?:-color)?)$/;

/** Gives a colour its twin, where a rule for the dark scheme sets it anew on the same elements. */
export function withTwinsOfRules(
  declarations: readonly ParsedDeclaration[],
  source: string,
): readonly ParsedDeclaration[] {
  if (!declarations.some(({ parts }) => parts.some(({ scheme }) => scheme === 'dark')))
    return declarations;
  const paints = declarations.filter(({ property }) => PAINTS.test(property)).map(toPaint);
  const byTarget = groupBy(paints, ({ target }) => target);

  const twinned = new Map<ParsedDeclaration, ParsedDeclaration>();
  for (const [light, dark, third] of byTarget.values()) {
    if (!light?.color || !dark?.color || third || light.isDark || !dark.isDark) continue;
    if (!differOnlyInColor(light, dark, source)) continue;
    const rivals = paints.filter(
      (other) =>
        other !== light &&
        !other.isDark &&
        other.property === light.property &&
        other.subjects.some((subject) => light.subjects.includes(subject)) &&
        !byTarget.get(other.target)?.some(({ isDark }) => isDark),
    );
    const twin: Twin = {
      css: dark.color.text,
      value: dark.color.text,
      text: dark.color.text,
      range: dark.color.range,
      removals: [removalOf(dark.declaration, source)],
      switch: switchOf(preludesOf(dark.declaration.sites[0].block)),
      rival: rivals.some(({ color }) => color)
        ? 'literal'
        : rivals.length > 0
          ? 'token'
          : undefined,
    };
    const parts = light.declaration.parts.map((part) =>
      part === light.color ? { ...part, twin } : part,
    );
    twinned.set(light.declaration, { ...light.declaration, parts });
  }
  return declarations.map((declaration) => twinned.get(declaration) ?? declaration);
}

function toPaint(declaration: ParsedDeclaration): Paint {
  const preludes = preludesOf(declaration.sites[0].block);
  const [color, other] = declaration.parts.filter(({ role }) => generalRole(role) === 'colors');
  const conditions = preludes.filter(
    (prelude) =>
      prelude.startsWith('@') && !/^@media\s*\(\s*prefers-color-scheme[^()]*\)$/.test(prelude),
  );
  const selectors = resolveNesting(preludes).map(withoutScheme);
  const property = declaration.property.replace(/-color$/, '');
  const isPlain =
    color && !other && color.fallbackOf.length === 0 && declaration.references.length === 0;
  return {
    declaration,
    color: isPlain ? color : undefined,
    isDark: schemeOf(preludes) === 'dark',
    target: [...conditions, selectors.join(), property].join('\n'),
    property,
    subjects: selectors.flatMap((selector) => {
      const last = selector.split(/[\s>+~]+/).at(-1) ?? '';
      return [...hooksOf(last), ...(/^[a-z][\w-]*/.exec(last) ?? [])];
    }),
  };
}

/** `.card` for `html.dark .card`. */
function withoutScheme(selector: string): string {
  const [, first = '', rest = ''] = /^(\S+)\s+(?![>+~])(.*)$/s.exec(selector) ?? [];
  return hooksOf(first).length === 1 && schemeOf([first]) === 'dark' ? rest : selector;
}

/** The dark one may be the longhand for the colour alone. */
function differOnlyInColor(light: Paint, dark: Paint, source: string): boolean {
  const [ownRest, darkRest] = [light, dark].map(({ declaration: { value, range }, color }) => {
    const flag = /^\s*!/.test(source.slice(range[1], range[1] + 4)) ? '!' : '';
    return value.replace(color?.text ?? '', '').trim() + flag;
  });
  if (light.declaration.property === dark.declaration.property) return ownRest === darkRest;
  return dark.declaration.property.endsWith('-color') && darkRest === '' && !ownRest?.endsWith('!');
}

/** The declaration, and each block that would be empty without it. */
function removalOf({ propertyStart, range, sites }: ParsedDeclaration, source: string): Range {
  const skipBack = (offset: number): number => source.slice(0, offset).trimEnd().length;
  let start = skipBack(propertyStart ?? range[0]);
  let end = range[1] + (/^[^;}]*;|^\s*!\s*important/.exec(source.slice(range[1]))?.[0].length ?? 0);

  for (const { prelude, isRule } of blocksAround(sites[0].block).reverse()) {
    const closing = /^\s*\}/.exec(source.slice(end))?.[0];
    const preludeEnd = skipBack(start - 1);
    const isEmptied = isRule && closing && source[start - 1] === '{';
    if (!isEmptied || !source.slice(0, preludeEnd).endsWith(prelude.trim())) break;
    start = skipBack(preludeEnd - prelude.trim().length);
    end += closing.length;
  }
  return [start, end];
}
