import { defineConfig } from 'design-lint';

export default defineConfig({
  tokens: 'fixtures/demo/tokens/base.tokens.json',
  themes: { dark: 'fixtures/demo/tokens/dark.tokens.json' },
  patterns: ['fixtures/demo/**'],
  // The demo is full of findings on purpose; as warnings they do not fail the command.
  rules: {
    'design-token/colors': 'warn',
    'design-token/spacing': 'warn',
    'design-token/border-radius': 'warn',
    'design-token/font-weight': 'warn',
    'design-token/css-var-provenance': 'warn',
  },
});
