import { splitWords } from '../../text/words.js';
import type {
  Setting,
  ThemeCall,
  ThemeFile,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';

/** An object whose members are `var()` texts, with all that gives them values. */
export interface Contract {
  readonly name: string;
  /** The module or the package that exports it. */
  readonly from: string;
  /** The names of its variables, if the project chooses them. */
  readonly variables?: Setting;
  readonly themes: ContractValues[];
}

export interface ContractValues {
  /** Empty for the root. */
  readonly name: string;
  /** The part of the contract that they are for. */
  readonly path: readonly string[];
  readonly values: Setting;
}

const MAKERS = /^(?:create(?:Global)?Theme(?:Contract)?|assignVars)$/;
const FILLERS = /^(?:theme|class|name|data|mode|color|scheme|root|html|body|host|default)$/;

export function isSetIn({ text }: ThemeFile): boolean {
  return (
    text.includes('@vanilla-extract/css') && /\bcreate(?:Global)?Theme(?:Contract)?\(/.test(text)
  );
}

export async function findContracts(project: ThemeProject): Promise<Contract[]> {
  const contracts = new Map<string, Contract>();
  const calls: ThemeCall[] = [];
  for (const file of project.files) {
    const script = await project.script(file);
    const own = script.calls(MAKERS).filter(({ source }) => source === '@vanilla-extract/css');
    calls.push(...own);
    for (const call of own) {
      const contract = declaredBy(call, file);
      if (contract) contracts.set(contract.name, contract);
    }
  }

  for (const { name: maker, args, code, assignedTo } of calls) {
    const start = maker === 'createGlobalTheme' ? 1 : 0;
    const [target, values] = args.slice(start);
    const [name = '', ...path] = code[start]?.split('.') ?? [];
    if (!target || !values || maker.endsWith('Contract')) continue;

    const packaged = target.origin && !target.origin.args ? target.origin : undefined;
    const contract =
      contracts.get(name) ??
      (packaged && { name: packaged.path[0] ?? name, from: packaged.source, themes: [] });
    if (!contract) continue;
    contracts.set(name, contract);
    const label =
      maker === 'assignVars'
        ? 'assigned'
        : start > 0
          ? String(args[0]?.value ?? 'global')
          : (assignedTo[0] ?? 'other');
    contract.themes.push({ name: themeName(label), path, values });
  }
  return [...contracts.values()];
}

/** The contract that a call makes, if it makes one and the module exports that. */
function declaredBy(
  { name: maker, args, assignedTo }: ThemeCall,
  { file, text }: ThemeFile,
): Contract | undefined {
  const [first, second] = args;
  const isExported = (name: string): boolean =>
    new RegExp(
      String.raw`\bexport\s+(?:const\s+(?:\[[^\]]*)?|\{[^}]*)\b${name.replaceAll('$', '.')}\b`,
    ).test(text);
  const name = maker === 'createTheme' ? assignedTo[1] : assignedTo[0];
  if (name === undefined || !isExported(name)) return undefined;

  if (maker.endsWith('Contract'))
    return {
      name,
      from: file,
      variables: maker.includes('Global') && !second ? first : undefined,
      themes: [],
    };
  const values = maker === 'createTheme' ? first : second;
  const hasContract = args.length > (maker === 'createTheme' ? 1 : 2);
  return values && !hasContract && maker !== 'assignVars'
    ? { name, from: file, themes: [{ name: '', path: [], values }] }
    : undefined;
}

/** `dark` for `darkTheme` and for `[data-theme="dark"]`. */
function themeName(label: string): string {
  return splitWords(label.replace(/[^\w-]+/g, ' '))
    .filter((word) => !FILLERS.test(word))
    .join('-');
}
