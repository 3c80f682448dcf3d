import { createProject } from './project.js';

/** A project that has something for every part of the report. */
export function createReportProject(files = {}) {
  return createProject({
    'designlint.config.json': { tokens: 'tokens.json' },
    'tokens.json': {
      color: {
        $type: 'color',
        blue: { $value: '#0055ff' },
        brand: { $value: '{color.blue}' },
        old: { $value: '#001122', $deprecated: true },
        spare: { $value: '#abcdef' },
      },
      space: {
        $type: 'dimension',
        gap: { $value: '8px' },
        inset: { $value: '8px' },
        wide: { $value: '16px' },
      },
    },
    'src/ui/a.css':
      '.a { color: var(--color-brand); background: #0155FE; border-color: #0155fe; padding: 16px; }',
    'src/pages/b.css': '.b { color: var(--color-old); margin: 8px -8px; gap: var(--space-wide); }',
    ...files,
  });
}
