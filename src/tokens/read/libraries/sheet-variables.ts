import type { Container, Declaration } from 'postcss';
import { parseStylesheet } from '../carriers/stylesheet.js';
import { toThemePlace } from './setting.js';
import type { SheetVariable, ThemeFile } from './theme-reader.js';

/** Lists what a stylesheet declares, and judges none of it. */
export async function listVariables({ file, text }: ThemeFile): Promise<SheetVariable[]> {
  const { root, placeAt } = await parseStylesheet(file, text);
  const variables: SheetVariable[] = [];
  const add = (name: string, value: string, start: number | undefined, within: string[]): void => {
    const place = toThemePlace(placeAt(start ?? 0, name.length));
    variables.push({ name, value: value.trim().replace(/\s*\n\s*/g, ' '), within, place });
  };

  root.walk((node) => {
    const start = node.source?.start?.offset;
    const isTop = node.parent === root;
    if (
      node.type === 'decl' &&
      (node.prop.startsWith('--') || (isTop && node.prop.startsWith('$')))
    )
      add(node.prop, node.value, start, preludesAround(node));
    else if (node.type === 'atrule' && isTop && 'variable' in node && 'value' in node)
      add(`@${node.name}`, String(node.value), start, []);
  });
  return variables;
}

function preludesAround({ parent }: Pick<Declaration, 'parent'>): string[] {
  const block: Container | undefined = parent;
  if (!block || block.type === 'root') return [];
  const { selector, name, params } = block as { selector?: string; name?: string; params?: string };
  const outer = preludesAround(block as Pick<Declaration, 'parent'>);
  return [...outer, selector ?? `@${name ?? ''} ${params ?? ''}`.trim()];
}
