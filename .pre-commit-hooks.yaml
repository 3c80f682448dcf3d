- id: design-lint
  name: design-lint
  description: Keep code true to its design tokens
  entry: npx --no -- design-lint lint
  language: system
  files: \.([cm]?[jt]sx?|css|s[ac]ss|less|vue|svelte|html|json[c5]?|ya?ml)$
  require_serial: true
