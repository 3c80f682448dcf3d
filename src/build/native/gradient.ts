import { parseColor } from '../../values/color.js';
import { gradientMembersOf } from '../../values/composite-members.js';
import { parseQuantity, roundAmount } from '../../values/quantity.js';
import { required, type NativeGradient, type Point } from './model.js';

const DEGREES_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
]);

const SIDES: ReadonlyMap<string, Partial<Point>> = new Map([
  ['left', { x: 0 }],
  ['right', { x: 1 }],
  ['top', { y: 0 }],
  ['bottom', { y: 1 }],
]);

const MIDDLE: Point = { x: 0.5, y: 0.5 };

export function toNativeGradient(css: string): NativeGradient {
  const { kind, geometry, stops } = required(gradientMembersOf(css));
  const shape = kind as NativeGradient['shape'];
  const positions = spreadOut(
    stops.map(({ position }) => (position === undefined ? undefined : toShare(position))),
  );
  return {
    shape,
    angle: roundAmount(angleOf(geometry) ?? (shape === 'linear' ? 180 : 0)),
    center: geometry.includes('at') ? pointOf(geometry.slice(geometry.indexOf('at') + 1)) : MIDDLE,
    stops: stops.map(({ color }, index) => ({
      color: required(parseColor(color)),
      position: positions[index] ?? 0,
    })),
  };
}

function degreesOf(text: string): number | undefined {
  const quantity = parseQuantity(text);
  const factor = DEGREES_PER_UNIT.get(quantity?.unit ?? '');
  return quantity && factor && quantity.amount * factor;
}

function angleOf(geometry: readonly string[]): number | undefined {
  if (geometry[0] !== 'to') return geometry.map(degreesOf).find((angle) => angle !== undefined);
  const { x, y } = pointOf(geometry.slice(1));
  return ((Math.atan2(x - MIDDLE.x, MIDDLE.y - y) * 180) / Math.PI + 360) % 360;
}

function pointOf(words: readonly string[]): Point {
  return words.reduce<Point>((point, word, index) => {
    if (word === 'center') return point;
    return { ...point, ...(SIDES.get(word) ?? { [index === 0 ? 'x' : 'y']: toShare(word) }) };
  }, MIDDLE);
}

function toShare(text: string): number {
  const { amount, unit } = required(parseQuantity(text));
  return roundAmount(unit === '%' || amount === 0 ? amount / 100 : required(degreesOf(text)) / 360);
}

/** Stops with no position lie evenly between their neighbours, as in CSS. */
function spreadOut(given: readonly (number | undefined)[]): number[] {
  const last = given.length - 1;
  const positions = [given[0] ?? 0];
  for (let index = 1; index <= last; index++) {
    const previous = positions[index - 1] ?? 0;
    const nextGiven = given.findIndex((position, at) => at >= index && position !== undefined);
    const [end, target] = nextGiven < 0 ? [last, 1] : [nextGiven, given[nextGiven] ?? 1];
    positions.push(
      roundAmount(Math.max(previous, previous + (target - previous) / (end - index + 1))),
    );
  }
  return positions;
}
