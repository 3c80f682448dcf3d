const isBare = (value) => /^-?[\d.]+$/.test(String(value));
const near = (first, second) => Math.abs(first - second) < 0.0051;
const amountOf = Number.parseFloat;

/** The differences that are meant. docs/dialects.md gives the reason for each. */
const OF_VALUES = {
  'a zero length has a unit': ({ css }, { value }) =>
    /^0(?:px|rem)$/.test(css) && Number(value) === 0,
  'an asset is its address': ({ css }, { value }) => value === `url("${css}")`,
  'a line height of 6 or more is in pixels': ({ css }, { value }) =>
    css !== value && String(css).replace(/(^|\/)(\d+)px/, '$1$2') === String(value),
  'a rotation is in degrees': ({ css }, { value }) => isBare(value) && css === `${value}deg`,
  'a decoration has its name in CSS': ({ css }, { value }) =>
    css === 'line-through' && value === 'strike-through',
  'free text is not worked out': ({ type, css }, { value }) =>
    type === 'string' &&
    near(
      css.split(' / ').reduce((left, right) => left / right),
      value,
    ),
  'a time or an alpha is not rounded': ({ css }, { value }) =>
    /^\d+ms$/.test(css)
      ? near(amountOf(css) / 1000, amountOf(value))
      : /^#0{6}..$/.test(css) && near(`0x${css.slice(7)}` / 255, /([\d.]+)\)$/.exec(value)?.[1]),
  'a length keeps its unit and its other sides': ({ css }, { value }) =>
    /^[\d.]+px/.test(css) && value === `${amountOf(css)}rem`,
  'a translucent colour is modified too': ({ raw, extensions }) =>
    /^rgba\(\{/.test(raw) && extensions['studio.tokens']?.modify !== undefined,
};

export function reasonFor({ id, ours, theirs, ourValue, theirValue, isSameValue }, ourTokens) {
  if (!ours || !theirs) {
    const whole = ours ?? ourTokens.get(id.replace(/\.(?:weight|style)$/, ''));
    return / italic$/i.test(whole?.raw) ? 'a weight with a slant is one token' : undefined;
  }
  if (ours.variable.replace(/private-|minus-/, '') !== theirs.variable) return undefined;
  if (isSameValue) return 'names that would clash are kept apart';
  const reason = Object.keys(OF_VALUES).find((name) => OF_VALUES[name](ours, theirs));
  return (
    reason ??
    (ourValue !== null && theirValue === null ? "the tool's value is not valid CSS" : undefined)
  );
}
