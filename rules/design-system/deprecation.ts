import * as z from 'zod';
import {
  joinPath,
  type ComponentDefinition,
  type Finding,
  type Fix,
  type Range,
  type RuleContext,
  type RuleModule,
  type Token,
  type TokenReferences,
  type TokenSet,
} from '../../src/engine/rule-api.js';
import { renameTags } from '../component-rule/rename.js';
import { isFromElsewhere, onComponents, type ComponentFile } from '../component-rule/tags.js';
import { onTokenUse, type TokenUse } from '../value-rule/token-uses.js';

interface Replacement {
  readonly text: string;
  readonly fix: Fix | readonly Fix[] | undefined;
  readonly isSafe: boolean;
  /** Why it is not safe, if more is known than that it may differ. */
  readonly reason?: string;
}

export const deprecation: RuleModule = {
  name: 'design-system/deprecation',
  meta: {
    description: 'Disallow deprecated tokens and components',
    fixable: true,
    schema: z.strictObject({}),
    needs: {
      name: 'tokens.deprecations or a deprecated token or component',
      isMet: ({ tokens, components }) =>
        tokens.deprecations.size > 0 ||
        tokens.hasDeprecated() ||
        components.some(({ deprecated }) => deprecated),
    },
  },
  create(context) {
    const { tokens } = context;
    const watchesComponents =
      tokens.deprecations.size > 0 || context.components.some(({ deprecated }) => deprecated);
    const uses = onTokenUse(tokens, (use) => {
      const finding = checkUse(use, tokens);
      if (finding) context.report(finding);
    });

    return {
      ...uses,
      Declaration(node) {
        uses.Declaration?.(node);
        if (node.references.length > 0 || !tokens.deprecations.has(node.value)) return;
        const { value, range } = node;
        const text = endOfChain(value, tokens);
        context.report(
          toFinding(value, range, text ? { text, fix: { range, text }, isSafe: true } : undefined),
        );
      },
      ...(watchesComponents && onComponents(context, (file) => checkComponents(file, context))),
    };
  },
};

/** The key of the `deprecations` map that covers a name or a token. */
function listedName(
  name: string,
  token: Token | undefined,
  { deprecations }: TokenSet,
): string | undefined {
  const bare = name.replace(/^(?:--|[$@])/, '');
  return [...deprecations.keys()].find(
    (key) =>
      [name, bare, token?.id, token?.pointer].includes(key) ||
      (key.includes('.') && joinPath([key], 'kebab') === bare),
  );
}

/** The first replacement that is not deprecated itself; nothing if the chain breaks off or loops. */
function endOfChain(start: string, tokens: TokenSet): string | undefined {
  const seen = new Set<string>();
  let name: string | undefined = start;
  while (name !== undefined && !seen.has(name)) {
    seen.add(name);
    const token: Token | undefined = findToken(name, tokens);
    const listed = listedName(name, token, tokens);
    if (listed === undefined && !token?.deprecated) return name;
    name = tokens.deprecations.get(listed ?? '')?.replacement ?? token?.replacement;
  }
  return undefined;
}

function findToken(name: string, tokens: TokenSet): Token | undefined {
  return tokens.get(name) ?? tokens.byVariable(name) ?? tokens.byVariable(`--${name}`);
}

function checkUse(use: TokenUse, tokens: TokenSet): Finding | undefined {
  const { name, range, token } = use;
  const listed = listedName(name, token, tokens);
  if (listed === undefined && !token?.deprecated) return undefined;

  const end = endOfChain(token?.id ?? listed ?? name, tokens);
  if (end === undefined) return toFinding(name, range, undefined, token?.deprecationMessage);

  const successor = findToken(end, tokens);
  const sigil = /^(?:--|[$@])/.exec(name)?.[0];
  const spelt = sigil && sigil + end.replace(/^(?:--|[$@])/, '').replaceAll('.', '-');
  const references =
    successor && !successor.anonymous ? successor.references : spelt && referencesNamed(spelt);
  const { rewrite, reason } = references ? use.rename({ references }) : {};
  const isSameValue =
    !token || !successor || (!successor.private && tokens.keyOf(token) === tokens.keyOf(successor));
  return toFinding(name, range, {
    text: rewrite?.text ?? end,
    fix: rewrite?.fix,
    isSafe: isSameValue && reason === undefined,
    reason: rewrite && reason,
  });
}

function referencesNamed(variable: string): TokenReferences {
  if (variable.startsWith('$')) return { scss: { variable } };
  return variable.startsWith('@') ? { less: variable } : { css: variable };
}

function checkComponents(file: ComponentFile, { tokens, components }: RuleContext): Finding[] {
  const listed = (name: string): ComponentDefinition | undefined =>
    components.find((component) => component.name === name);
  const isDeprecated = (name: string): boolean =>
    tokens.deprecations.has(name) || Boolean(listed(name)?.deprecated);

  const successorOf = (start: string): string | undefined => {
    const seen = new Set<string>();
    let name: string | undefined = start;
    while (name !== undefined && isDeprecated(name) && !seen.has(name)) {
      seen.add(name);
      name = listed(name)?.replacement ?? tokens.deprecations.get(name)?.replacement;
    }
    return name === undefined || isDeprecated(name) ? undefined : name;
  };

  return file.tags.flatMap((tag) => {
    const name = tag.isComponent ? tag.names.find(isDeprecated) : undefined;
    if (name === undefined || isFromElsewhere(tag, listed(name))) return [];
    const { nameRange } = tag.element;
    const successor = successorOf(name);
    if (successor === undefined) return toFinding(name, nameRange, undefined);

    // With no package known, the replacement is taken to be exported beside the old one.
    const source =
      listed(successor)?.package ?? (tag.specifier?.imported === name ? tag.source : undefined);
    const { edits, isComplete } = renameTags(
      tag,
      { name: successor, source, mayBeGlobal: !tag.specifier },
      file,
    );
    return toFinding(name, nameRange, { text: successor, fix: edits, isSafe: isComplete });
  });
}

function toFinding(
  name: string,
  range: Range,
  replacement: Replacement | undefined,
  note?: string,
): Finding {
  if (!replacement)
    return {
      range,
      message: `${name} is deprecated${note ? `: ${note}` : ', and has no replacement.'}`,
    };

  const { text, fix, isSafe, reason = 'Check the result, as it may differ.' } = replacement;
  const message = `${name} is deprecated. Use ${text} instead.`;
  if (!fix || isSafe) return { range, message, fix };
  return {
    range,
    message: `${message} ${reason}`,
    suggestions: [{ desc: `Use ${text}.`, fix }],
  };
}
