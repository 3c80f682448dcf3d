import { memberOf, type DataRecord } from '../../data/records.js';
import type {
  InstalledPackage,
  LibraryTheme,
  LibraryToken,
  ThemeProject,
  TokenHolder,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { doubtAmong, notWorkedOut } from '../shared/variants.js';
import { isHidden, readSettings, toConfig, type ThemeConfig } from './settings.js';
import { traitsOf, unitOf } from './tokens.js';

type ThemeModule = DataRecord & { getDesignToken(config: object): DataRecord };

const TOKEN: TokenHolder = { name: 'token' };
const DARK = 'darkAlgorithm';

export async function readTheme(project: ThemeProject): Promise<LibraryTheme> {
  const antd = project.installed('antd');
  if (!antd) return notInstalled('Ant Design');
  if (antd.major < 5)
    return {
      tokens: [],
      unread: [
        'Before version 5, the theme of Ant Design is Less, and is not read. List the file that sets its variables instead.',
      ],
    };

  const { provided, wrapper } = await readSettings(project);
  const main = provided.find(({ isMain }) => isMain);
  const base = toConfig(main?.light, false);
  const inDark = toConfig(main?.dark, false);
  const mayBeCompact =
    main?.light.get('algorithm').origin === undefined &&
    project.files.some(({ text }) => text.includes('compactAlgorithm'));

  const variants = [
    ...provided.map(({ light }) => ({
      config: laidOver(base, toConfig(light, true)),
      place: light.place,
    })),
    ...(mayBeCompact
      ? [
          {
            config: { ...base, algorithms: [...new Set([...base.algorithms, 'compactAlgorithm'])] },
            place: main?.light.place,
          },
        ]
      : []),
  ];
  const [values = {}, dark = {}, ...others] = await deriveTokens(antd, [
    base,
    {
      ...inDark,
      algorithms: [
        ...new Set([DARK, ...inDark.algorithms.filter((name) => name !== 'defaultAlgorithm')]),
      ],
    },
    ...variants.map(({ config }) => config),
  ]);
  const derived = others.map((theme, index) => ({
    theme,
    doubt: notWorkedOut(variants[index]?.place),
  }));

  const hidden = provided.find(({ light, isMain }) => isMain && isHidden(light));
  const doubtOfAll =
    wrapper === undefined
      ? hidden && notWorkedOut(hidden.light.place)
      : `The provider of ${wrapper} may give it another value, so check before you use it.`;

  const tokens = Object.entries(values)
    .filter(([name, value]) => /^[a-z]\w*$/i.test(name) && /string|number/.test(typeof value))
    .map(([name, value]): LibraryToken => {
      const traits = traitsOf(name);
      const unit = typeof value === 'number' ? unitOf(traits) : undefined;
      const textOf = (item: unknown): string =>
        `${String(item)
          .trim()
          .replace(/\s*\n\s*/g, ' ')}${unit ?? ''}`;
      const own = main?.light.get('token', name);
      return {
        ...traits,
        value: textOf(value),
        themes: { dark: textOf(dark[name]) },
        member: { of: TOKEN, path: [name], unit },
        place: own?.state === 'known' ? own.place : undefined,
        doubt: doubtOfAll ?? doubtAmong(values, derived, (theme) => theme[name]),
      };
    });

  const reason =
    wrapper === undefined
      ? 'Your theme cannot be worked out without running it'
      : `The theme that ${wrapper} sets is not read`;
  return {
    tokens,
    // They are declared on the elements of its components, and so are no way to name a token.
    otherVariables: /^--ant-/,
    unread:
      doubtOfAll === undefined
        ? []
        : [`${reason}, so the tokens of Ant Design have its own values, and are only suggested.`],
  };
}

/** A provider inside another keeps what it does not set. */
function laidOver(outer: ThemeConfig, inner: ThemeConfig): ThemeConfig {
  return {
    token: { ...outer.token, ...inner.token },
    algorithms: inner.algorithms.length > 0 ? inner.algorithms : outer.algorithms,
  };
}

function deriveTokens(
  antd: InstalledPackage,
  configs: readonly ThemeConfig[],
): Promise<DataRecord[]> {
  return antd.run(configs, async (load) => {
    const theme = memberOf(await load('./lib/theme/index.js'), 'default') as ThemeModule;
    return configs.map(({ token, algorithms }) => {
      const algorithm = algorithms.flatMap((name) => theme[name] ?? []);
      return theme.getDesignToken({
        token,
        algorithm: algorithm.length > 0 ? algorithm : undefined,
      });
    });
  });
}
