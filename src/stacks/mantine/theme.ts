import type {
  LibraryTheme,
  LibraryToken,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { doubtAmong, isObject, notWorkedOut } from '../shared/variants.js';
import { resolveThemes, type Variables } from './resolve.js';
import { readSettings, toOverrides, unknownColorsOf } from './settings.js';
import { asOnPage } from './stylesheet.js';
import { traitsOf } from './tokens.js';

const PREFIX = '--mantine-';
const NONE: Variables = { light: {}, dark: {} };

export async function readTheme(project: ThemeProject): Promise<LibraryTheme> {
  const mantine = project.installed('@mantine/core');
  if (!mantine) return notInstalled('Mantine');

  const { themes, resolver } = await readSettings(project);
  const [main, ...nested] = themes;
  const base = main ? [toOverrides(main, false)] : [];
  const isLikeVersion8 = resolver?.origin?.path[0] === 'v8CssVariablesResolver';
  const [resolved = NONE, defaults = NONE, ...others] = await resolveThemes(
    mantine,
    [base, [], ...themes.map((theme) => [...base, toOverrides(theme, true)])],
    isLikeVersion8,
  );
  const values = isLikeVersion8
    ? resolved
    : await asOnPage(resolved, defaults, { mantine, project });
  const variants = others.map((theme, index) => ({
    theme,
    doubt: notWorkedOut(themes[index]?.place),
  }));

  const unknownColors = main ? unknownColorsOf(main) : [];
  const virtualColors =
    main
      ?.get('colors')
      .entries()
      .flatMap(([name, { origin }]) => (origin?.path[0] === 'virtualColor' ? name : [])) ?? [];
  const hidden = themes.find(
    (theme) =>
      !isObject(theme) || theme.spreads.length > 0 || theme.get('colors').state === 'unknown',
  );
  const isResolvedByProject = (variable: string): boolean =>
    resolver !== undefined &&
    !isLikeVersion8 &&
    project.files.some(
      ({ text }) => text.includes(`${variable}'`) || text.includes(`${variable}"`),
    );

  const scale = values.light[`${PREFIX}scale`] ?? '1';
  const tokens = Object.entries(values.light)
    .filter(
      ([variable, value]) =>
        variable.startsWith(PREFIX) && value && !isOfAny(unknownColors, variable),
    )
    .map(([variable, value]): LibraryToken => {
      const traits = traitsOf(variable.slice(PREFIX.length));
      const own = traits.member && main?.get(...traits.member.path);
      const doubt =
        doubtAmong(resolved, variants, ({ light, dark }) => [light[variable], dark[variable]]) ??
        (hidden || isResolvedByProject(variable)
          ? notWorkedOut((hidden ?? resolver)?.place)
          : undefined);
      return {
        ...traits,
        // A virtual colour repeats the shades of others.
        isNeverOffered: traits.isNeverOffered || isOfAny(virtualColors, variable),
        path: [variable.slice('--'.length)],
        variable: mantine.major < 7 ? undefined : variable,
        value: unscaled(value, scale),
        themes: { dark: unscaled(values.dark[variable] ?? value, scale) },
        place: own?.state === 'known' ? own.place : undefined,
        doubt,
      };
    });

  const added = [
    ...unknownColors,
    ...nested.flatMap((theme) =>
      theme
        .get('colors')
        .entries()
        .map(([name]) => name),
    ),
  ];
  const elsewhere = others
    .flatMap(({ light }) => Object.keys(light))
    .filter((name) => !(name in resolved.light));
  return {
    tokens,
    themeSelectors: ['[data-mantine-color-scheme=dark]'],
    otherVariables: hidden
      ? /^--mantine-/
      : anyOf([...added.map((name) => `${PREFIX}color-${name}-`), ...elsewhere]),
    unread: [
      ...(hidden
        ? [
            'Your Mantine theme cannot be worked out in full without running it, so its tokens are only suggested.',
          ]
        : []),
      ...(unknownColors.length > 0
        ? [
            `These colours of your Mantine theme are computed, and are not checked against: ${unknownColors.join(', ')}.`,
          ]
        : []),
      ...(resolver && !isLikeVersion8
        ? ['The variables of your own cssVariablesResolver are no tokens.']
        : []),
    ],
  };
}

function isOfAny(colors: readonly string[], variable: string): boolean {
  return colors.some((name) => variable.startsWith(`${PREFIX}color-${name}-`));
}

/** Mantine multiplies each length by a variable that is nearly always 1. */
function unscaled(value: string, scale: string): string {
  return scale === '1'
    ? value.replace(/calc\((-?[\d.]+rem) \* var\(--mantine-scale\)\)/g, '$1')
    : value;
}

/** With none, a pattern that nothing matches: all of Mantine's variables are tokens then. */
function anyOf(starts: readonly string[]): RegExp {
  const escaped = starts.map((start) => start.replace(/[^\w-]/g, '.'));
  return starts.length > 0 ? new RegExp(`^(?:${escaped.join('|')})`) : /(?!)/;
}
