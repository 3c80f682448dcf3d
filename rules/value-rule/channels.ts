import {
  type Finding,
  type Token,
  type ValueReference,
  type Range,
  wrapChannels,
} from '../../src/engine/rule-api.js';

const CHANNEL_NAMES: Readonly<Record<string, string>> = {
  rgb: 'r g b',
  hsl: 'h s l',
  hwb: 'h w b',
  lch: 'l c h',
  oklch: 'l c h',
};

/** A browser drops a declaration that has channels where a colour belongs, or the reverse, and says nothing. */
export function checkChannels(
  { name, range, call, wrapper, isArgument }: ValueReference,
  token: Token,
  property: string,
): Finding | undefined {
  const { channels } = token.references;
  if (!call || token.type !== 'color') return undefined;
  const plain = `var(${name})`;
  const finding = (fault: string, text: string, replaced: Range): Finding => ({
    range,
    message: `${name} ${fault} Write ${text}.`,
    // The short form of a class, `bg-(--name)`, has no room for a function.
    suggestions:
      text.includes('…') || call[0] === range[0]
        ? []
        : [{ desc: `Use ${text}.`, fix: { range: replaced, text } }],
  });

  if (!channels) {
    if (!wrapper) return undefined;
    const text = wrapper.hasAlpha
      ? `${wrapper.notation}(from ${plain} ${CHANNEL_NAMES[wrapper.notation] ?? 'l a b'} / …)`
      : plain;
    return finding(
      `is a whole colour, so ${wrapper.notation}() around it is invalid.`,
      text,
      wrapper.range,
    );
  }
  const wrapped = wrapChannels(channels, plain);
  if (wrapper && wrapper.notation !== channels.notation) {
    const start = wrapper.range[0];
    const fix = { range: [start, call[0]] as const, text: `${channels.notation}(` };
    const message = `${name} holds the channels of ${channels.notation}(), not of ${wrapper.notation}(). Write ${wrapped}.`;
    return { range, message, suggestions: [{ desc: `Use ${wrapped}.`, fix }] };
  }
  // Another variable may hand the channels on.
  if (isArgument === true || /^(?:--|[$@])/.test(property)) return undefined;
  return finding(
    'holds only the channels of a colour, which are invalid by themselves.',
    wrapped,
    call,
  );
}
