import { didYouMean } from '../../text/spelling.js';
import { joinPath } from '../../tokens/names/name-case.js';
import { nameBuiltMembers } from '../../tokens/names/naming.js';
import { DEFAULT_THEME } from '../../tokens/token-set.js';
import { printTypographyProperties } from '../../values/print/typography.js';
import { BuildError } from '../build-error.js';
import { cssOf } from '../catalogue.js';
import { NameRegister, noteOn, type FormatterJob } from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';
import { Identifier, Tree } from './object-printer.js';

export interface ModuleOptions {
  readonly rootIdentifier: string;
  readonly namedExports: boolean;
  readonly transforms: readonly string[];
  readonly theme?: string;
}

export interface ModuleExport {
  readonly name: string;
  readonly data: unknown;
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

export function isBindingName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);
}

/** The constants of a module, each after those that it refers to. */
export async function collectExports(
  job: FormatterJob,
  options: ModuleOptions,
): Promise<ModuleExport[]> {
  const { catalogue } = job;
  const { rootIdentifier } = options;
  checkTransforms(job, options.transforms);
  const paths = nameBuiltMembers(catalogue.source.table);
  const register = new NameRegister(job, 'the module');

  const treeOf = (
    tokens: readonly BuildToken[],
    leafOf: (token: BuildToken) => unknown,
    hasNotes = false,
  ): Tree => {
    const tree = new Tree();
    for (const token of tokens) {
      const [members = [], leaf] = [paths.get(token.id), leafOf(token)];
      register.claim(members.join('.'), token, members.join('\n'));
      if (leaf !== undefined) tree.set(members, leaf, hasNotes ? noteOn(token) : undefined);
    }
    return tree;
  };

  const tokens = await catalogue.allIn(options.theme);
  const byTheme = new Tree();
  const themes = options.theme === undefined ? catalogue.source.themes : [];
  for (const theme of themes.length > 1 ? themes : []) {
    byTheme.set(
      [theme],
      theme === DEFAULT_THEME
        ? new Identifier(rootIdentifier)
        : treeOf(await catalogue.all([theme]), valueOf),
    );
  }

  const root = treeOf(tokens, valueOf, true);
  const companions = [
    { name: `${rootIdentifier}ByTheme`, data: byTheme },
    { name: `${rootIdentifier}TextStyles`, data: treeOf(tokens, textStyleOf) },
    {
      name: `${rootIdentifier}Transforms`,
      data: treeOf(tokens, (token) => outputsOf(token, options.transforms)),
    },
  ].filter(({ data }) => data.members.size > 0);
  const whole = [{ name: rootIdentifier, data: root }, ...companions];
  return options.namedExports ? [...liftBranches(root, whole), ...whole] : whole;
}

function checkTransforms({ catalogue }: FormatterJob, wanted: readonly string[]): void {
  const configured = catalogue.transforms.flatMap(({ keys }) => keys);
  const missing = wanted.find((name) => !configured.includes(name));
  if (missing === undefined) return;
  throw new BuildError(
    `A module is to hold the transform "${missing}", which "transforms.entries" does not list. Add it there.${didYouMean(missing, configured)}`,
  );
}

/** What a style object takes: CSS text, or a number. A value that has neither form stays data. */
function valueOf(token: BuildToken): unknown {
  const [css, { value }] = [cssOf(token), token];
  const isNative =
    (typeof value === 'number' || typeof value === 'boolean') && String(value) === css;
  return isNative ? value : (css ?? value ?? null);
}

function textStyleOf({ type, value }: BuildToken): object | undefined {
  if (type !== 'typography') return undefined;
  return Object.fromEntries(
    Array.from(printTypographyProperties(value), ([property, text]) => [
      joinPath([property], 'camel'),
      text,
    ]),
  );
}

function outputsOf(token: BuildToken, names: readonly string[]): object | undefined {
  const outputs = [...token.transforms].filter(([name]) => names.includes(name));
  return outputs.length > 0
    ? (JSON.parse(JSON.stringify(Object.fromEntries(outputs))) as object)
    : undefined;
}

/** Makes each top-level member a constant of its own, so that a bundler can drop the unused ones. */
function liftBranches(root: Tree, others: readonly ModuleExport[]): ModuleExport[] {
  const owners = new Map(others.map(({ name }) => [name, 'the option "rootIdentifier"']));
  return Array.from(root.members, ([key, { value, note }]) => {
    const plain = joinPath([key], 'camel');
    const name = isBindingName(plain)
      ? plain
      : joinPath(['token', key], 'camel').replace(/\P{ID_Continue}/gu, '_');
    const owner = owners.get(name);
    if (owner)
      throw new BuildError(
        `With "namedExports", "${key}" and ${owner} would both be exported as ${name}. Change one of them.`,
      );
    owners.set(name, `"${key}"`);
    root.members.set(key, { value: new Identifier(name), note });
    return { name, data: value };
  });
}
