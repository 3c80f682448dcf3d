import { isList, isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { isLength, isTime, parseQuantity, type Quantity } from '../../values/quantity.js';

const ANGLE_UNITS = new Set(['deg', 'grad', 'rad', 'turn']);
const RESOLUTION_UNITS = new Set(['dpi', 'dpcm', 'dppx', 'x']);
const PLATFORM_LENGTH_UNITS = new Set(['%', 'dp', 'dip', 'sp']);
const VALUE_KEYWORDS = new Set(['$ref', '$slots']);

/** What is wrong with one object inside a DTIF value, beyond what the schema can say. */
export function valueFaults(object: DataRecord): string[] {
  const checks = [
    reservedMember,
    componentCount,
    unit,
    calculation,
    stopOrder,
    pathTimes,
    rotationAxis,
  ];
  return checks.flatMap((check) => check(object) ?? []);
}

function kindOfUnit(quantity: Quantity): string | undefined {
  if (isLength(quantity) || PLATFORM_LENGTH_UNITS.has(quantity.unit)) return 'length';
  if (ANGLE_UNITS.has(quantity.unit)) return 'angle';
  if (RESOLUTION_UNITS.has(quantity.unit)) return 'resolution';
  return isTime(quantity) ? 'time' : undefined;
}

function reservedMember(object: DataRecord): string | undefined {
  // The slots of a component are tokens, with the members of one.
  const reserved =
    '$type' in object
      ? undefined
      : Object.keys(object).find((key) => key.startsWith('$') && !VALUE_KEYWORDS.has(key));
  return reserved && `${reserved} is reserved: inside a value, no other name may start with $.`;
}

function componentCount({ colorSpace, components }: DataRecord): string | undefined {
  const isStandard = typeof colorSpace === 'string' && /^[a-z][a-z\d-]*$/.test(colorSpace);
  const isWrong =
    isStandard && isList(components) && components.length !== 3 && components.length !== 4;
  return isWrong
    ? `A colour in ${colorSpace} has three components, and perhaps an alpha.`
    : undefined;
}

function unit({ dimensionType, unit: name }: DataRecord): string | undefined {
  if (typeof dimensionType !== 'string' || dimensionType === 'custom' || typeof name !== 'string')
    return undefined;
  const kind = kindOfUnit({ amount: 1, unit: name.toLowerCase() });
  return kind === dimensionType ? undefined : `"${name}" is not a unit of ${dimensionType}.`;
}

function calculation({ fn, parameters }: DataRecord): string | undefined {
  if (!isList(parameters) || (fn !== 'calc' && fn !== 'clamp')) return undefined;
  const quantities = parameters.map((item) =>
    parseQuantity(isRecord(item) ? `${String(item.value)}${String(item.unit)}` : String(item)),
  );
  const kinds = new Set(quantities.flatMap((quantity) => (quantity && kindOfUnit(quantity)) ?? []));
  const isSum = !parameters.includes('*') && !parameters.includes('/');
  if (kinds.size > 1 && isSum) return `${fn}() mixes ${[...kinds].join(' and ')}.`;

  const [least, , most] = quantities;
  const isReversed =
    fn === 'clamp' && least && least.unit === most?.unit && least.amount > most.amount;
  return isReversed ? 'The minimum of clamp() is above its maximum.' : undefined;
}

function numbersOf(list: unknown, key: string): number[] {
  return (isList(list) ? list : [])
    .map((item) => memberOf(item, key))
    .filter((item) => typeof item === 'number');
}

function descends(numbers: readonly number[]): boolean {
  return numbers.some((number, index) => number < (numbers[index - 1] ?? number));
}

function stopOrder({ stops }: DataRecord): string | undefined {
  return descends(numbersOf(stops, 'position'))
    ? 'The stops of a gradient must be in order of position.'
    : undefined;
}

function pathTimes({ points }: DataRecord): string | undefined {
  const times = numbersOf(points, 'time');
  const isWrong = times.length > 0 && (times[0] !== 0 || times.at(-1) !== 1 || descends(times));
  return isWrong ? 'The times of a motion path must rise from 0 to 1.' : undefined;
}

function rotationAxis({ axis, angle }: DataRecord): string | undefined {
  if (!isRecord(axis) || angle === undefined) return undefined;
  const components = [axis.x, axis.y, axis.z];
  const isWrong =
    components.includes(undefined) || components.every((component) => component === 0);
  return isWrong ? 'The axis of a rotation needs x, y and z, and they cannot all be 0.' : undefined;
}
