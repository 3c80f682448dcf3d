// Node spends more on finding a chunk than on running most of them, so this spares it what it can.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const CHUNK_NAME = /(?<=\w-[A-Z\d]{8})\.js\b/g;
const STATIC_IMPORT = /\b(import|from)\s*"(\.[^"]+-[A-Z\d]{8}\.js)";/g;

export function writeChunks(files) {
  const importsByFile = new Map(
    files.map(({ path: file, text }) => [
      file,
      Array.from(text.matchAll(STATIC_IMPORT), ([, , specifier]) =>
        path.resolve(file, '..', specifier),
      ),
    ]),
  );

  for (const { path: file, text } of files) {
    const indirect = new Set(importsByFile.get(file).flatMap((chunk) => importsByFile.get(chunk)));
    for (const chunk of indirect) for (const next of importsByFile.get(chunk)) indirect.add(next);

    // esbuild lists every chunk below, in each one; a chunk that another brings along need not be.
    const code = text.replace(STATIC_IMPORT, (statement, word, specifier) =>
      word === 'import' && indirect.has(path.resolve(file, '..', specifier)) ? '' : statement,
    );
    // For a .js file, Node looks up the package's type at every import.
    const renamed = code.replace(CHUNK_NAME, '.mjs');
    assert.doesNotMatch(renamed.replaceAll('\\\n', ''), CHUNK_NAME, `${file} wraps a chunk's name`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file.replace(CHUNK_NAME, '.mjs'), renamed);
  }
}
