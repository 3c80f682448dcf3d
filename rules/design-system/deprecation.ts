import { z } from 'zod';
import {
  joinPath,
  type Element,
  type Finding,
  type Fix,
  type Import,
  type Range,
  type RuleModule,
  type Token,
  type TokenSet,
} from '../../src/engine/rule-api.js';
import { onTokenUse, type TokenUse } from '../value-rule/token-uses.js';
import { componentOf, renameComponent, type Components } from './component-rename.js';

interface Replacement {
  readonly text: string;
  readonly fix: Fix | readonly Fix[] | undefined;
  readonly isSafe: boolean;
}

export const deprecation: RuleModule = {
  name: 'design-system/deprecation',
  meta: {
    description: 'Disallow deprecated tokens and components',
    fixable: true,
    schema: z.strictObject({}),
    needs: {
      name: 'tokens.deprecations or a deprecated token',
      isMet: (tokens) =>
        tokens.deprecations.size > 0 || tokens.all().some(({ deprecated }) => deprecated),
    },
  },
  create(context) {
    const { tokens, sourceText } = context;
    const elements: Element[] = [];
    const imports: Import[] = [];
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
      Element: (node) => elements.push(node),
      Import: (node) => imports.push(node),
      onEnd() {
        for (const finding of checkComponents({ elements, imports, sourceText }, tokens))
          context.report(finding);
      },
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
  const fix =
    successor && !successor.anonymous
      ? use.rename(successor)
      : spelt
        ? { range, text: spelt }
        : undefined;
  const isSafe =
    !token || !successor || (!successor.private && tokens.keyOf(token) === tokens.keyOf(successor));
  return toFinding(name, range, { text: fix?.text ?? end, fix, isSafe });
}

function checkComponents(file: Components, tokens: TokenSet): Finding[] {
  if (tokens.deprecations.size === 0) return [];
  return file.elements.flatMap((element) => {
    // A lower-case tag is HTML, whatever token shares its name.
    const name = componentOf(element, file).find(
      (candidate) => /[A-Z-]/.test(candidate) && tokens.deprecations.has(candidate),
    );
    if (name === undefined) return [];
    const end = endOfChain(name, tokens);
    if (end === undefined) return [toFinding(name, element.nameRange, undefined)];
    const { edits, isComplete } = renameComponent(name, end, file);
    return [toFinding(name, element.nameRange, { text: end, fix: edits, isSafe: isComplete })];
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

  const { text, fix, isSafe } = replacement;
  const message = `${name} is deprecated. Use ${text} instead.`;
  if (!fix || isSafe) return { range, message, fix };
  return {
    range,
    message: `${message} Check the result, as it may differ.`,
    suggestions: [{ desc: `Use ${text}.`, fix }],
  };
}
