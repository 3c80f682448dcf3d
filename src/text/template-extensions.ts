/** The extensions of templates from which a server makes HTML. */
export const TEMPLATE_EXTENSIONS: readonly string[] = [
  'erb',
  'twig',
  'blade.php',
  'liquid',
  'hbs',
  'handlebars',
  'njk',
  'jinja',
  'jinja2',
  'j2',
  'cshtml',
  'razor',
];
