import path from 'node:path';
import type { TokenHost } from '../../../tokens/read/carriers/open.js';
import type { Compilation, StyleCompiler } from '../../../tokens/read/compiler.js';
import type { Reading } from '../../../tokens/read/definition.js';
import { isTailwindItself } from '../builds/outline.js';
import { findTailwindConfig, isTailwindConfig } from '../config-file.js';
import { composeTailwind } from './compose.js';
import type { TailwindFacts } from './facts.js';
import { inCompiledOrder, readTailwindFacts } from './stylesheet.js';
import { installedVersionFor, tailwindVersionOf } from './version.js';

export const compiler: StyleCompiler = {
  name: 'tailwind',
  isOwnModule: isTailwindItself,
  factsIn: readTailwindFacts,
  inOrder: inCompiledOrder,
  readConfig: (file, host) => readConfig(file, host, installedVersionFor(file, host)),
  setUp,
};

function setUp(stated: readonly TailwindFacts[], host: TokenHost): Compilation | undefined {
  const version = tailwindVersionOf(stated, host);
  if (!version) return undefined;

  const configOf = ({ config, document: { file } }: TailwindFacts): string | undefined => {
    if (typeof config === 'string') return path.resolve(path.dirname(file), config);
    return config && version === 3 ? findTailwindConfig(file, host) : undefined;
  };
  return {
    configsBesides: (files) =>
      files.some(isTailwindConfig) ? [] : stated.flatMap((facts) => configOf(facts) ?? []),
    readConfig: (file) => readConfig(file, host, version),
    compose: (names, facts) => composeTailwind(names, facts, version),
  };
}

async function readConfig(file: string, host: TokenHost, version: 3 | 4): Promise<Reading> {
  const { readTailwindConfig } = await import('./config.js');
  const script = { file, text: await host.readText(file) };
  const open = (await host.loadScriptOpener?.()) ?? (() => undefined);
  return { ...readTailwindConfig(script, open, version), compiler: compiler.name };
}
