import type { Typing } from '../parsers/half-typed/typing.js';
import { canonicalName } from '../parsers/styles/outline.js';
import { VariableScope } from '../safety/modules/scope.js';
import { accessesTo, holdsAt, namespaceOf } from '../safety/modules/visibility.js';
import type { StyleModule } from '../safety/surroundings.js';
import { variableOf } from '../tokens/names/naming.js';
import type { Token } from '../tokens/token.js';
import type { Position } from './messages.js';
import type { Session } from './session.js';

/** How a token's variable of Sass or Less is written at a place. Nothing if it is not in scope. */
export type VariableSpeller = (token: Token) => string | undefined;

export async function variablesAt(
  { config, linter, scope }: Session,
  { file, text, offset }: Position,
  { range: [start, end], typed }: Typing,
): Promise<VariableSpeller | undefined> {
  // What is half typed must not pass for a read that shows a source to be in scope.
  const without = text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
  const closed = /<style\b/i.test(text) ? `${without}</style>` : without;
  const { modules } = await linter.surveyorOf(file, scope).survey(file, closed);
  const index = modules?.own.findLastIndex(({ outline }) => outline.range[0] <= offset) ?? -1;
  const [sheet, companions = []] = [modules?.own[index], modules?.companions[index]];
  if (!sheet) return undefined;

  const variables = new VariableScope({ sheet, companions }, config.tokens);
  const typedNamespace = /([\w-]+)\.$/.exec(text.slice(Math.max(0, start - 100), start))?.[1];
  return (token) => {
    const name = variableOf(token.references, sheet.outline.language);
    if (name === undefined || /^[$@]/.test(typed) !== typed.startsWith(name.charAt(0)))
      return undefined;

    // A fix asks for more than scope: that nothing gives the variable another value.
    const lookup = variables.lookUp({ references: token.references, token }, offset);
    const found = 'name' in lookup ? lookup : findAnyhow(name, sheet, companions, offset);
    if (!found) return undefined;
    const written = name.includes('[') ? name : found.name;
    if (found.namespace === typedNamespace) return written;
    return typedNamespace === undefined ? `${found.namespace ?? ''}.${written}` : undefined;
  };
}

function findAnyhow(
  written: string,
  sheet: StyleModule,
  companions: readonly StyleModule[],
  offset: number,
): { name: string; namespace?: string } | undefined {
  const name = canonicalName(written.replace(/\[.*/s, ''));
  const access = accessesTo(name, sheet).find(({ load }) => holdsAt(load, offset));
  if (access)
    return {
      name: access.alias === name ? written : access.alias,
      namespace: namespaceOf(access.load),
    };
  return isGlobalAt(name, sheet, offset, companions) ? { name: written } : undefined;
}

/** A file that is loaded with `@import` sees the globals of the one that loads it. */
function isGlobalAt(
  name: string,
  sheet: StyleModule,
  offset: number,
  others: readonly StyleModule[],
): boolean {
  // Less reads a variable wherever it is set.
  const isAbove = (at: number): boolean => at <= offset || sheet.outline.language === 'less';
  const rest = others.filter((other) => other !== sheet);
  return (
    (sheet.outline.bindings.get(name) ?? []).some(
      ({ kind, start }) => kind === 'definition' && isAbove(start),
    ) ||
    accessesTo(name, sheet).some(
      ({ load }) => load.rule === 'import' && !load.scope && isAbove(load.end),
    ) ||
    rest.some((loader) =>
      loader.outline.loads.some(
        ({ rule, source, end }) =>
          rule === 'import' &&
          loader.targets.get(source)?.file === sheet.file &&
          isGlobalAt(name, loader, end - 1, rest),
      ),
    )
  );
}
