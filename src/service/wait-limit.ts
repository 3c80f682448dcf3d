const DEFAULT_SECONDS = 20;
/** Node fires a timer at once if it is set for more than 24 days. */
const MOST_SECONDS = 86_400;

/** How long a server or a hook waits for a config, which may never finish loading. */
export function waitLimitMs(): number {
  const seconds = Number(process.env.DESIGN_LINT_TIMEOUT);
  return Math.min(seconds > 0 ? seconds : DEFAULT_SECONDS, MOST_SECONDS) * 1000;
}

export function describeWait(config: string): string {
  return `${config} did not finish loading in ${String(waitLimitMs() / 1000)} s. See what it waits for, or set DESIGN_LINT_TIMEOUT to more seconds.`;
}
