import type { TokenEdit } from '../read/carriers/edits.js';
import { parseStylesheet } from '../read/carriers/stylesheet.js';
import { indentAt, insertAfter } from './layout.js';
import { BY_HAND, Refusal } from './refusal.js';

const INLINE_THEME = /^@theme\s[^{]*\binline\b/;

export interface NewDeclaration {
  /** `--name`, `$name` or `@name`. */
  readonly name: string;
  readonly value: string;
  /** The second half, where the model is a `light-dark()`. */
  readonly darkValue?: string;
  /** Whether the block of some theme sets it too. */
  readonly isThemed?: boolean;
}

/** Declares a variable after the one whose name starts at an offset. */
export async function declareAfter(
  { file, text, offset }: { file: string; text: string; offset: number },
  { name, value, darkValue = value, isThemed }: NewDeclaration,
): Promise<TokenEdit> {
  const { root, code } = await parseStylesheet(file, text);
  let statement = '';
  root.walk(({ source, parent }) => {
    if (source?.start?.offset !== offset) return;
    statement = code.slice(offset, source.end?.offset);
    if (isThemed && parent?.type === 'atrule' && INLINE_THEME.test(parent.toString()))
      throw new Refusal(`in "@theme inline" its classes would not follow the themes. ${BY_HAND}`);
  });
  const model = statement.replace(/;\s*$/, '').trimEnd();
  const [head, blanks = ''] = /^[^\s:]+\s*:(\s*)/.exec(model) ?? [];
  if (head === undefined) throw new Refusal(`its neighbours are no declarations. ${BY_HAND}`);

  const isAligned = /^ {2,}$/.test(blanks) && indentAt(text, offset) !== undefined;
  const start = `${name}:${blanks === '' ? '' : ' '}`.padEnd(isAligned ? head.length : 0);
  const comma = blanks === '' ? ',' : ', ';
  const whole = darkValue === value ? value : `light-dark(${value}${comma}${darkValue})`;
  const flag = /\s?!default\b/.exec(model)?.[0] ?? '';
  return insertAfter(text, [offset, offset + model.length], ';', start + whole + flag);
}
