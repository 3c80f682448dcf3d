import path from 'node:path';
import type { ResolvedConfig } from '../../config/resolved-config.js';
import { textOrNothing } from '../../config/files/text-file.js';
import type { ThemeSupply } from '../../parsers/stack-syntax.js';
import type { Theming } from '../../safety/surroundings.js';
import type { Scope } from '../scope.js';
import { listSourceFiles } from '../files/source-files.js';

/** Where a provider is rendered, or a theme's type declared. The other files are too many to read. */
const MAY_SET_UP =
  /\.d\.ts$|theme|provider|styled|emotion|typ(?:es|ings)|(?:^|\/)_?(?:app|main|root|layout|index|entry|client|route[rs]?)\b[^/]*$/i;
const NOT_THE_APPLICATION = /\.(?:test|spec|stories)\.|(?:^|\/)(?:\.storybook|__tests__)\//;

const PROVIDER_IMPORT = /import\s([^;'"]*?Provider\b[^;]*?)from\s*['"]([^'"]+)/g;
const AUGMENTATION = /declare\s+module\s+['"]([^'"]+)/g;
const IMPORT = /from\s*['"]([^'"]+)/g;

export async function findTheming(config: ResolvedConfig, scope: Scope): Promise<Theming> {
  const providers = new Set<string>();
  const types: Partial<Record<string, string>> = {};
  const supplyOf = async (specifier: string): Promise<ThemeSupply | undefined> =>
    (await config.stacks.findSyntax([specifier]))
      .map(({ theme }) => theme)
      .find((theme) => theme?.modules.test(specifier));

  for (const file of await listSourceFiles(config.directory, scope)) {
    const name = scope.relative(file).split('/').slice(-2).join('/');
    if (
      !/^\.[cm]?[jt]sx?$/.test(path.extname(file)) ||
      !MAY_SET_UP.test(name) ||
      NOT_THE_APPLICATION.test(name)
    )
      continue;
    const text = textOrNothing(file);

    for (const [, names = '', specifier = ''] of text.includes('Provider')
      ? text.matchAll(PROVIDER_IMPORT)
      : []) {
      const supply = await supplyOf(specifier);
      if (supply?.provider?.test(names)) providers.add(supply.library);
    }
    for (const [, specifier = ''] of text.matchAll(AUGMENTATION)) {
      const library = (await supplyOf(specifier))?.library;
      if (library && /interface\s+\w*(?:Theme|Palette)/.test(text))
        types[library] = (types[library] ?? '') + withImportedTypes(text, file, config);
    }
  }
  return { providers: [...providers].sort(), types };
}

/** An interface that extends an imported type has its members in that one's module. */
function withImportedTypes(text: string, file: string, { settings }: ResolvedConfig): string {
  const modules = /Theme\s+extends\b/.test(text)
    ? Array.from(text.matchAll(IMPORT), ([, specifier = '']) =>
        settings.scriptTokens?.modules.find(specifier, file),
      )
    : [];
  const declarations = modules.flatMap((module) =>
    module === undefined
      ? []
      : (textOrNothing(module).match(/^(?:export )?(?:type|interface) .*(?:\r?\n[ \t].*)*/gm) ??
        []),
  );
  return [text, ...declarations].join('\n');
}
