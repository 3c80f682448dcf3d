import type { Declaration, Role, ValuePart } from '../../src/engine/rule-api.js';

/** One literal, and the role by which it is judged. */
export interface Literal {
  readonly declaration: Declaration;
  readonly part: ValuePart;
  readonly role: Role;
}
