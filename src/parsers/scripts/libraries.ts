import { memoised } from '../../data/memoised.js';
import type { NodeStream } from '../node-stream.js';
import type { StyleWrapper } from '../nodes.js';
import type { Bindings } from './bindings.js';
import { CSS_IN_JS, LIT, NATIVE, REACT_STYLE, STYLEX, SX, type Flavour } from './flavours.js';
import { is, keyOf, unwrap, type Node } from './tree.js';

/**
 * What a function takes: `styled` a tag first and then styles, `css` styles, `sheet` an object of
 * named styles, `classes` class names, `html` markup.
 */
export type ApiKind = 'styled' | 'css' | 'sheet' | 'classes' | 'html';

export interface StyleApi {
  readonly kind: ApiKind;
  readonly flavour: Flavour;
}

interface Library {
  readonly source: RegExp;
  readonly flavour: Flavour;
  readonly exports: Readonly<Partial<Record<ApiKind, readonly string[]>>>;
}

const TEMPLATE_TAGS = ['css', 'keyframes', 'createGlobalStyle', 'injectGlobal'];
const STYLED = { styled: ['default', 'styled'], css: TEMPLATE_TAGS };

const PANDA_PATTERNS = (
  'box flex stack hstack vstack wrap grid gridItem center circle square container spacer ' +
  'divider float bleed cq aspectRatio linkOverlay'
).split(' ');

const LIBRARIES: readonly Library[] = [
  {
    source: /^(?:styled-components|@emotion)\/(?:native|primitives)$/,
    flavour: NATIVE,
    exports: STYLED,
  },
  {
    source:
      /^(?:styled-components(?:\/macro)?|@emotion\/styled(?:\/\w+)?|@mui\/(?:material\/styles|system)\/styled)$/,
    flavour: CSS_IN_JS,
    exports: STYLED,
  },
  {
    source:
      /^(?:@emotion\/(?:react|css|core)(?:\/macro)?|emotion|@linaria\/\w+|linaria(?:\/react)?|goober|@compiled\/react|@pigment-css\/react|solid-styled-components)$/,
    flavour: CSS_IN_JS,
    exports: { styled: ['styled'], css: [...TEMPLATE_TAGS, 'glob'] },
  },
  {
    source: /^@(?:mui|material-ui)\//,
    flavour: CSS_IN_JS,
    exports: {
      styled: ['styled', 'experimentalStyled'],
      css: ['css', 'keyframes'],
      sheet: ['makeStyles', 'withStyles', 'createStyles'],
    },
  },
  {
    source: /^@vanilla-extract\/(?:css|recipes)$/,
    flavour: { ...CSS_IN_JS, conditional: true },
    exports: {
      css: ['style', 'globalStyle', 'keyframes', 'globalKeyframes', 'recipe'],
      sheet: ['styleVariants'],
    },
  },
  {
    source: /(?:^|\/)styled-system\/(?:css|jsx|patterns)$/,
    flavour: { ...SX, keys: 'yes', noImports: true },
    exports: {
      styled: ['styled'],
      css: ['css', 'css.raw', 'cva', 'sva', ...PANDA_PATTERNS],
    },
  },
  {
    source: /^(?:@stylexjs\/)?stylex$/,
    flavour: STYLEX,
    exports: { sheet: ['create', 'keyframes'] },
  },
  {
    source: /^(?:lit|lit-element|lit-html|@lit\/reactive-element)(?:\/|$)/,
    flavour: LIT,
    exports: { css: ['css', 'styleMap'], html: ['html', 'svg'], classes: ['classMap'] },
  },
  {
    source: /^react-native(?:-web|-unistyles)?$/,
    flavour: NATIVE,
    exports: { sheet: ['StyleSheet.create'] },
  },
  {
    source: /^@react-pdf\/renderer$/,
    flavour: REACT_STYLE,
    exports: { sheet: ['StyleSheet.create'] },
  },
  {
    source:
      /^(?:clsx|classnames|classcat|cva|class-variance-authority|tailwind-(?:merge|variants))(?:\/|$)/,
    flavour: REACT_STYLE,
    exports: { classes: ['default', 'clsx', 'cva', 'cx', 'twMerge', 'twJoin', 'tv'] },
  },
];

