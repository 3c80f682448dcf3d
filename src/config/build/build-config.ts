/** A module whose default export, or the export named by `register`, is called to add things. */
export type RegistrarEntry =
  string | { readonly module: string; readonly register?: string; readonly options?: object };

type Options = Readonly<Record<string, unknown>>;

export interface TransformConfigEntry {
  readonly name: string;
  /** Keeps apart the outputs of one transform that is listed several times. */
  readonly group?: string;
  readonly options?: Options;
}

export interface TransformConfig {
  /** They run in this order. */
  readonly entries?: readonly TransformConfigEntry[];
  readonly plugins?: readonly RegistrarEntry[];
}

export interface FormatterInstanceConfig {
  /** How messages name this entry. */
  readonly id?: string;
  readonly name: string;
  readonly options?: Options;
  /** The folder starts from the config's. Without one it is `--out-dir`, or else `dist`. */
  readonly output?: { readonly directory?: string };
}

export type FormatterConfig =
  | readonly FormatterInstanceConfig[]
  | {
      readonly entries?: readonly FormatterInstanceConfig[];
      readonly plugins?: readonly RegistrarEntry[];
    };

export interface DependencyConfig {
  /** Decides which tokens a rebuild transforms anew. */
  readonly strategy?: { readonly name: string; readonly options?: Options };
  readonly plugins?: readonly RegistrarEntry[];
}

export const DEFAULT_OUT_DIR = 'dist';

/** The formatters whose one file code imports, and which the linter therefore has to know. */
export const IMPORTED_OUTPUTS = {
  'css.variables': { language: 'css', filename: 'tokens.css' },
  'sass.variables': { language: 'scss', filename: 'tokens.scss' },
  'less.variables': { language: 'less', filename: 'tokens.less' },
  'javascript.module': { language: 'js', filename: 'tokens.js' },
  'typescript.module': { language: 'js', filename: 'tokens.ts' },
} as const;

export const DEFAULT_ROOT_IDENTIFIER = 'tokens';

/** The file of types that goes with a JavaScript module. */
export function declarationFileOf(module: string): string {
  return module.replace(/\.(m?)js$/, '.d.$1ts');
}

export function formatterEntriesOf(
  config: FormatterConfig | undefined,
): readonly FormatterInstanceConfig[] {
  return (config && isEntryList(config) ? config : config?.entries) ?? [];
}

export function formatterPluginsOf(config: FormatterConfig | undefined): readonly RegistrarEntry[] {
  return (config && isEntryList(config) ? [] : config?.plugins) ?? [];
}

function isEntryList(config: FormatterConfig): config is readonly FormatterInstanceConfig[] {
  return Array.isArray(config);
}
