import { isList, isRecord } from '../../../data/records.js';
import { isStackOverflow } from '../../../data/stack-overflow.js';
import { TokenSourceError } from '../../token.js';
import type { TokenDocument } from '../definition.js';
import type { ScriptLibrary } from '../scripts/libraries.js';
import { readJson } from './json.js';
import { scriptDocument } from './locations.js';
import { DataSyntaxError } from './syntax-error.js';

export interface ScriptText {
  readonly file: string;
  readonly text: string;
}

/** The module that an import in a file leads to, if it is there and worth reading. */
export type OpenScript = (specifier: string, from: string) => ScriptText | undefined;

/** All that loading tokens needs from the world outside. */
export interface TokenHost {
  readText(file: string): Promise<string>;
  /** The exports of a JavaScript or TypeScript module. */
  importModule(file: string): Promise<unknown>;
  loadScriptOpener?(): Promise<OpenScript>;
  /** @internal What is known of the libraries among some modules. */
  findScriptLibraries?(modules: readonly string[]): Promise<readonly ScriptLibrary[]>;
  /** The file that a stylesheet's `@import` or `@use` loads. Without this, none is followed. */
  findStylesheet?(source: string, from: string): string | undefined;
  /** The nearest file of one of these names, as far up as the package of `from` reaches. */
  findConfig?(names: readonly string[], from: string): string | undefined;
  /** The major version of a dependency that a file's package has installed, or asks for. */
  findMajor?(name: string, from: string): number | undefined;
  /** Whether a file is in neither UTF-8 nor UTF-16. */
  hasGuessedEncoding?(file: string): boolean;
  /** A path as messages show it. */
  showPath(file: string): string;
}

const MAX_NESTING = 100;
const TOO_DEEP = `it nests more than ${String(MAX_NESTING)} levels deep, or contains itself. Flatten it.`;

const OTHER_ENCODING = 'The file is not in UTF-8, which may be the cause. Save it as UTF-8.';

export function isStylesheet(file: string): boolean {
  return /\.(?:p?css|scss|less)$/i.test(file);
}

export function isScript(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

export function isMarkdown(file: string): boolean {
  return /\.md$/i.test(file);
}

export function holdsYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file) || isMarkdown(file);
}

/** Whether its name lets one expect data in it. */
export function isDataFile(file: string): boolean {
  return /\.(?:json[c5]?|ya?ml|tokens)$|\bdesign\.md$/i.test(file);
}

/** Reads a data file or a module. */
export function openDocument(file: string, host: TokenHost): Promise<TokenDocument> {
  return naming(file, host, async () => {
    const text = await host.readText(file);

    if (isScript(file)) {
      const exports = await host.importModule(file);
      return withPlainData({
        ...scriptDocument(file, text, await exportedTokens(exports)),
        exports,
      });
    }
    if (text.trim() === '') return scriptDocument(file, text, {});
    if (isMarkdown(file)) return checked((await import('./markdown.js')).readMarkdown(file, text));
    return checked(
      holdsYaml(file) ? (await import('./yaml.js')).readYaml(file, text) : readJson(file, text),
    );
  });
}

/** Runs a read, and names the file in whatever goes wrong. */
export async function naming<T>(file: string, host: TokenHost, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    const shown = host.showPath(file);
    const reason = cause instanceof Error ? cause.message : String(cause);
    const detail =
      cause instanceof DataSyntaxError && !isStackOverflow(cause)
        ? `${cause.describe(shown)} ${host.hasGuessedEncoding?.(file) ? OTHER_ENCODING : cause.remedy}`
        : `${shown}: ${isStackOverflow(cause) ? TOO_DEEP : reason}`;
    throw new TokenSourceError(`Cannot read the token file ${detail}`, { cause });
  }
}

/** The default export, else one named `tokens`, else all the named exports as groups. */
async function exportedTokens(exports: unknown): Promise<unknown> {
  if (!isRecord(exports)) return exports;
  const exported = exports.default ?? exports.tokens ?? { ...exports };
  return await (typeof exported === 'function' ? (exported as () => unknown)() : exported);
}

/** A script may put objects with a `toJSON`, such as prefabs, where their data belongs. */
export function withPlainData(document: TokenDocument): TokenDocument {
  const toData = (value: unknown): unknown => {
    if (isList(value)) return value.map(toData);
    if (!isRecord(value)) return value;
    if (typeof value.toJSON === 'function') return (value as { toJSON(): unknown }).toJSON();
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, toData(member)]));
  };
  return { ...document, data: toData(checked(document).data) };
}

/** Refuses data that nests without end, as a YAML anchor or an object inside itself does. */
export function checked(document: TokenDocument): TokenDocument {
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_NESTING) throw new Error(TOO_DEEP);
    for (const member of Object.values(value)) visit(member, depth + 1);
  };
  visit(document.data, 0);
  return document;
}
