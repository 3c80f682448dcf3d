import type { Declaration, Role, ValuePart } from '../../src/engine/rule-api.js';

/** One literal, and the role by which it is judged. */
export interface Literal {
  readonly declaration: Declaration;
  readonly part: ValuePart;
  readonly role: Role;
  /** If it is a class of a palette: `text-zinc-400`, and its key `zinc-400`. */
  readonly palette?: { readonly className: string; readonly key: string };
}
