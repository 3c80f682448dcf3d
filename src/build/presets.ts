import type {
  FormatterInstanceConfig,
  TransformConfigEntry,
} from '../config/build/build-config.js';
import type { Config } from '../config/config.js';
import { SUITE_NAMES, type Suite } from './native/model.js';

export type FormatterPresetOptions<Key extends string> = {
  readonly baseDirectory?: string;
} & Readonly<Partial<Record<Key, Omit<FormatterInstanceConfig, 'name'>>>>;

export type TransformPresetOptions<Key extends string> = { readonly baseGroup?: string } & Readonly<
  Partial<Record<Key, Omit<TransformConfigEntry, 'name'>>>
>;

export interface BuildPresetOptions<Transforms, Formatters> {
  readonly transforms?: Transforms | false;
  readonly formatters?: Formatters | false;
}

/** A part of a config, to spread into it. */
export interface BuildPreset extends Pick<Config, 'transforms'> {
  readonly formatters?: readonly FormatterInstanceConfig[];
}

type FormatterPreset<Key extends string> = (
  options?: FormatterPresetOptions<Key>,
) => FormatterInstanceConfig[];
type TransformPreset<Key extends string> = (
  options?: TransformPresetOptions<Key>,
) => TransformConfigEntry[];

export const createJsonFormatterPreset = formatterPreset('dist/json', {
  snapshot: 'json.snapshot',
});
export const createCssFormatterPreset = formatterPreset('dist/css', { variables: 'css.variables' });
export const createSassFormatterPreset = formatterPreset('dist/sass', {
  variables: 'sass.variables',
});
export const createLessFormatterPreset = formatterPreset('dist/less', {
  variables: 'less.variables',
});
export const createJavascriptModuleFormatterPreset = formatterPreset('dist/js', {
  module: 'javascript.module',
});
export const createTypescriptModuleFormatterPreset = formatterPreset('dist/ts', {
  module: 'typescript.module',
});
export const createIosSwiftUiFormatterPreset = formatterPreset('dist/ios', suitesOf('ios.swiftui'));
export const createAndroidMaterialFormatterPreset = formatterPreset(
  'dist/android',
  suitesOf('android.material'),
);

/** The two that change a length's unit are there only if the options name them. */
export const createCssTransformPreset = transformPreset(
  'web/base',
  {
    colorToCss: 'color.toCss',
    dimensionToCss: 'dimension.toCss',
    dimensionToPx: 'dimension.toPx',
    dimensionToRem: 'dimension.toRem',
    gradientToCss: 'gradient.toCss',
    shadowToCss: 'shadow.toCss',
    borderToCss: 'border.toCss',
    typographyToCss: 'typography.toCss',
  },
  ['dimensionToPx', 'dimensionToRem'],
);

export const createIosSwiftUiTransformPreset = transformPreset('ios/swiftui', {
  colorToSwiftUIColor: 'color.toSwiftUIColor',
  dimensionToSwiftUiPoints: 'dimension.toSwiftUiPoints',
  gradientToSwiftUi: 'gradient.toSwiftUI',
  shadowToSwiftUi: 'shadow.toSwiftUI',
  typographyToSwiftUi: 'typography.toSwiftUI',
});

export const createAndroidMaterialTransformPreset = transformPreset('android/material', {
  colorToAndroidArgb: 'color.toAndroidArgb',
  dimensionToAndroidDp: 'dimension.toAndroidDp',
  dimensionToAndroidSp: 'dimension.toAndroidSp',
  gradientToAndroidMaterial: 'gradient.toAndroidMaterial',
  shadowToAndroidMaterial: 'shadow.toAndroidMaterial',
  typographyToAndroidMaterial: 'typography.toAndroidMaterial',
});

export const createCssBuildPreset = buildPreset(createCssTransformPreset, createCssFormatterPreset);
export const createIosSwiftUiBuildPreset = buildPreset(
  createIosSwiftUiTransformPreset,
  createIosSwiftUiFormatterPreset,
);
export const createAndroidMaterialBuildPreset = buildPreset(
  createAndroidMaterialTransformPreset,
  createAndroidMaterialFormatterPreset,
);

/** Joins the presets of the platforms that the options name. */
export function createBuildPreset({
  css,
  iosSwiftUi,
  androidMaterial,
}: {
  readonly css?: Parameters<typeof createCssBuildPreset>[0] | false;
  readonly iosSwiftUi?: Parameters<typeof createIosSwiftUiBuildPreset>[0] | false;
  readonly androidMaterial?: Parameters<typeof createAndroidMaterialBuildPreset>[0] | false;
} = {}): BuildPreset {
  const presets = [
    css ? createCssBuildPreset(css) : {},
    iosSwiftUi ? createIosSwiftUiBuildPreset(iosSwiftUi) : {},
    androidMaterial ? createAndroidMaterialBuildPreset(androidMaterial) : {},
  ];
  return toPreset(
    presets.flatMap(({ transforms }) => transforms?.entries ?? []),
    presets.flatMap(({ formatters }) => formatters ?? []),
  );
}

function suitesOf(platform: string): Record<Suite, string> {
  return Object.fromEntries(SUITE_NAMES.map((suite) => [suite, `${platform}.${suite}`])) as Record<
    Suite,
    string
  >;
}

function formatterPreset<Key extends string>(
  directory: string,
  names: Readonly<Record<Key, string>>,
): FormatterPreset<Key> {
  return (options) =>
    (Object.keys(names) as Key[]).map((key) => {
      const own: Omit<FormatterInstanceConfig, 'name'> | undefined = options?.[key];
      return {
        ...own,
        name: names[key],
        output: { directory: own?.output?.directory ?? options?.baseDirectory ?? directory },
      };
    });
}

function transformPreset<Key extends string>(
  group: string,
  names: Readonly<Record<Key, string>>,
  onRequest: readonly string[] = [],
): TransformPreset<Key> {
  return (options) =>
    (Object.keys(names) as Key[]).flatMap((key) => {
      const own: Omit<TransformConfigEntry, 'name'> | undefined = options?.[key];
      if (!own && onRequest.includes(key)) return [];
      return { ...own, name: names[key], group: own?.group ?? options?.baseGroup ?? group };
    });
}

function buildPreset<Transforms, Formatters>(
  transformsFor: (options?: Transforms) => TransformConfigEntry[],
  formattersFor: (options?: Formatters) => FormatterInstanceConfig[],
): (options?: BuildPresetOptions<Transforms, Formatters>) => BuildPreset {
  return ({ transforms, formatters } = {}) =>
    toPreset(
      transforms === false ? [] : transformsFor(transforms),
      formatters === false ? [] : formattersFor(formatters),
    );
}

/** An empty part is left out, so that spreading the preset does not undo another. */
function toPreset(
  entries: TransformConfigEntry[],
  formatters: FormatterInstanceConfig[],
): BuildPreset {
  return {
    ...(entries.length > 0 && { transforms: { entries } }),
    ...(formatters.length > 0 && { formatters }),
  };
}
