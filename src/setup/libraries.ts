import type { StackEntry } from '../stacks/stack.js';
import { isInstalled } from '../text/package-paths.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';

/** Whether the tokens have a library's theme: its variables, or what a script makes of it. */
export function isRead({ name, prefix }: StackEntry, tokens: LoadedTokens): boolean {
  if (tokens.scriptMembers().some(({ script }) => script?.source.paletteOf === name)) return true;
  return (
    prefix !== undefined &&
    tokens
      .all()
      .some(({ variable, source }) => variable?.startsWith(prefix) && isInstalled(source.file))
  );
}
