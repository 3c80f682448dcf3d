/** A smaller script costs little to parse, whoever has written it. */
const SMALLEST_BUNDLE = 100_000;
const OPENING_LENGTH = 50_000;

/** A bundler may also put all of an application into its page. */
const MAY_BE_BUNDLED = /\.(?:[cm]?js|html)$/i;

/** What webpack, esbuild, Parcel, Browserify and Yarn put before the modules, when they do not minify. */
const RUNTIME =
  /^\/\*{6}\/ .*webpackBootstrap|^\s*var __(?:create|defProp) = Object\.(?:create|defineProperty);$|\bparcelRequire\w* ?=|^const RAW_RUNTIME_STATE =|"MODULE_NOT_FOUND",\w\}var \w=/m;
const RUNTIME_REACH = 3000;

/** No one writes this many declarations on one line. */
const MINIFIED_LINE = { length: 1000, declarations: 30 };

/** Whether a file is a large script or page that a bundler has written. Its opening alone tells. */
export function isBundle(filename: string, text: string): boolean {
  if (text.length < SMALLEST_BUNDLE || !MAY_BE_BUNDLED.test(filename)) return false;
  return RUNTIME.test(text.slice(0, RUNTIME_REACH)) || isMinified(text.slice(0, OPENING_LENGTH));
}

/** Most of the text stands in long lines, and those are code rather than a picture's data. */
export function isMinified(text: string): boolean {
  if (text.length < MINIFIED_LINE.length) return false;
  const dense = text
    .split('\n')
    .filter((line) => line.length > MINIFIED_LINE.length)
    .filter((line) => line.split(/[;}][^\s}]/).length > MINIFIED_LINE.declarations);
  return dense.reduce((sum, line) => sum + line.length, 0) * 2 > text.length;
}
