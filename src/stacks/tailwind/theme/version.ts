import type { TokenHost } from '../../../tokens/read/carriers/open.js';
import type { TailwindFacts } from './facts.js';

/** Nothing if the sources do not use Tailwind. `@tailwind` and a config fit both versions, so the package tells. */
export function tailwindVersionOf(
  facts: readonly TailwindFacts[],
  host: TokenHost,
): 3 | 4 | undefined {
  const first = facts.find(({ isAside }) => !isAside);
  if (!first) return undefined;
  if (facts.some(({ version }) => version === 4)) return 4;
  return installedVersionFor(first.document.file, host);
}

/** That of the Tailwind which a file's package has installed, or asks for. */
export function installedVersionFor(file: string, host: TokenHost): 3 | 4 {
  return (host.findMajor?.('tailwindcss', file) ?? 3) >= 4 ? 4 : 3;
}
