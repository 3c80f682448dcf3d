import { isStylesheet, type TokenHost } from '../tokens/read/carriers/open.js';
import { parseStylesheet } from '../tokens/read/carriers/stylesheet.js';
import { BROWSER_FONT_SIZE, roundAmount } from '../values/quantity.js';
import type { ProjectFile } from '../setup/inventory.js';

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  pt: 4 / 3,
  em: BROWSER_FONT_SIZE,
  rem: BROWSER_FONT_SIZE,
  '%': BROWSER_FONT_SIZE / 100,
};
const ROOT_SELECTOR = /^(?:html|:root)$/i;

export interface RootFontSize {
  readonly pixels: number;
  /** The stylesheet that sets it. */
  readonly name: string;
}

/** The first size that a stylesheet of the project gives the root, whatever the viewport. */
export async function findRootFontSize(
  files: readonly ProjectFile[],
  host: TokenHost,
): Promise<RootFontSize | undefined> {
  for (const { file, name } of files.filter(
    (entry) => entry.standing === 'source' && isStylesheet(entry.file),
  )) {
    const pixels = await sizeIn(file, host).catch(() => undefined);
    if (pixels) return { pixels, name };
  }
  return undefined;
}

async function sizeIn(file: string, host: TokenHost): Promise<number | undefined> {
  const text = await host.readText(file);
  if (!/html|:root/i.test(text)) return undefined;

  let pixels: number | undefined;
  (await parseStylesheet(file, text)).root.walkRules(({ selectors, parent, nodes }) => {
    const isUnconditional =
      parent?.type === 'root' || (parent?.type === 'atrule' && parent.name === 'layer');
    if (!isUnconditional || !selectors.some((selector) => ROOT_SELECTOR.test(selector))) return;

    for (const node of nodes) {
      if (node.type !== 'decl' || node.prop.toLowerCase() !== 'font-size') continue;
      const [, amount = '', unit = ''] =
        /^([\d.]+)([a-z%]+)$/.exec(node.value.trim().toLowerCase()) ?? [];
      pixels = roundAmount(Number(amount) * (PIXELS_PER_UNIT[unit] ?? 0));
    }
  });
  return pixels;
}
