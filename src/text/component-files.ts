import { blank } from './blank.js';

/** The languages in which one file has a component's markup, scripts and styles. */
export const COMPONENT_EXTENSIONS: readonly string[] = ['vue', 'svelte', 'astro'];

/** Matches the name of a component's file, or of one with any of these other extensions. */
export function componentOr(...extensions: readonly string[]): RegExp {
  return new RegExp(`\\.(?:${[...COMPONENT_EXTENSIONS, ...extensions].join('|')})$`, 'i');
}

export const COMPONENT_FILE = componentOr();

/** A file that may have `<style>` blocks. */
export const MARKUP_FILE = componentOr('html?');

/** A file that may have Sass or Less. */
export const PREPROCESSED_FILE = componentOr('s[ac]ss', 'less');

const AROUND_SCRIPTS = /(?:^|<\/script>)[^]*?(?:<script\b(?:[^>"]|"[^"]*")*>|$)/g;

/** A component's text with all but its scripts blanked out. */
export function scriptsOfComponent(text: string): string {
  return text.replace(AROUND_SCRIPTS, blank);
}
