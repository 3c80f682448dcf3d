import { createHash } from 'node:crypto';
import type { Formatter } from './formatter.js';
import { fingerprinter, pathFrom } from './places.js';

const SEVERITIES = ['info', 'minor', 'major'] as const;

/** A Code Quality report of GitLab. */
export const gitlab: Formatter = (results, context) => {
  const issues = results
    .filter(({ messages }) => messages.length > 0)
    .flatMap((result) => {
      const path = pathFrom(context.root, result.filePath);
      const identify = fingerprinter(context.sourceOf(result));
      return result.messages.map((message) => ({
        description: message.message,
        check_name: message.ruleId,
        fingerprint: createHash('sha256')
          .update(`${path}\0${identify(message)}`)
          .digest('hex'),
        severity: SEVERITIES[message.severity],
        location: { path, lines: { begin: message.line, end: message.endLine } },
      }));
    });
  return `${JSON.stringify(issues)}\n`;
};
