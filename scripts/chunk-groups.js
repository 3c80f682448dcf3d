// esbuild makes a chunk for each set of entries that share a file, and a run then loads a hundred of
// them. Having each entry import a whole group gives all of the group's files one set, and one chunk.
import fs from 'node:fs';
import path from 'node:path';

/** The entries that import a group, and the modules that the group starts from. */
const GROUPS = [
  [
    /^(?!src\/cli\/(?:bin|code-cache)|src\/entry\/worker)/,
    [
      'src/entry/index.ts',
      'src/config/modules/typescript-module.ts',
      'src/parsers/styles/stylesheet.ts',
      'formatters/json.ts',
      'formatters/stylish.ts',
    ],
  ],
  [/^src\/cli\/(?!bin|code-cache)/, ['src/cli/main.ts', 'src/cli/lint.ts']],
  [
    /^src\/parsers\/(?:markup|scripts)\/|^src\/tokens\/read\/scripts|^src\/stacks\/tailwind\/theme\/config/,
    ['src/parsers/scripts/script-file.ts'],
  ],
];

function findDynamicImports() {
  const files = ['src', 'formatters'].flatMap((folder) =>
    fs
      .readdirSync(folder, { recursive: true })
      .flatMap((name) => (name.endsWith('.ts') ? path.join(folder, name) : [])),
  );
  return files.flatMap((file) =>
    Array.from(
      fs.readFileSync(file, 'utf8').matchAll(/\bimport\('(\.[^']+)\.js'\)/g),
      ([, target]) => path.resolve(file, '..', `${target}.ts`),
    ),
  );
}

export const chunkGroups = {
  name: 'chunk-groups',
  setup(bundler) {
    const entries = new Set([
      ...bundler.initialOptions.entryPoints.map((file) => path.resolve(file)),
      ...findDynamicImports(),
    ]);
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      if (!entries.has(file)) return undefined;
      const name = path.relative('.', file).replaceAll(path.sep, '/');
      const members = GROUPS.flatMap(([importers, roots]) => (importers.test(name) ? roots : []));
      const imports = members
        .filter((root) => root !== name)
        .map((root) => `\nimport ${JSON.stringify(path.resolve(root))};`);
      return { contents: fs.readFileSync(file, 'utf8') + imports.join(''), loader: 'ts' };
    });
  },
};
