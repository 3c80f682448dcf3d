import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileScript, compileTemplate, parse } from '@vue/compiler-sfc';
import { build } from 'esbuild';

const ASSETS = ['*.woff', '*.woff2', '*.ttf', '*.eot', '*.png'];

/** Builds `src/main.*`. The options are esbuild's; `plugins` go first. */
export async function bundle(root, { plugins = [], define = {}, ...options } = {}) {
  const main = fs.readdirSync(path.join(root, 'src')).find((name) => /^main\.[jt]sx?$/.test(name));
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [`src/${main}`],
    outfile: 'page.js',
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    external: ASSETS,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    plugins: [...plugins, stylesAndComponents(root)],
    ...options,
  }).catch(({ message }) => {
    // The error of Sass inside it holds a whole compilation, which the runner would try to print.
    throw new Error(message);
  });
  const textOf = (ending) => outputFiles.find((file) => file.path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

function stylesAndComponents(root) {
  const asCss = (text, language, file) => ({
    contents: /^s[ac]ss$/.test(language) ? compileSass(text, language, file, root) : text,
    loader: /\.module\.\w+$/.test(file) ? 'local-css' : 'css',
    resolveDir: path.dirname(file),
  });
  return {
    name: 'styles-and-components',
    setup({ onLoad }) {
      onLoad({ filter: /\.s[ac]ss$/ }, ({ path: file }) =>
        asCss(fs.readFileSync(file, 'utf8'), path.extname(file).slice(1), file),
      );
      onLoad({ filter: /\.vue$/ }, ({ path: file, suffix }) => {
        const { descriptor } = parse(fs.readFileSync(file, 'utf8'), { filename: file });
        if (!suffix) return { contents: compileComponent(descriptor), loader: 'ts' };
        const { content, lang } = descriptor.styles[Number(suffix.slice(1))];
        return asCss(content, lang, file);
      });
    },
  };
}

/** With the fixture's own `sass`, if its library needs another version than ours. */
function compileSass(text, language, file, root) {
  const sass = createRequire(
    fs.existsSync(path.join(root, 'node_modules/sass')) ? `${root}/` : import.meta.url,
  )('sass');
  const modules = path.join(root, 'node_modules');
  const findFileUrl = (url) => pathToFileURL(path.join(modules, url.replace(/^~/, '')));
  return sass.compileString(text, {
    url: pathToFileURL(file),
    syntax: language === 'sass' ? 'indented' : 'scss',
    importers: [{ findFileUrl }],
    logger: sass.Logger.silent,
  }).css;
}

/** For Vue 3. A `scoped` style applies to the whole page. */
function compileComponent(descriptor) {
  const { filename, script, scriptSetup, template, styles } = descriptor;
  const lines = styles.map((_, index) => `import './${path.basename(filename)}?${index}';`);
  const options = { id: filename, genDefaultAs: 'component', inlineTemplate: true };
  lines.push(
    script || scriptSetup ? compileScript(descriptor, options).content : 'const component = {};',
  );
  if (template && !scriptSetup) {
    const { code } = compileTemplate({ id: filename, filename, source: template.content });
    lines.push(code, 'component.render = render;');
  }
  return [...lines, 'export default component;'].join('\n');
}
