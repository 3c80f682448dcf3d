// Reads and parses the files of a folder or a JSON list, on one thread, and prints their number.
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
  '.jsx': (text) => parseScript(text, 'jsx'),
  '.cjs': (text) => parseScript(text, 'js'),
  '.mjs': (text) => parseScript(text, 'js'),
  '.mts': (text) => parseScript(text, 'ts'),
  '.ts': (text) => parseScript(text, 'ts'),
  '.tsx': (text) => parseScript(text, 'tsx'),
  '.html': async (text) => (await import('htmlparser2')).parseDocument(text),
  '.vue': async (text) => (await import('@vue/compiler-sfc')).parse(text),
  '.svelte': async (text) => (await import('svelte/compiler')).parse(text, { modern: true }),
};

const [target] = process.argv.slice(2);
const files = target.endsWith('.json')
  ? JSON.parse(fs.readFileSync(target, 'utf8'))
  : fs
      .readdirSync(target, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => path.join(parentPath, name));
for (const file of files) {
  const parse = PARSERS[path.extname(file)];
  // A file that a parser refuses has still taken its time.
  await parse(fs.readFileSync(file, 'utf8')).catch(() => undefined);
}
console.log(files.length);
