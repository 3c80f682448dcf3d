import {
  canvasOf,
  composite,
  contrastRatio,
  deltaE,
  didYouMean,
  nearestPassingColor,
  parseColor,
  printRgb,
  showRatio,
  type AuditContext,
  type FoundToken,
  type Rgba,
  type Token,
  type TokenSet,
} from '../../src/engine/rule-api.js';

export interface ContrastPair {
  readonly foreground: string;
  readonly background: string;
  /** What lies beneath a translucent background. */
  readonly backdrop?: string;
  readonly minimum: number;
  readonly label?: string;
}

interface Shown {
  readonly token: Token;
  readonly color: Rgba;
}

/** Reports each theme in which a pair has too little contrast; themes with the same colours once. */
export async function checkContrast(pair: ContrastPair, context: AuditContext): Promise<void> {
  const names = [pair.foreground, pair.background, ...(pair.backdrop ? [pair.backdrop] : [])];
  const found = await Promise.all(names.map((name) => findColor(name, context)));
  const [foreground, background, backdrop] = found;
  if (!foreground || !background || found.includes(undefined)) return;

  const judged = new Set<string>();
  for (const theme of new Set([...foreground.tokens.themes, ...background.tokens.themes])) {
    const [front, back] = [shownIn(theme, foreground), shownIn(theme, background)];
    if (!front || !back) continue;
    const canvas = canvasOf(theme);
    const beneath = composite(
      back.color,
      composite((backdrop && shownIn(theme, backdrop)?.color) ?? canvas, canvas),
    );

    const colors = JSON.stringify([front.color, beneath]);
    const ratio = contrastRatio(front.color, beneath);
    if (judged.has(colors) || ratio >= pair.minimum) continue;
    judged.add(colors);

    const subject = `${pair.label ? `${pair.label}: ` : ''}${front.token.id} on ${back.token.id}`;
    const advice = advise(front, beneath, pair.minimum, tokensIn(theme, foreground.tokens));
    context.report({
      at: front.token,
      message: `${subject} has a contrast of ${showRatio(ratio)}:1 in the theme ${theme}, and needs ${String(pair.minimum)}:1. ${advice}`,
    });
  }
}

async function findColor(name: string, context: AuditContext): Promise<FoundToken | undefined> {
  const found = await context.findToken(name);
  if (found?.tokens.themes.some((theme) => shownIn(theme, found))) return found;

  const colors = context.tokens.all().filter(({ type }) => type === 'color');
  const spellings = colors.map(({ id, pointer }) => (name.includes('/') ? pointer : id));
  const hint = found ? '' : didYouMean(name, spellings);
  context.report({
    message: `The contrast of ${name} cannot be judged: it is no token with a plain colour.${hint}`,
  });
  return undefined;
}

function tokensIn(theme: string, tokens: TokenSet): readonly Token[] {
  return tokens.all(tokens.themes.includes(theme) ? theme : undefined);
}

function shownIn(theme: string, { tokens, id }: FoundToken): Shown | undefined {
  const token = tokens.get(id, tokens.themes.includes(theme) ? theme : undefined);
  const color = parseColor(token?.css ?? '');
  return token && color && { token, color };
}

function advise(front: Shown, beneath: Rgba, minimum: number, tokens: readonly Token[]): string {
  const color = nearestPassingColor(front.color, beneath, minimum);
  if (!color) return 'No colour passes on this background, so change the background.';

  const seen = composite(front.color, beneath);
  const [nearest] = tokens
    .filter(
      ({ type, deprecated, surface }) =>
        type === 'color' && !deprecated && (surface ?? front.token.surface) === front.token.surface,
    )
    .flatMap(({ id, css }) => {
      const other = parseColor(css ?? '');
      return other && contrastRatio(other, beneath) >= minimum
        ? { id, gap: deltaE(seen, composite(other, beneath)) }
        : [];
    })
    .sort((first, second) => first.gap - second.gap);
  return `The nearest colour that passes is ${printRgb(color)}${nearest ? `, and the nearest token ${nearest.id}` : ''}.`;
}
