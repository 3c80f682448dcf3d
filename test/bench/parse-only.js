// Reads and parses every file below a folder, on one thread, and prints how many there were.
import fs from 'node:fs';
import path from 'node:path';

async function parseScript(text, lang) {
  const { parseSync, rawTransferSupported } = await import('oxc-parser');
  return parseSync('script', text, { lang, range: true, rawTransfer: rawTransferSupported() })
    .program;
}

const PARSERS = {
  '.css': async (text) => (await import('postcss')).parse(text),
  '.scss': async (text) => (await import('postcss-scss')).parse(text),
  '.less': async (text) => (await import('postcss-less')).default.parse(text),
  '.js': (text) => parseScript(text, 'jsx'),
  '.ts': (text) => parseScript(text, 'ts'),
  '.tsx': (text) => parseScript(text, 'tsx'),
  '.vue': async (text) => (await import('@vue/compiler-sfc')).parse(text),
  '.svelte': async (text) => (await import('svelte/compiler')).parse(text, { modern: true }),
};

const [folder] = process.argv.slice(2);
const files = fs
  .readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile());
for (const { parentPath, name } of files) {
  // A file that a parser refuses has still taken its time.
  await PARSERS[path.extname(name)](fs.readFileSync(path.join(parentPath, name), 'utf8')).catch(
    () => undefined,
  );
}
console.log(files.length);
