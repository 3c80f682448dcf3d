import { stringify } from 'yaml';
import type { TokenDiffResult } from '../changes.js';
import { createJsonPayload } from './json.js';
import type { ReportOptions } from './options.js';

export function formatDiffAsYaml(diff: TokenDiffResult, options?: ReportOptions): string {
  // Readers of the older version would take a token named "on" or "no" for a boolean.
  return stringify(createJsonPayload(diff, options), { compat: 'yaml-1.1', lineWidth: 0 });
}
