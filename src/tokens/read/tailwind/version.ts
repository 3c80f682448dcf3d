import type { TokenHost } from '../carriers/open.js';
import type { TailwindFacts } from '../definition.js';

/** Nothing if the sources do not use Tailwind. `@tailwind` and a config fit both versions, so the package tells. */
export function tailwindVersionOf(
  facts: readonly TailwindFacts[],
  host: TokenHost,
): 3 | 4 | undefined {
  const first = facts.find(({ isAside }) => !isAside);
  if (!first) return undefined;
  if (facts.some(({ version }) => version === 4)) return 4;
  return host.findTailwindVersion?.(first.document.file) ?? 3;
}
