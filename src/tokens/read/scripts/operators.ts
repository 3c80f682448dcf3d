import { scalar, truthOf, UNKNOWN, type Scalar, type StaticValue } from './static-value.js';

type Operation = (left: Scalar['value'], right: Scalar['value']) => Scalar['value'];

/** Text that doubles at each step would fill the memory. */
const MAX_TEXT = 100_000;

const numeric =
  (compute: (left: number, right: number) => number | boolean): Operation =>
  (left, right) =>
    compute(Number(left), Number(right));

const isSame: Operation = (left, right) => left === right;
const isAlike: Operation = (left, right) => (left ?? null) === (right ?? null);

const BINARY: Readonly<Record<string, Operation>> = {
  '+': (left, right) =>
    typeof left === 'number' && typeof right === 'number'
      ? left + right
      : String(left) + String(right),
  '-': numeric((left, right) => left - right),
  '*': numeric((left, right) => left * right),
  '/': numeric((left, right) => left / right),
  '**': numeric((left, right) => left ** right),
  '<': numeric((left, right) => left < right),
  '>': numeric((left, right) => left > right),
  '<=': numeric((left, right) => left <= right),
  '>=': numeric((left, right) => left >= right),
  '===': isSame,
  '==': isAlike,
  '!==': (left, right) => !isSame(left, right),
  '!=': (left, right) => !isAlike(left, right),
};

export function applyBinary(operator: string, left: StaticValue, right: StaticValue): StaticValue {
  if (operator === 'in' && left.kind === 'scalar' && right.kind === 'group') {
    const isThere = right.members.has(String(left.value));
    return isThere || !(right.isOpen || right.madeBy) ? scalar(isThere) : UNKNOWN;
  }
  // An object is never the same as a text, a number or nothing.
  if (/^[=!]==$/.test(operator) && left.kind === 'group' && right.kind === 'scalar')
    return scalar(operator === '!==');

  const operation = BINARY[operator];
  if (!operation || left.kind !== 'scalar' || right.kind !== 'scalar') return UNKNOWN;
  const result = operation(left.value, right.value);
  return String(result).length > MAX_TEXT ? UNKNOWN : scalar(result, left, right);
}

export function applyUnary(operator: string, operand: StaticValue): StaticValue {
  if (operator === 'typeof' && operand.kind !== 'unknown') {
    if (operand.kind === 'scalar') return scalar(typeof operand.value, operand);
    return scalar(operand.kind === 'group' ? 'object' : 'function');
  }
  const truth = truthOf(operand);
  if (operator === '!' && truth !== undefined) return scalar(!truth);
  return operator === '-' || operator === '+' ? applyBinary(operator, scalar(0), operand) : UNKNOWN;
}

/** The pieces as one text, as a template joins them. */
export function concatenate(pieces: readonly StaticValue[]): StaticValue {
  return pieces.reduce((text, piece) => applyBinary('+', text, piece), scalar(''));
}
