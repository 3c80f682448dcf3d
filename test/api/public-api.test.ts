// What these snapshots hold is kept for good. After adding to it, run `npx vitest run public-api -u`.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FORMATTERS } from '../../formatters/index.js';
import { loadRegistries } from '../../src/build/registries.js';
import { createProgram } from '../../src/cli/program.js';
import { createDsql } from '../../src/entry/query.js';
import { createProject, ROOT } from '../support/project.js';

const { exports: entries } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** The names that each entry point exports, and every declaration of ours that they reach. */
function describeTypes() {
  const files = Object.entries(entries).flatMap(([name, { types }]) =>
    types ? [[name, path.join(ROOT, types)]] : [],
  );
  const program = ts.createProgram(
    files.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const reached = new Set();

  const reach = (symbol) => {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.findAncestor(
        declaration,
        ({ parent }) => parent && ts.isSourceFile(parent),
      );
      const isOurs = statement
        ?.getSourceFile()
        .fileName.startsWith(path.join(ROOT, 'dist').replaceAll('\\', '/'));
      if (isOurs) reached.add(statement);
    }
  };
  const lists = files.map(([name, file]) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    symbols.forEach(reach);
    return [
      `design-lint${name.slice(1)}`,
      ...symbols.map((symbol) => `    ${symbol.name}`).sort(),
    ].join('\n');
  });

  const visit = (node) => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = Array.from(reached, (statement) =>
    printer
      .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
      .replace(/^(?:export )?(?:declare )?/, '')
      .replace(/^ +#?private.*\n/gm, ''),
  );
  return `${[...lists, ...declarations.sort()].join('\n\n')}\n`;
}

/** TypeScript lists the members of a union in the order in which it has happened to meet them. */
function inKnownOrder(text) {
  const sorted = (line) =>
    line.replace(/"\w+"(?: \| "\w+")+/g, (union) => union.split(' | ').sort().join(' | '));
  const known = fs.readFileSync(path.join(import.meta.dirname, 'exports.txt'), 'utf8').split('\n');
  const [exact, bySorted] = [new Set(known), new Map(known.map((line) => [sorted(line), line]))];
  return text.replace(/.+/g, (line) =>
    exact.has(line) ? line : (bySorted.get(sorted(line)) ?? line),
  );
}

test('the exports and their types', () =>
  expect(inKnownOrder(describeTypes())).toMatchFileSnapshot('exports.txt'));

test('the commands and their flags', async () => {
  const project = createProject();
  const commands = ['', ...createProgram({}, () => {}).commands.map((command) => command.name())];
  const pages = await Promise.all(
    commands.map(async (name) => (await project.run(`${name} --help`)).stdout),
  );
  await expect(pages.join('\n\n')).toMatchFileSnapshot('help.txt');
});

test('the names of rules, formats, formatters and transforms', async () => {
  const rules = await createDsql({ extends: [] }).rules().all();
  const { formatters, transforms, strategies } = await loadRegistries([]);
  const lists = [
    rules.map(({ id }) => id),
    ...[FORMATTERS, formatters, transforms, strategies].map((map) => [...map.keys()]),
  ];
  await expect(lists.map((names) => `${names.sort().join('\n')}\n`).join('\n')).toMatchFileSnapshot(
    'names.txt',
  );
});