/** Names that mean the same when a file does not say where they are from. */
const GLOBALS: Library = {
  source: /^/,
  flavour: CSS_IN_JS,
  exports: { styled: ['styled'], css: TEMPLATE_TAGS },
};

/** Teams write these themselves, so they are known by name. A Tailwind class is hard to mistake. */
const CLASS_FUNCTIONS = new Set([
  'cn',
  'cx',
  'clx',
  'clsx',
  'classNames',
  'classnames',
  'cva',
  'tv',
  'tw',
  'twMerge',
  'twJoin',
]);

const NATIVE_PACKAGES =
  /^(?:react-native(?!-web$)|@react-native|@react-navigation\/|expo(?:$|-)|@expo\/|.*\/native$)/;
const KEYED_PACKAGES =
  /^(?:@chakra-ui\/|@?theme-ui|@?styled-system|@pandacss\/|@stitches\/|rebass$|@xstyled\/|@primer\/react$|@gluestack|native-base$|dripsy$)|\/styled-system(?:\/|$)/;
const MUI_PACKAGES = /^@(?:mui|material-ui)\//;

const WRAPPER_APIS: Readonly<Record<StyleWrapper['like'], StyleApi>> = {
  styled: { kind: 'styled', flavour: CSS_IN_JS },
  css: { kind: 'css', flavour: CSS_IN_JS },
  sheet: { kind: 'sheet', flavour: CSS_IN_JS },
  sx: { kind: 'css', flavour: SX },
  classes: { kind: 'classes', flavour: REACT_STYLE },
};

/** Methods of a styled tag that configure it, and take no styles. */
const CONFIGURERS = new Set(['attrs', 'withConfig', 'withComponent']);
const CALL = '()';

/** A pragma stands in the comments that open a file. */
const PRAGMA_REACH = 2000;

const knownLibraries = memoised((specifier) =>
  LIBRARIES.filter(({ source }) => source.test(specifier)),
);

