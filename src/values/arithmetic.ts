import { parseQuantity, roundAmount, type Quantity } from './quantity.js';

const PIECE = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[a-z]+|%)?)|([a-z]+)?(\()|([-+*/^),]))/giy;
const MAX_PIECES = 500;

const FUNCTIONS: ReadonlyMap<string, (...amounts: number[]) => number> = new Map([
  ['', (amount = NaN) => amount],
  ['calc', (amount = NaN) => amount],
  ['round', Math.round],
  ['roundto', (amount = NaN, decimals = 0) => roundAmount(amount, decimals)],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['abs', Math.abs],
  ['sqrt', Math.sqrt],
  ['pow', Math.pow],
  ['min', Math.min],
  ['max', Math.max],
]);

class NotArithmetic extends Error {}

/**
 * Works out an expression such as `4px * 3 + 2`. Gives nothing for any other text, and for units
 * that only a browser can combine.
 */
export function evaluate(expression: string): string | undefined {
  const matches = [...expression.trim().matchAll(PIECE)];
  const length = matches.reduce((sum, [text]) => sum + text.length, 0);
  if (length !== expression.trim().length || matches.length > MAX_PIECES) return undefined;
  // As in CSS, `8px -4px` is a list of two.
  if (/[\w%)]\s+-[\d.]/.test(expression)) return undefined;

  try {
    const pieces = matches.map(([text]) => text.trim().toLowerCase());
    const { amount, unit } = new Evaluator(pieces).whole();
    return Number.isFinite(amount) ? `${String(roundAmount(amount))}${unit}` : undefined;
  } catch (error) {
    if (error instanceof NotArithmetic || error instanceof RangeError) return undefined;
    throw error;
  }
}

class Evaluator {
  private index = 0;

  constructor(private readonly pieces: readonly string[]) {}

  whole(): Quantity {
    const result = this.sum();
    if (this.index < this.pieces.length) throw new NotArithmetic();
    return result;
  }

  private take(...operators: string[]): string | undefined {
    const piece = this.pieces[this.index];
    if (piece === undefined || !operators.includes(piece)) return undefined;
    this.index += 1;
    return piece;
  }

  private sum(): Quantity {
    let left = this.product();
    for (let sign = this.take('+', '-'); sign; sign = this.take('+', '-')) {
      const right = this.product();
      const amount = left.amount + (sign === '+' ? right.amount : -right.amount);
      left = { amount, unit: sharedUnit([left, right]) };
    }
    return left;
  }

  private product(): Quantity {
    let left = this.power();
    for (let operator = this.take('*', '/'); operator; operator = this.take('*', '/')) {
      const right = this.power();
      const unit = sharedUnit([left, right]);
      left =
        operator === '*'
          ? { amount: left.amount * right.amount, unit }
          : { amount: left.amount / right.amount, unit: left.unit === right.unit ? '' : unit };
    }
    return left;
  }

  private power(): Quantity {
    const sign = this.take('-', '+');
    if (sign) {
      const { amount, unit } = this.power();
      return { amount: sign === '-' ? -amount : amount, unit };
    }
    const base = this.operand();
    return this.take('^') ? { ...base, amount: base.amount ** this.power().amount } : base;
  }

  private operand(): Quantity {
    const piece = this.pieces[this.index++] ?? '';
    const quantity = parseQuantity(piece);
    if (quantity) return quantity;

    const apply = piece.endsWith('(') ? FUNCTIONS.get(piece.slice(0, -1)) : undefined;
    if (!apply) throw new NotArithmetic();
    const args = [this.sum()];
    while (this.take(',')) args.push(this.sum());
    if (!this.take(')')) throw new NotArithmetic();
    return { amount: apply(...args.map(({ amount }) => amount)), unit: sharedUnit(args) };
  }
}

function sharedUnit(quantities: readonly Quantity[]): string {
  const [unit = '', ...others] = new Set(quantities.map((item) => item.unit).filter(Boolean));
  if (others.length > 0) throw new NotArithmetic();
  return unit;
}
