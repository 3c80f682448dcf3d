import { isList, isRecord } from '../../data/records.js';
import { toCommentText } from '../../values/css-text.js';

/** An object to print, whose members may have a comment. */
export class Tree {
  readonly members = new Map<string, { readonly value: unknown; readonly note?: string }>();

  set([key = '', ...rest]: readonly string[], value: unknown, note?: string): void {
    if (rest.length === 0) {
      this.members.set(key, { value, note });
      return;
    }
    const existing = this.members.get(key)?.value;
    const branch = existing instanceof Tree ? existing : new Tree();
    this.members.set(key, { value: branch });
    branch.set(rest, value, note);
  }
}

/** Stands in a tree for the name of another constant. */
export class Identifier {
  constructor(readonly name: string) {}
}

/** Whether to print a value, or the type that `as const` would give it. */
export type Form = 'value' | 'type';

export function printData(data: unknown, form: Form, indent = ''): string {
  if (data instanceof Identifier) return form === 'type' ? `typeof ${data.name}` : data.name;
  if (isList(data)) {
    const items = data.map((item) => printData(item, form, indent)).join(', ');
    return `${form === 'type' ? 'readonly ' : ''}[${items}]`;
  }
  if (!isRecord(data)) return JSON.stringify(data ?? null);

  const members: Tree['members'] =
    data instanceof Tree
      ? data.members
      : new Map(Object.entries(data).map(([key, value]) => [key, { value }]));
  const inner = `${indent}  `;
  const lines = Array.from(members, ([key, { value, note }]) => {
    const comment = note ? `${inner}/** ${toCommentText(note)} */\n` : '';
    const member = `${printKey(key, form)}: ${printData(value, form, inner)}`;
    return `${comment}${inner}${form === 'type' ? `readonly ${member};` : `${member},`}\n`;
  });
  return lines.length === 0 ? '{}' : `{\n${lines.join('')}${indent}}`;
}

function printKey(key: string, form: Form): string {
  // Written plainly, this key would set the prototype of the object.
  if (key === '__proto__' && form === 'value') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}
