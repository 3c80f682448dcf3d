import { isStylesheet } from '../../tokens/read/carriers/open.js';
import type { CompilerSetup } from '../stack.js';
import { findTailwindConfig, isTailwindConfig } from './config-file.js';

const ENTRY_4 = /@import\s+["']tailwindcss(?:\/theme(?:\.css)?)?["']/;
const ENTRY_3 = /@tailwind\b|@config\b|["']tailwindcss\/base["']/;

/** Tailwind 3 is set up by its config, and Tailwind 4 by the stylesheet that loads it. */
export const setup: CompilerSetup = {
  isMadeBy: ({ file, text }) =>
    isTailwindConfig(file) || (isStylesheet(file) && ENTRY_4.test(text)),
  configOf: ({ file, text }, host) =>
    ENTRY_3.test(text) ? findTailwindConfig(file, host) : undefined,
};
