import { specifiersIn } from '../../../text/specifiers.js';
import type { OpenScript, ScriptText, TokenHost } from '../carriers/open.js';
import type { ScriptLibrary } from './libraries.js';

/**
 * Reads a script with what is known of the libraries that it takes in. Reading cannot wait, so it
 * starts again if a module that it has opened imports a further one.
 */
export async function withLibraries<Result>(
  script: ScriptText,
  host: TokenHost,
  read: (open: OpenScript, libraries: readonly ScriptLibrary[]) => Result,
): Promise<Result> {
  const open = await host.loadScriptOpener?.();
  const specifiers = new Set(specifiersIn(script.text));
  const find = async (): Promise<readonly ScriptLibrary[]> =>
    (await host.findScriptLibraries?.([...specifiers])) ?? [];

  const noting: OpenScript = (specifier, from) => {
    specifiers.add(specifier);
    return open?.(specifier, from);
  };
  const first = await find();
  const result = read(noting, first);
  const all = await find();
  return all.length > first.length ? read(noting, all) : result;
}
