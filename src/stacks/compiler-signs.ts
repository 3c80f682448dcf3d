/** What tells that a file is written for a library that compiles styles. */
export interface CompilerSigns {
  /** The path of a config. */
  readonly config: RegExp;
  /** The code of a stylesheet. */
  readonly stylesheet: RegExp;
}

export const TAILWIND_SIGNS: CompilerSigns = {
  config: /(?:^|[\\/])tailwind\.(?:[\w-]+\.)?(?:config|preset)\.[cm]?[jt]s$/,
  stylesheet: /@(?:theme|tailwind|config)\b|tailwindcss/,
};
