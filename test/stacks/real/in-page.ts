// These functions are sent to the browser as text, so each has to stand alone.

/** Defines `inBytes`, which gives the colours of a computed value as 8 bits a channel. */
export function defineInBytes() {
  const known = new Map();
  const bytesOf = (color) => {
    const probe = document.head.appendChild(document.createElement('meta'));
    probe.style.color = `color(from ${color} srgb r g b / alpha)`;
    const [r, g, b, alpha = 1] = getComputedStyle(probe).color.match(/-?[\d.]+(?:e-\d+)?/g);
    probe.remove();
    return `rgba(${[r, g, b].map((channel) => Math.round(channel * 255))},${(+alpha).toFixed(2)})`;
  };
  globalThis.inBytes = (value) =>
    value.replace(/(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^)]*\)/g, (color) => {
      if (!known.has(color)) known.set(color, bytesOf(color));
      return known.get(color);
    });
}

/** Waits until the page has shown something, and has stopped moving. */
export async function settle() {
  const frame = () => new Promise(requestAnimationFrame);
  for (let waited = 0; waited < 120 && !document.querySelector('#root *'); waited++) await frame();
  await frame();
  await frame();
  for (const animation of document.getAnimations()) animation.cancel();
}

/** The computed styles of each element of the body, and of what it generates, as JSON. */
export function computedStyles() {
  const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
  const styles = [...document.querySelectorAll('html, body, body *:not(script, style)')].flatMap(
    (element, index) =>
      ['', '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === 'none') return [];
        const values = names.map((name) => globalThis.inBytes(style.getPropertyValue(name)));
        return [{ label: `${element.localName} ${index}${pseudo}`, values }];
      }),
  );
  return JSON.stringify({ names, styles });
}

/** A line for each token whose variable the page lacks or, if it has a `property`, gives another value. */
export function differingTokens({ tokens, within }) {
  const parent = document.querySelector(within);
  const computed = (property, value) => {
    const probe = parent.appendChild(document.createElement('div'));
    probe.style.cssText = `position: absolute; border-style: solid; ${property}: ${value}`;
    const result = getComputedStyle(probe).getPropertyValue(property);
    probe.remove();
    return globalThis.inBytes(result);
  };

  return tokens.flatMap(({ variable, css, property }) => {
    const real = getComputedStyle(parent).getPropertyValue(variable);
    if (real === '') return [`${variable} is not defined`];
    if (!property) return [];
    // A colour may be given as its channels alone.
    const [ours, theirs] = [css, real].map((value) =>
      [value, `rgb(${value})`].find((whole) => CSS.supports(property, whole)),
    );
    const isSame = ours && theirs && computed(property, ours) === computed(property, theirs);
    return isSame ? [] : [`${variable} is ${real}, not ${css}`];
  });
}
