const FRAMEWORKS: Readonly<Record<string, RegExp>> = {
  React: /^react$/,
  'React Native': /^react-native$/,
  Vue: /^(?:vue|nuxt)$/,
  Svelte: /^svelte$/,
  Angular: /^@angular\/core$/,
  Lit: /^lit$/,
  Tailwind: /^tailwindcss$/,
  'styled-components': /^styled-components$/,
  Emotion: /^@emotion\//,
  MUI: /^@mui\//,
  'vanilla-extract': /^@vanilla-extract\//,
  Sass: /^(?:node-)?sass(?:-embedded)?$/,
  Less: /^less$/,
};

export function frameworksAmong(dependencies: readonly string[]): string[] {
  return Object.entries(FRAMEWORKS)
    .filter(([, pattern]) => dependencies.some((name) => pattern.test(name)))
    .map(([framework]) => framework);
}
