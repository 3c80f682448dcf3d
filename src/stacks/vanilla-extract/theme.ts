import path from 'node:path';
import { groupBy } from '../../data/group-by.js';
import type {
  LibraryTheme,
  LibraryToken,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { leavesOf } from '../shared/leaves.js';
import { notWorkedOut } from '../shared/variants.js';
import { findContracts, type Contract } from './contracts.js';
import { readPackaged, type PackagedValues } from './packaged.js';

export async function readTheme(project: ThemeProject): Promise<LibraryTheme> {
  const tokens: LibraryToken[] = [];
  const unread: string[] = [];
  for (const contract of await findContracts(project)) {
    const packaged = path.isAbsolute(contract.from) ? [] : await readPackaged(project, contract);
    const own = tokensOf(contract, packaged);
    tokens.push(...own);
    if (own.length === 0)
      unread.push(
        `The values of the contract ${contract.name} cannot be worked out, so it has no tokens.`,
      );
  }
  return { tokens, unread };
}

function tokensOf(
  { name, from, variables, themes }: Contract,
  packaged: PackagedValues,
): LibraryToken[] {
  const holder = { name, from, holdsVariables: true };
  const leaves = themes.flatMap((theme) =>
    leavesOf(theme.values, undefined, theme.path).map((leaf) => ({ ...leaf, theme: theme.name })),
  );
  const byPath = groupBy(leaves, (leaf) => leaf.path.join('\n'));
  const defaults = new Map(packaged.map(([keys, value]) => [keys.join('\n'), value]));

  return [...new Set([...defaults.keys(), ...byPath.keys()])].flatMap((key): LibraryToken | [] => {
    const keys = key.split('\n');
    const own = byPath.get(key) ?? [];
    const first =
      own.find(({ theme }) => /^(?:light)?$/.test(theme)) ??
      (defaults.has(key)
        ? undefined
        : (own.find(({ theme }) => !theme.includes('dark')) ?? own[0]));
    const value = first ? first.setting.value : defaults.get(key);
    if (value === undefined) return [];

    const others = own.filter((leaf) => leaf !== first);
    const variable = variables?.get(...keys).value;
    return {
      // The contract `vars` only holds the groups, and `color` is one itself.
      path: /vars$|theme|tokens|contract/i.test(name) && keys.length > 1 ? keys : [name, ...keys],
      value: String(value),
      themes: Object.fromEntries(
        others.map(({ theme, setting }) => [theme || 'other', String(setting.value ?? 'unknown')]),
      ),
      variable: typeof variable === 'string' ? `--${variable.replace(/^--/, '')}` : undefined,
      member: { of: holder, path: keys },
      place: (first ?? own[0])?.setting.place,
      doubt: first?.setting.isCertain === false ? notWorkedOut(first.setting.place) : undefined,
    };
  });
}
