import type { ValuePart } from '../values/parts.js';
import { BY_COLOR_SCHEME } from '../values/schemes.js';

/** How far from a colour its `light-dark(` is looked for. */
const REACH = 80;

/** Makes the second colour of each `light-dark()` the twin of the first, where it has just those two. */
export function withTwinsOfCalls(parts: readonly ValuePart[], source: string): ValuePart[] {
  return parts.map((light, index) => {
    const dark = parts[index + 1];
    if (light.scheme !== 'light' || dark?.scheme !== 'dark') return light;
    const [[start, end], [darkStart, darkEnd]] = [light.range, dark.range];
    const opening = /\blight-dark\(\s*$/i.exec(
      source.slice(Math.max(0, start - REACH), start),
    )?.[0];
    const closing = /^\s*\)/.exec(source.slice(darkEnd, darkEnd + REACH))?.[0];
    if (!opening || !closing || !/^[\s_]*,[\s_]*$/.test(source.slice(end, darkStart))) return light;

    const twin = {
      css: dark.text,
      value: dark.text,
      text: dark.text,
      range: dark.range,
      removals: [
        [start - opening.length, start],
        [end, darkEnd + closing.length],
      ] as const,
      switch: BY_COLOR_SCHEME,
    };
    return { ...light, twin };
  });
}
