import type { ResolvedConfig } from '../config/resolved-config.js';

/** Nothing unless the habits record that the code contradicts the config. */
export function describeContradictions({ setup, tokens }: ResolvedConfig): string | undefined {
  const checks = setup.verdicts.flatMap(({ check, verdict, size }) =>
    verdict === 'contradicted' && size !== tokens.remSize ? check : [],
  );
  return checks.length === 0
    ? undefined
    : `When the set-up was last checked, the code contradicted it (${[...new Set(checks)].join(', ')}). Run "design-lint --check-setup".`;
}
