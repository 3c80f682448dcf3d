// tsc writes the types, and leaves their check to `npm run typecheck`.
// esbuild writes the code, in chunks that load on demand.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import {
  dtifStages,
  loadOnDemand,
  noSourceMaps,
  ON_DEMAND,
  requireBuiltins,
} from './bundler-plugins.js';
import { makeCacheable } from './cacheable-chunks.js';
import { chunkGroups } from './chunk-groups.js';
import { noticesFor } from './notices.js';
import { writeChunks } from './write-chunks.js';

const require = createRequire(import.meta.url);
const manifest = require('../package.json');

/** What users install is native, looks for files beside its own, or is seldom needed. The rest is bundled. */
const NOT_BUNDLED = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});

async function compile(...args) {
  const tsc = spawn(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
    stdio: 'inherit',
  });
  const [status] = await once(tsc, 'exit');
  if (status !== 0) process.exitCode = 1;
}

fs.rmSync('dist', { recursive: true, force: true });
fs.cpSync('src/html/browser', 'dist/src/html/browser', {
  recursive: true,
  filter: (file) => !/\.(?:ts|json)$/.test(file),
});
const compiling = [
  compile('--emitDeclarationOnly', '--noCheck'),
  // The scripts of the pages run in a browser, so they have a project of their own.
  compile('--project', 'src/html/browser', '--noCheck'),
];

const published = [
  manifest.bin['design-lint'],
  ...Object.values(manifest.exports).flatMap((entry) => entry.default ?? []),
];
const { metafile, outputFiles } = await build({
  entryPoints: [
    ...published.map((file) => file.replace(/^(?:\.\/)?dist\/(.*)\.js$/, '$1.ts')),
    'src/entry/worker.ts',
    'src/entry/service-worker.ts',
  ],
  outdir: 'dist',
  outbase: '.',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: NOT_BUNDLED,
  plugins: [dtifStages, loadOnDemand, requireBuiltins, noSourceMaps, chunkGroups],
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  write: false,
  logLevel: 'warning',
  // The CommonJS packages in the bundle require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
  },
});

writeChunks(outputFiles);
makeCacheable(metafile);

const onDemand = await build({
  entryPoints: ON_DEMAND.map((name) => ({ in: require.resolve(name), out: name })),
  outdir: 'dist/chunks',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  minifyWhitespace: true,
  metafile: true,
});

// Test runners that have a `require` of their own get these.
await build({
  entryPoints: ['src/entry/sandbox.cts'],
  outfile: 'dist/src/entry/sandbox.cjs',
  format: 'cjs',
  platform: 'node',
});
for (const files of Object.values(manifest.exports).flatMap((entry) => entry.require ?? [])) {
  const name = path.basename(files.default, '.cjs');
  fs.writeFileSync(files.default, `module.exports = require('./sandbox.cjs')('${name}');\n`);
  fs.writeFileSync(files.types, `export * from './${name}.js';\n`);
}

fs.writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  noticesFor({ inputs: { ...metafile.inputs, ...onDemand.metafile.inputs } }),
);
fs.chmodSync(manifest.bin['design-lint'], 0o755);
await Promise.all(compiling);
