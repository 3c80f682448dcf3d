import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

/** What a project lays over Chakra's theme. */
export interface Overrides {
  /** Each goes over those before it. */
  readonly layers: readonly Setting[];
  readonly hasDefaults: boolean;
  /** Whether a scale that a layer has takes the place of the default one, and does not add to it. */
  readonly replaces: boolean;
}

const isOfChakra = ({ origin }: Setting): boolean =>
  origin?.source.startsWith('@chakra-ui/') ?? false;

export function isSetIn({ text }: ThemeFile): boolean {
  return (
    text.includes('@chakra-ui/') &&
    /\b(?:extend(?:Base)?Theme|createSystem)\(|<Chakra(?:Base)?Provider\b[^>]*\btheme=/.test(text)
  );
}

export async function readOverrides(project: ThemeProject): Promise<Overrides> {
  const scripts = await Promise.all(project.files.map((file) => project.script(file)));
  const calls = scripts.flatMap((script) =>
    script.calls(/^(?:extend(?:Base)?Theme|createSystem)$/),
  );
  const [call] = calls;
  if (call) {
    const args = call.args.flatMap(unmerged);
    // Its other exports, such as `withDefaultColorScheme`, set no token.
    const layers = args.filter((layer) => !isOfChakra(layer));
    const hasDefaults =
      call.name !== 'createSystem' ||
      args.some(({ origin }) => origin?.path[0] === 'defaultConfig');
    return { layers, hasDefaults, replaces: false };
  }

  const [theme] = scripts
    .flatMap((script) => script.elements(/^Chakra(?:Base)?Provider$/))
    .map((props) => props.get('theme'))
    .filter(({ state }) => state !== 'absent');
  const parts = theme ? unmerged(theme) : [];
  const layers = parts.filter((layer) => !isOfChakra(layer));
  const isSpread = layers.some(({ spreads }) => spreads.some(isOfChakra));
  return { layers, hasDefaults: !theme || isSpread || parts.some(isOfChakra), replaces: isSpread };
}

/** Whether a layer may set tokens that are not seen. */
export function isHidden(layer: Setting): boolean {
  return layer.state === 'unknown' || layer.spreads.some((spread) => !isOfChakra(spread));
}

function unmerged(setting: Setting): readonly Setting[] {
  const { path: [name = ''] = [], args } = setting.origin ?? {};
  return args && /^merge(?:ThemeOverride|Configs)$/.test(name) ? args.flatMap(unmerged) : [setting];
}
