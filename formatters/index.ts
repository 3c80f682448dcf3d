import type { Formatter } from './formatter.js';

/** Each formatter is loaded when it is asked for. */
export const FORMATTERS: ReadonlyMap<string, () => Promise<Formatter>> = new Map([
  ['stylish', async () => (await import('./stylish.js')).stylish],
  ['json', async () => (await import('./json.js')).json],
  ['sarif', async () => (await import('./sarif.js')).sarif],
  ['codeframe', async () => (await import('./codeframe.js')).codeframe],
  ['github', async () => (await import('./github.js')).github],
  ['gitlab', async () => (await import('./gitlab.js')).gitlab],
  ['junit', async () => (await import('./junit.js')).junit],
  ['markdown', async () => (await import('./markdown.js')).markdown],
  ['summary', async () => (await import('./summary.js')).summary],
]);