/** Not as a member, nor as a file's extension. */
const STYLE_FUNCTION = new RegExp(`\\b(?<!\\w\\.)(?:${['styled', ...TEMPLATE_TAGS].join('|')})\\b`);
const CLASS_FUNCTION = new RegExp(`\\b(?:${[...CLASS_FUNCTIONS].join('|')})\\b`);
const GLOBAL_NAMES = new Set(['styled', ...TEMPLATE_TAGS, ...CLASS_FUNCTIONS]);
const SPECIFIER = /(?:\bfrom|\brequire\s*\()[^'"`;]{0,200}['"`]([@\w][\w@./-]*)['"`]/g;

/** Whether a script's text names a function that takes styles, or a library that has one. */
export function mentionsStyleApi(code: string): boolean {
  return (
    STYLE_FUNCTION.test(code) ||
    librariesIn(code).some(({ exports }) => Object.keys(exports).some((kind) => kind !== 'classes'))
  );
}

/** The same for class names. */
export function mentionsClassApi(code: string): boolean {
  return CLASS_FUNCTION.test(code) || librariesIn(code).some(({ exports }) => exports.classes);
}

function librariesIn(code: string): Library[] {
  return [...code.matchAll(SPECIFIER)].flatMap(([, name = '']) => knownLibraries(name));
}

/** How the props that take styles behave in one file. */
export type PropFlavours = Readonly<Record<'style' | 'sx' | 'css', Flavour>>;

/** What the file imports counts before what its package depends on. */
export function propFlavoursOf(
  { filename, text, settings }: NodeStream,
  imports: readonly string[],
): PropFlavours {
  const pragma = /@jsxImportSource\s+(\S+)/.exec(text.slice(0, PRAGMA_REACH))?.[1];
  const sources = pragma === undefined ? imports : [pragma, ...imports];
  const isNative =
    settings.isNative ??
    (/\.(?:native|ios|android)\.\w+$/.test(filename) ||
      sources.some((source) => NATIVE_PACKAGES.test(source)));

  const has = (list: readonly string[], packages: RegExp): boolean =>
    list.some((name) => packages.test(name));
  const telling =
    [sources, settings.dependencies ?? []].find(
      (list) => has(list, KEYED_PACKAGES) || has(list, MUI_PACKAGES),
    ) ?? [];
  const [isKeyed, isMui] = [has(telling, KEYED_PACKAGES), has(telling, MUI_PACKAGES)];
  const keys = !isKeyed ? undefined : isMui ? 'maybe' : 'yes';
  return {
    style: isNative ? NATIVE : REACT_STYLE,
    sx: { ...SX, keys: isKeyed || isMui ? keys : 'maybe' },
    css: isKeyed ? { ...SX, keys } : CSS_IN_JS,
  };
}

/** The styling function that a callee or a template's tag is, under whatever local name. */
export function findStyleApi(
  callee: Node,
  bindings: Bindings,
  wrappers: readonly StyleWrapper[],
): StyleApi | undefined {
  const steps: string[] = [];
  let root = unwrap(callee);
  while (is(root, 'MemberExpression', 'CallExpression')) {
    steps.unshift(is(root, 'MemberExpression') ? (keyOf(root) ?? '') : CALL);
    root = unwrap(is(root, 'MemberExpression') ? root.object : root.callee);
  }
  if (!is(root, 'Identifier')) return undefined;

  // Most calls are of nothing that could style, and finding a name's scope is slow.
  if (!GLOBAL_NAMES.has(root.name) && !bindings.mayBeImported(root.name)) return undefined;

  const binding = bindings.resolve(root);
  const { source = '', name = root.name } = binding?.imported ?? {};
  const libraries = binding ? librariesOf(source, wrappers) : [GLOBALS];
  // A default export may be the function, or an object that holds it.
  const paths =
    name === '*' ? [steps] : name === 'default' ? [[name, ...steps], steps] : [[name, ...steps]];

  for (const library of libraries) {
    for (const path of paths) {
      const kind = kindOf(path, library);
      if (kind) return { kind, flavour: library.flavour };
    }
  }
  const isClassFunction =
    steps.length === 0 && (CLASS_FUNCTIONS.has(root.name) || CLASS_FUNCTIONS.has(name));
  return isClassFunction ? WRAPPER_APIS.classes : undefined;
}

function librariesOf(source: string, wrappers: readonly StyleWrapper[]): Omit<Library, 'source'>[] {
  if (source === '') return [];
  const bare = (specifier: string): string =>
    specifier.replace(/^(?:\.\.?\/)+|(?:\/index)?(?:\.[cm]?[jt]sx?)?$/g, '');
  const own = wrappers
    .filter(({ from }) => `/${bare(source)}`.endsWith(`/${bare(from)}`))
    .map(({ name, like }) => ({
      flavour: WRAPPER_APIS[like].flavour,
      exports: { [WRAPPER_APIS[like].kind]: [name] },
    }));
  return [...own, ...knownLibraries(source)];
}

function kindOf(
  path: readonly string[],
  { exports }: Pick<Library, 'exports'>,
): ApiKind | undefined {
  const [first = '', ...rest] = path;
  if (exports.styled?.includes(first) && rest.length > 0) {
    return CONFIGURERS.has(rest.at(-1) ?? '') ? undefined : 'styled';
  }
  const name = path.join('.');
  return (['css', 'sheet', 'classes', 'html'] as const).find((kind) =>
    exports[kind]?.includes(name),
  );
}
