import { membersOfKey } from '../../values/tailwind.js';
import type { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { preludesOf, type Block } from '../site.js';

const THEME_CALL =
  /(?<![\w.-])(?:--)?theme\(\s*(["']?)([\w.[\]-]+)(?=\s*(?:\/[^"')]*)?\1\s*[,)])/dg;

export function themeCall(path: string): string {
  return `theme('${path.replace(/\.(\d+\.\d+)$/, '[$1]')}')`;
}

/** Adds each `theme('colors.brand')` of a value as a use of its token. */
export function readThemeCalls(
  stream: NodeStream,
  value: Excerpt,
  { property, block }: { property: string; block: Block },
): void {
  const { tailwind } = stream.settings;
  if (!tailwind || !value.text.includes('theme(')) return;

  for (const match of value.text.matchAll(THEME_CALL)) {
    const path = (match[2] ?? '').replace(/\.?\[(.*?)\]/g, '.$1');
    const key = tailwind.byPath.get(path) ?? tailwind.byPath.get(`${path}.DEFAULT`);
    const range = match.indices?.[2];
    if (!key || !range) continue;
    const spell = ([, , , other = path]: readonly string[]): string => other;
    stream.add({
      type: 'TokenMember',
      members: membersOfKey(key),
      range: value.toFile(range),
      spell,
      property,
      preludes: preludesOf(block),
    });
  }
}
