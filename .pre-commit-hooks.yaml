- id: design-lint
  name: design-lint
  description: Keep code true to its design tokens
  entry: npx --no -- design-lint lint
  language: system
  files: \.([cm]?[jt]sx?|css|s[ac]ss|less|vue|svelte|astro|html|erb|twig|blade\.php|liquid|hbs|handlebars|njk|jinja2?|j2|cshtml|razor|json[c5]?|ya?ml)$
  require_serial: true
