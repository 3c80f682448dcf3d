import type { Range } from '../../text/range.js';
import { utilitiesNamed } from '../classes/utilities.js';
import { regionAt } from './region.js';

/** What is being typed at a place. It is read from the text before it, since half-typed code does not parse. */
export interface Typing {
  /** The word at the place, with what stands after the place too. */
  readonly range: Range;
  /** The part of it before the place. */
  readonly typed: string;
  /**
   * `name` is inside `var(`, `member` a path of a script's object, `variable` one of Sass or Less,
   * and `value` any other place in a value.
   */
  readonly kind: 'name' | 'member' | 'variable' | 'value';
  /** Whether the call around a name has its closing bracket. */
  readonly isClosed: boolean;
  /** Whether it is in a class, where no space may stand. */
  readonly isInClass: boolean;
  /** Whether Sass, Less or Stylus compiles it. */
  readonly isPreprocessed: boolean;
  /** The properties that the value may be for. */
  readonly properties: readonly string[];
  /** The selectors and the names around it, from the outermost inwards. */
  readonly preludes: readonly string[];
}

const LOOK_BEHIND = 400;
const MAX_PRELUDES = 4;

const WORD_START = /(?:[$@]?[\p{L}\p{N}_-]*)$/u;
const WORD_END = /^[\p{L}\p{N}_-]*/u;
const MEMBERS = /(?<![\w$.])[A-Za-z_$][\w$]*(?:\.[\w$]*)+$/;
const INTERPOLATION = /[$#@]\{[^{}]*\}/g;

const DECLARATION = /([\w-]+)['"]?\s*:([^:;{}]*)$/;
/** `style:color="`, `[style.color]="'` and `color="`. */
const ATTRIBUTE = /([\w-]+)\]?=\{?(["'`][^"<>=:;]*)$/;
const UTILITY = /(?<![\w-])-?([a-z][a-z-]*)-[[(][^\s\]]*$/;

export function typingAt(file: string, text: string, offset: number): Typing | undefined {
  const region = regionAt(file, text, offset);
  const near = text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  const rest = text.slice(offset, offset + LOOK_BEHIND);
  const isStyles = region === 'css' || region === 'preprocessor';
  if (near.lastIndexOf('/*') > near.lastIndexOf('*/') && isStyles) return undefined;

  const members = isStyles ? undefined : MEMBERS.exec(near)?.[0];
  const typed = members ?? WORD_START.exec(near)?.[0] ?? '';
  const after = WORD_END.exec(rest)?.[0] ?? '';
  const before = near.slice(0, near.length - typed.length).replace(INTERPOLATION, '_');

  const utility = isStyles && !before.includes('@apply') ? undefined : UTILITY.exec(before)?.[1];
  const [, name, value = ''] =
    (isStyles ? null : ATTRIBUTE.exec(before)) ??
    DECLARATION.exec(before.replace(/\$\{[^{}]*$/, '')) ??
    [];
  const isName = /\bvar\(\s*$/.test(before) || (utility !== undefined && before.endsWith('-('));
  const isInValue =
    utility !== undefined || (name !== undefined && isOpen(value, region === 'script' && !members));
  if (!isName && !isInValue) return undefined;

  const isVariable = region === 'preprocessor' && /^[$@]/.test(typed);
  const properties = utility
    ? utilitiesNamed(utility).map(({ property }) => property)
    : isInValue
      ? [toProperty(name ?? '')]
      : [];
  return {
    range: [offset - typed.length, offset + after.length],
    typed,
    kind: isName ? 'name' : members ? 'member' : isVariable ? 'variable' : 'value',
    isClosed: /^\s*[),]/.test(rest.slice(after.length)),
    isInClass: utility !== undefined,
    isPreprocessed: region === 'preprocessor',
    properties,
    preludes: preludesBefore(
      text.slice(0, offset).replace(INTERPOLATION, '_'),
      /\.(?:sass|styl)$/i.test(file),
    ),
  };
}

/** Whether a value goes on. In a script that takes an open string, or `color: ` in a type would count. */
function isOpen(value: string, needsString: boolean): boolean {
  const outsideStrings = value.replace(/"[^"\n]*"|'[^'\n]*'/g, '_');
  const isEnded = /[^\s,(]\s*\n/.test(outsideStrings) || /^\s*_\s*,/.test(outsideStrings);
  const isInString = /["'`]/.test(outsideStrings);
  return !isEnded && (isInString || !needsString) && !/^[^"']*["'][^"']*>/.test(outsideStrings);
}

function toProperty(name: string): string {
  return name.startsWith('--') ? name : name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
}

function preludesBefore(before: string, isIndented: boolean): string[] {
  const preludes: string[] = [];
  if (isIndented) {
    let indent = Infinity;
    for (const line of before.split('\n').reverse()) {
      const own = line.search(/\S/);
      if (own < 0 || own >= indent) continue;
      if (indent !== Infinity) preludes.unshift(line.trim());
      indent = own;
    }
    return preludes;
  }

  let depth = 0;
  for (let index = before.length - 1; index >= 0 && preludes.length < MAX_PRELUDES; index--) {
    if (before[index] === '}') depth += 1;
    if (before[index] !== '{' || depth-- > 0) continue;
    depth = 0;
    const head = before.slice(Math.max(0, index - LOOK_BEHIND), index).trimEnd();
    preludes.unshift(/[^;{}\n]*$/.exec(head)?.[0].trim() ?? '');
  }
  // A styled component has no braces, and a tag's attribute none around it.
  const owner = /(?:const (\w+) =[^`;]*`[^`]*|<([\w.-]+(?:\s[^<>]*)?))$/.exec(
    before.slice(-5 * LOOK_BEHIND),
  );
  return owner
    ? [`.${(owner[1] ?? owner[2] ?? '').replace(/\bstyle\b.*/s, '')}`, ...preludes]
    : preludes;
}
