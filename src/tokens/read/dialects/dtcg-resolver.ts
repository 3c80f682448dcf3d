import { isList, isRecord, memberOf, scalarText, type DataRecord } from '../../../data/records.js';
import { didYouMean } from '../../../text/spelling.js';
import { splitPointer } from '../../names/paths.js';
import { fileOfRef } from '../../resolve/links.js';
import {
  mergeReadings,
  oneOf,
  partOf,
  restrict,
  type ReaderContext,
  type Reading,
  type TokenDocument,
} from '../definition.js';

const MAX_REF_DEPTH = 32;
/** Sets that each list another twice double at every step. */
const MAX_SOURCES = 10_000;

export function isResolverFile(data: DataRecord): boolean {
  return isList(data.resolutionOrder);
}

/** Reads a DTCG resolver file. Each context of each modifier becomes a theme. */
export async function readResolverFile(
  file: TokenDocument,
  context: ReaderContext,
): Promise<Reading> {
  const reader = new ResolverReader(file, context);
  const steps = await Promise.all(
    children(child(file, 'resolutionOrder')).map((step) => reader.dereference(step)),
  );

  const readings: Reading[] = [];
  for (const step of steps) {
    const isModifier = isRecord(memberOf(step.data, 'contexts'));
    readings.push(await (isModifier ? reader.readModifier(step, steps) : reader.readSource(step)));
  }
  const { definitions, ...rest } = mergeReadings(readings);
  const listed = definitions.map((definition) => ({ ...definition, overrides: true }));
  return { ...rest, definitions: [...(await reader.readUnlistedSets()).definitions, ...listed] };
}

function child(document: TokenDocument, key: string): TokenDocument {
  return partOf(document, [key], memberOf(document.data, key));
}

function keysOf({ data }: TokenDocument): string[] {
  return isRecord(data) || isList(data) ? Object.keys(data) : [];
}

function children(document: TokenDocument): TokenDocument[] {
  return keysOf(document).map((key) => child(document, key));
}

class ResolverReader {
  private readonly visited = new Set<unknown>();
  private readonly names = new Map<unknown, string>();
  private sourceCount = 0;

  constructor(
    private readonly root: TokenDocument,
    private readonly context: ReaderContext,
  ) {}

  async dereference(node: TokenDocument, depth = 0): Promise<TokenDocument> {
    const ref = memberOf(node.data, '$ref');
    if (typeof ref !== 'string') return node;
    if (depth > MAX_REF_DEPTH) this.context.fail(node, `${ref} refers to itself.`);

    const file = fileOfRef(ref, node.file);
    if (!file)
      this.context.fail(node, `${ref} is a URL, and nothing is fetched. Refer to a local copy.`);
    const keys = ref.includes('#') ? splitPointer(ref.slice(ref.indexOf('#'))) : [];

    let target = file === this.root.file ? this.root : await this.context.open(file);
    for (const key of keys) {
      if (memberOf(target.data, key) === undefined) {
        this.context.fail(node, `${ref} names nothing.${didYouMean(key, keysOf(target))}`);
      }
      target = child(target, key);
    }
    this.visited.add(target.data);

    // Keys beside a `$ref` replace those of its target.
    const siblings = Object.entries(node.data as DataRecord).filter(([key]) => key !== '$ref');
    if (siblings.length > 0 && isRecord(target.data)) {
      target = { ...target, data: { ...target.data, ...Object.fromEntries(siblings) } };
    }
    this.names.set(target.data, keys.at(-1) ?? '');
    return this.dereference(target, depth + 1);
  }

  /** A set, a list of sources, or a document of tokens. */
  async readSource(node: TokenDocument, depth = 0): Promise<Reading> {
    if (depth > MAX_REF_DEPTH) this.context.fail(node, 'This set contains itself.');
    if (++this.sourceCount > MAX_SOURCES)
      this.context.fail(
        node,
        `The resolver lists more than ${String(MAX_SOURCES)} sources. List each set once.`,
      );
    const source = await this.dereference(node);
    const list = isList(memberOf(source.data, 'sources')) ? child(source, 'sources') : source;
    if (!isList(list.data)) return this.context.read(source);

    const readings: Reading[] = [];
    for (const item of children(list)) readings.push(await this.readSource(item, depth + 1));
    return mergeReadings(readings);
  }

  async readModifier(modifier: TokenDocument, steps: readonly TokenDocument[]): Promise<Reading> {
    const contexts = child(modifier, 'contexts');
    const names = keysOf(contexts);
    const defaultName = scalarText(memberOf(modifier.data, 'default')) ?? names[0] ?? '';
    if (!names.includes(defaultName)) {
      const message = `The default "${defaultName}" is not a context of this modifier.`;
      this.context.fail(child(modifier, 'default'), message + didYouMean(defaultName, names));
    }

    const taken = new Set(
      steps.filter((step) => step !== modifier).flatMap((step) => keysOf(child(step, 'contexts'))),
    );
    const own = scalarText(memberOf(modifier.data, 'name')) ?? this.names.get(modifier.data) ?? '';
    const themeOf = (name: string): string =>
      taken.has(name) || (name === 'default' && name !== defaultName) ? `${own}:${name}` : name;
    const themes = names.map(themeOf);

    const readings: Reading[] = [
      { definitions: [], themes, defaultThemes: [themeOf(defaultName)], themeChoices: [themes] },
    ];
    for (const name of names) {
      const reading = await this.readSource(child(contexts, name));
      const condition = oneOf(themeOf(name), themes, themeOf(defaultName));
      const definitions = reading.definitions.map((definition) => restrict(definition, condition));
      readings.push({ ...reading, definitions });
    }
    return mergeReadings(readings);
  }

  /** Sets that the order leaves out give no tokens, but an alias into one can still be worked out. */
  async readUnlistedSets(): Promise<Reading> {
    const sets = child(this.root, 'sets');
    const readings: Reading[] = [];
    for (const name of keysOf(sets).filter((key) => !this.visited.has(memberOf(sets.data, key)))) {
      const caveat = `is in the set "${name}", which resolutionOrder leaves out. Add the set there.`;
      const { definitions } = await this.readSource(child(sets, name));
      readings.push({
        definitions: definitions.map((item) => ({ ...item, hidden: true, caveat })),
      });
    }
    return mergeReadings(readings);
  }
}
