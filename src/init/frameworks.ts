import { BUILT_IN_STACKS } from '../stacks/stacks.js';

const FRAMEWORKS: Readonly<Record<string, RegExp>> = {
  React: /^react$/,
  Vue: /^(?:vue|nuxt)$/,
  Svelte: /^svelte$/,
  Angular: /^@angular\/core$/,
  Lit: /^lit$/,
  Tailwind: /^tailwindcss$/,
  Sass: /^(?:node-)?sass(?:-embedded)?$/,
  Less: /^less$/,
};

export function frameworksAmong(dependencies: readonly string[]): string[] {
  const frameworks = Object.entries(FRAMEWORKS)
    .filter(([, pattern]) => dependencies.some((name) => pattern.test(name)))
    .map(([framework]) => framework);
  const libraries = BUILT_IN_STACKS.among(dependencies).map(({ title }) => title);
  return [...new Set([...frameworks, ...libraries])];
}
