// Node caches no function that a module compiles as it runs, but it can for a script. So each large
// chunk of a lint run becomes a function in a script, and a module that src/cli/code-cache.ts fills.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

/** A module of each such chunk. */
const MEMBERS = [
  'src/project/project.ts',
  'src/cli/program.ts',
  'src/parsers/scripts/file-scripts.ts',
  'node_modules/postcss/lib/parser.js',
  'node_modules/postcss-scss/lib/scss-parser.js',
];

const PARTS =
  /^(?<banner>(?:.*\n){2})(?<imports>(?:\s*import\s*(?:\{[^}]*\}\s*from\s*)?"[^"]*";)*)(?<body>[^]*)\bexport\s*\{(?<exports>[^}]*)\};\s*$/;

const DYNAMIC_IMPORT = /\bimport\((?=\s*"\.\/)|(?<=\bawait\s+)import\(/g;

/** The pairs of `a as b, c`. */
const namesIn = (list) =>
  Array.from(list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g), ([, from, to = from]) => [from, to]);

export function makeCacheable({ outputs }) {
  const chunkWith = (member) =>
    Object.keys(outputs)
      .find((file) => Object.keys(outputs[file].inputs).some((input) => input.endsWith(member)))
      .replace(/\.js$/, '.mjs');
  const loader = path.basename(chunkWith('src/cli/code-cache.ts'));

  for (const file of new Set(MEMBERS.map(chunkWith))) {
    const { banner, imports, body, exports } = PARTS.exec(fs.readFileSync(file, 'utf8')).groups;
    assert.doesNotMatch(body, /\b__esm\(/, `${file} sets its exports only later`);
    const imported = namesIn(imports.match(/(?<=\{)[^}]*/g)?.join() ?? '').map(([, name]) => name);
    const exported = namesIn(exports);
    const parameters = ['require', ...imported].join();

    const code = body.replaceAll('import.meta.url', '__url').replace(DYNAMIC_IMPORT, '__import(');
    assert.doesNotMatch(code, /(?<![\w$.])import\(\s*["\w]/, `${file} has an unknown import()`);
    fs.writeFileSync(
      file.replace(/\.mjs$/, '.cjs'),
      `"use strict";module.exports=(function(__url,__import,${parameters}){var module,exports;${code}\nreturn[${exported.map(([from]) => from).join()}]})\n`,
    );
    fs.writeFileSync(
      file,
      `${banner}${imports}import{loadChunk as __load}from"./${loader}";
const[${exported.map((_, index) => `$${index}`).join()}]=__load(import.meta.url)(import.meta.url,(name)=>import(name),${parameters});
export{${exported.map(([, to], index) => `$${index} as ${to}`).join()}};\n`,
    );
  }
}
