import Handlebars from 'handlebars';
import { reasonOf } from '../../config/config-error.js';
import { CHANGE_KINDS, type TokenDiffResult } from '../changes.js';
import { createJsonPayload } from './json.js';
import type { TemplateReportOptions } from './options.js';

/** The template gets the JSON report, and the changes of each kind under its name. */
export function formatDiffWithTemplate(
  diff: TokenDiffResult,
  options: TemplateReportOptions,
): string {
  const payload = createJsonPayload(diff, options);
  const byKind = CHANGE_KINDS.map((kind) => [
    kind,
    payload.changes?.filter((change) => change.kind === kind),
  ]);
  const handlebars = Handlebars.create();
  handlebars.registerHelper('json', (value: unknown) => JSON.stringify(value));
  handlebars.registerPartial({ ...options.partials });
  try {
    return handlebars.compile(options.template)({ ...payload, ...Object.fromEntries(byKind) });
  } catch (cause) {
    throw new Error(`The template cannot be filled in: ${reasonOf(cause)}`, { cause });
  }
}
