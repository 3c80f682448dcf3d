import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** Reading DTIF takes two small stages of its parser; only validation needs the schema and all else. */
export const dtifStages = {
  name: 'dtif-stages',
  setup(bundler) {
    const entry = fileURLToPath(import.meta.resolve('@lapidist/dtif-parser'));
    const stages = [
      ['normalizeDocument', './ast/normaliser.js'],
      ['buildDocumentGraph', './graph/builder.js'],
    ];
    bundler.onResolve({ filter: /^@lapidist\/dtif-parser$/ }, ({ importer }) =>
      path.basename(path.dirname(importer)) === 'dialects'
        ? { path: 'stages', namespace: 'dtif' }
        : { external: true },
    );
    bundler.onLoad({ filter: /./, namespace: 'dtif' }, () => ({
      contents: stages.map(([name, file]) => `export { ${name} } from '${file}';`).join('\n'),
      resolveDir: path.dirname(entry),
    }));
  },
};

/** These are slow to load, and most runs call nothing of them. */
const SELDOM_CALLED = /^node:(?:child_process|crypto|zlib|stream\/consumers|fs\/promises)$/;

/** An `import` of one of Node's modules also loads all that the module would load on demand. */
export const requireBuiltins = {
  name: 'require-builtins',
  setup(bundler) {
    // With a copy for each importer, none becomes a chunk of its own.
    bundler.onResolve({ filter: /^node:/ }, ({ path: name, kind, importer, namespace }) => {
      if (namespace !== 'file' || (kind !== 'import-statement' && !SELDOM_CALLED.test(name)))
        return undefined;
      return {
        path: name,
        suffix: `?${path.relative('.', importer)}`,
        namespace: 'builtin',
        pluginData: kind,
      };
    });
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name, pluginData: kind }) => ({
      contents:
        kind === 'import-statement'
          ? exportsOf(name)
          : `module.exports = new Proxy({}, { get: (_, key) => require('${name}')[key] });`,
    }));
  },
};

/** The bundler drops those that are not used. */
function exportsOf(name) {
  const load = `require('${name}')`;
  const members = Object.entries(Object.getOwnPropertyDescriptors(require(name)))
    .filter(([, { enumerable }]) => enumerable)
    .map(([key, { value }]) =>
      SELDOM_CALLED.test(name) && typeof value === 'function' && /^[a-z]/.test(key)
        ? `export const ${key} = (...args) => ${load}.${key}(...args);`
        : `export const ${key} = /* @__PURE__ */ (() => ${load}.${key})();`,
    );
  return [...members, `export default /* @__PURE__ */ (() => ${load})();`].join('\n');
}

/** Few runs expand a glob, and those that do may not be able to wait for an `import()`. */
export const ON_DEMAND = ['fast-glob'];

/** Each of these packages is a function with members, and is bundled in a file of its own. */
export const loadOnDemand = {
  name: 'load-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(?:${ON_DEMAND.join('|')})$`) }, ({ path: name }) => ({
      path: name,
      namespace: 'on-demand',
    }));
    bundler.onResolve({ filter: /./, namespace: 'on-demand' }, () => ({ external: true }));
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path: name }) => ({
      contents: `const load = () => require('./${name}.cjs');
        export default new Proxy((...args) => load()(...args), { get: (_, key) => load()[key] });`,
    }));
  },
};

/** PostCSS does without source maps where this package is empty, as it does in a browser. */
export const noSourceMaps = {
  name: 'no-source-maps',
  setup(bundler) {
    bundler.onResolve({ filter: /^source-map-js$/ }, () => ({
      path: 'source-map-js',
      namespace: 'empty',
    }));
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({
      contents: 'module.exports = {};',
    }));
  },
};
