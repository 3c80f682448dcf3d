const config = { tokens: 'tokens.css', rules: { 'design-token/theme-contrast': 'error' } };

/** Projects with a light and a dark theme, in which only `theme-contrast` is on. */
export const THEMED = {
  'designlint.config.json': config,
  'tokens.css': `
:root { --color-text: #101828; --color-surface: #fff; --color-text-on-warning: #1c1917; }
.dark { --color-text: #f5f5f6; --color-surface: #161b26; }`,
};

export const THEMED_TAILWIND = {
  'designlint.config.json': config,
  'package.json': { dependencies: { tailwindcss: '^4.1.0' } },
  'tokens.css': `
@import 'tailwindcss';
@custom-variant dark (&:is(.dark *));
:root { --background: #fff; --foreground: #0a0a0a; --primary: #171717; --primary-foreground: #fafafa; }
.dark { --background: #0a0a0a; --foreground: #fafafa; --primary: #e5e5e5; --primary-foreground: #171717; }
@theme inline {
  --color-background: var(--background);
  --color-foreground: var(--foreground);
  --color-primary: var(--primary);
  --color-primary-foreground: var(--primary-foreground);
}`,
};
