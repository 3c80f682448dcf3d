/* global document, getComputedStyle, CSS */

const BY_TYPE = {
  color: 'color',
  gradient: 'background-image',
  dimension: 'margin',
  duration: 'transition-duration',
  cubicBezier: 'transition-timing-function',
  fontFamily: 'font-family',
  fontWeight: 'font-weight',
  shadow: 'box-shadow',
  border: 'border',
  strokeStyle: 'border-style',
  transition: 'transition',
  typography: 'font',
  opacity: 'opacity',
};

const BY_CATEGORY = {
  lineHeights: 'line-height',
  letterSpacings: 'letter-spacing',
  fontSizes: 'font-size',
  borderRadius: 'border-radius',
};

/** The property that a token is for, if its type tells. */
export function propertyOf({ type, category }) {
  return BY_CATEGORY[category] ?? BY_TYPE[type];
}

/** Runs in the browser: what each value comes to in its property, or `null` if it is dropped. */
export function compute(items) {
  const probe = document.body.appendChild(document.createElement('p'));
  const inSrgb = (text) => `color(from ${text} srgb r g b / alpha)`;

  return items.map(({ property, value }) => {
    if (typeof value !== 'string' && typeof value !== 'number') return null;
    const text = String(value);
    if (!property) return text;
    if (!CSS.supports(property, text)) return null;

    // A length may stand in a sum, where a bare 0 is no length.
    const isLength = property === 'margin' && /^[-\d.]+\w*$/.test(text);
    if (isLength && !CSS.supports(property, `calc(${text} + 1px)`)) return null;

    probe.style.cssText = '';
    probe.style.setProperty(
      property,
      property === 'color' && /^[#\w]+(\(|$)/.test(text) && !/^(inherit|var)/.test(text)
        ? inSrgb(text)
        : text,
    );
    return getComputedStyle(probe).getPropertyValue(property) || text;
  });
}

const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g;

/** Whether two computed values agree: colours at 8 bits a channel, other numbers to 2 decimals. */
export function agree(first, second) {
  if (first.replace(NUMBER, '') !== second.replace(NUMBER, '')) return false;
  const isColor = first.startsWith('color(');
  const numbersOf = (text) =>
    (text.match(NUMBER) ?? []).map((item) =>
      isColor ? Math.min(1, Math.max(0, item)) : Number(item),
    );
  const others = numbersOf(second);
  return numbersOf(first).every(
    (number, index) => Math.abs(number - others[index]) <= (isColor ? 0.6 / 255 : 0.005),
  );
}
