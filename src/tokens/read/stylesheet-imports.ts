import type { AtRule } from 'postcss';
import { naming } from './carriers/open.js';
import { parseStylesheet, type ParsedStylesheet } from './carriers/stylesheet.js';
import type { CompilerHost, ImportedFacts } from './compiler.js';
import { inTheme, mergeReadings, restrict, type Definition, type Reading } from './definition.js';
import { findPlainMixins, namespaceOf, type Mixin, type Mixins } from './dialects/mixins.js';
import type { ImportedVariables } from './dialects/preprocessor-variables.js';
import { readStylesheet } from './dialects/stylesheet.js';

interface Load {
  readonly source: string;
  readonly params: string;
  readonly end: number;
  /** The colour scheme that it is for. */
  readonly theme?: string;
  /** Whether its Sass variables only serve the file that loads it. */
  readonly isUsed: boolean;
  /** Whether `with` gives its Sass variables other values. */
  readonly isConfigured: boolean;
}

const SOURCE = /(?:url\(\s*)?["']([^"']+)["']\s*\)?|url\(\s*([^"')\s]+)\s*\)/g;
const NO_CONDITION =
  /\b(?:layer|theme|source|prefix|supports)\([^()]*\)|\b(?:layer|screen|all|important)\b|,/g;

/** Reads stylesheets with all that they import. Each imported one is read once. */
export class StylesheetReader {
  /** The imported files that have tokens, and of these, those that are mostly styles. */
  readonly imported = new Set<string>();
  readonly styled = new Set<string>();
  private readonly readings = new Map<string, Reading>();
  private readonly mixins = new Map<string, Mixins>();
  private readonly taken = new Set<string>();

  /** The files that are `listed` as sources are read in their own turn. */
  constructor(
    private readonly host: CompilerHost,
    private readonly listed: ReadonlySet<unknown>,
  ) {}

  /** All the stylesheets that were read, with tokens or without. */
  get files(): ReadonlySet<string> {
    return new Set(this.readings.keys());
  }

  async read(file: string): Promise<Reading> {
    const { listed } = this;
    const known = this.readings.get(file);
    if (known) return known;

    const sheet = await naming(file, this.host, async () =>
      parseStylesheet(file, await this.host.readText(file)),
    );
    this.readings.set(file, { definitions: [] });
    const variables = new Map<string, number>();
    const mixins = new Map<string, Mixin>();
    const readings: Reading[] = [];
    const imports: ImportedFacts[] = [];
    let compiler = await this.host.findCompiler?.('stylesheet', sheet.code);
    const ownFacts = compiler?.factsIn(sheet) ?? [];

    for (const load of loadsOf(sheet).filter(({ source }) => !compiler?.isOwnModule(source))) {
      const target = this.host.findStylesheet?.(load.source, file);
      if (target === undefined) continue;
      // An import that cannot be read costs only its own tokens.
      const whole = await this.read(target).catch(() => undefined);
      if (!whole) continue;
      const prefix = load.isUsed ? namespaceOf(load.source, load.params) : '';
      for (const [name, mixin] of this.mixins.get(target) ?? []) mixins.set(prefix + name, mixin);
      const reading = asLoaded(whole, load, variables);
      for (const name of reading.definitions.flatMap(variableOf))
        if (!variables.has(name)) variables.set(name, load.isUsed ? Infinity : load.end);
      imports.push({ ...load, facts: whole.facts ?? [] });
      if (whole.compiler) compiler ??= await this.host.findCompiler?.('name', whole.compiler);
      if (listed.has(target) || this.taken.has(target)) continue;
      this.taken.add(target);
      readings.push(reading);
      if (reading.definitions.some(({ document, hidden }) => document.file === target && !hidden))
        this.imported.add(target);
    }

    this.mixins.set(file, new Map([...mixins, ...findPlainMixins(sheet)]));
    const own = readStylesheet(sheet, variables, mixins);
    for (const { document } of own.definitions)
      if (document.file !== file && !listed.has(document.file)) this.imported.add(document.file);
    const isOnlyEntry = own.definitions.length === 0 && ownFacts.some(({ isAside }) => !isAside);
    if ((!listed.has(file) || isOnlyEntry) && isMostlyStyles(sheet, own)) this.styled.add(file);
    const facts = compiler?.inOrder(file, ownFacts, imports);
    const all = { ...mergeReadings([...readings, own]), compiler: compiler?.name, facts };
    this.readings.set(file, all);
    return all;
  }
}

function loadsOf({ root }: ParsedStylesheet): Load[] {
  return root.nodes.flatMap((node) =>
    node.type === 'atrule' && /^(?:import|use|forward)$/.test(node.name) ? loadsIn(node) : [],
  );
}

function loadsIn({ name, params, source }: AtRule): Load[] {
  const sources = Array.from(params.matchAll(SOURCE), ([, quoted, bare]) => quoted ?? bare ?? '');
  const end = source?.end?.offset ?? 0;
  if (name !== 'import') {
    // Under a prefix, a forwarded variable has another name.
    const isUsed = name === 'use' || /\sas\s/.test(params);
    return sources.slice(0, 1).map((item) => ({
      source: item,
      params,
      end,
      isUsed,
      isConfigured: /\swith\s*\(/.test(params),
    }));
  }

  const condition = params
    .replace(/^\([\w\s,]*\)/, '')
    .replace(SOURCE, '')
    .replace(NO_CONDITION, '')
    .trim();
  const theme = /^(?:and\s*)?\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)$/.exec(condition)?.[1];
  if (condition !== '' && theme === undefined) return [];
  return sources.map((item) => ({
    source: item,
    params,
    end,
    theme: theme === 'light' ? undefined : theme,
    isUsed: false,
    isConfigured: false,
  }));
}

function asLoaded(
  reading: Reading,
  { theme, isUsed, isConfigured }: Load,
  earlier: ImportedVariables,
): Reading {
  const definitions = reading.definitions.flatMap((definition) => {
    if (definition.references?.css)
      return restrict(definition, theme === undefined ? undefined : inTheme(theme));
    const isSet =
      definition.isDefault &&
      Number.isFinite(earlier.get(definition.references?.scss?.variable ?? ''));
    return isConfigured || isSet
      ? []
      : { ...definition, hidden: definition.hidden === true || isUsed, overrides: true };
  });
  return { ...reading, definitions };
}

function variableOf({ references }: Definition): string | [] {
  return (
    (references?.scss?.keys ? undefined : references?.scss?.variable) ?? references?.less ?? []
  );
}

function isMostlyStyles({ root }: ParsedStylesheet, { definitions }: Reading): boolean {
  let styles = 0;
  root.walkDecls(/^[a-z]/i, () => void (styles += 1));
  return styles > definitions.length;
}
