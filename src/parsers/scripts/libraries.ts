import { memoised } from '../../data/memoised.js';
import { specifiersIn } from '../../text/specifiers.js';
import type { NodeStream } from '../node-stream.js';
import type { StyleWrapper } from '../nodes.js';
import type { ApiKind, StackSyntax, StyleFunctions } from '../stack-syntax.js';
import type { Binding, Bindings } from './bindings.js';
import { CSS_IN_JS, LIT, NATIVE, REACT_STYLE, STYLEX, SX, type Flavour } from './flavours.js';
import { is, isFunction, keyOf, unwrap, type Node } from './tree.js';

export interface StyleApi {
  readonly kind: ApiKind;
  readonly flavour: Flavour;
}

export const TEMPLATE_TAGS = ['css', 'keyframes', 'createGlobalStyle', 'injectGlobal'];

/** The libraries that only take styles. One with a theme is a stack. */
const LIBRARIES: readonly StyleFunctions[] = [
  {
    modules:
      /^(?:@linaria\/\w+|linaria(?:\/react)?|goober|@compiled\/react|@pigment-css\/react|solid-styled-components)$/,
    flavour: CSS_IN_JS,
    exports: { styled: ['styled'], css: [...TEMPLATE_TAGS, 'glob'] },
  },
  {
    modules: /^(?:@stylexjs\/)?stylex$/,
    flavour: STYLEX,
    exports: { sheet: ['create', 'keyframes'] },
  },
  {
    modules: /^(?:lit|lit-element|lit-html|@lit\/reactive-element)(?:\/|$)/,
    flavour: LIT,
    exports: { css: ['css', 'styleMap'], html: ['html', 'svg'], classes: ['classMap'] },
  },
  {
    modules: /^@react-pdf\/renderer$/,
    flavour: REACT_STYLE,
    exports: { sheet: ['StyleSheet.create'] },
  },
  {
    modules:
      /^(?:clsx|classnames|classcat|cva|class-variance-authority|tailwind-(?:merge|variants))(?:\/|$)/,
    flavour: REACT_STYLE,
    exports: { classes: ['default', 'clsx', 'cva', 'cx', 'twMerge', 'twJoin', 'tv'] },
  },
];

type Exports = Omit<StyleFunctions, 'modules'>;

/** Names that mean the same when a file does not say where they are from. */
const GLOBALS: Exports = {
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
  LIBRARIES.filter(({ modules }) => modules.test(specifier)),
);

function functionsOf(specifier: string, syntax: readonly StackSyntax[]): StyleFunctions[] {
  const ofStacks = syntax.flatMap(({ functions = [] }) =>
    functions.filter(({ modules }) => modules.test(specifier)),
  );
  return [...ofStacks, ...knownLibraries(specifier)];
}

/** Not as a member, nor as a file's extension. */
const STYLE_FUNCTION = new RegExp(`\\b(?<!\\w\\.)(?:${['styled', ...TEMPLATE_TAGS].join('|')})\\b`);
const CLASS_FUNCTION = new RegExp(`\\b(?:${[...CLASS_FUNCTIONS].join('|')})\\b`);
const GLOBAL_NAMES = new Set(['styled', ...TEMPLATE_TAGS, ...CLASS_FUNCTIONS]);

/** Whether a script's text names a function that takes styles, or a library that has one. */
export function mentionsStyleApi(code: string, syntax: readonly StackSyntax[]): boolean {
  const hasStyles = (specifier: string): boolean =>
    syntax.some(({ components }) => components?.modules?.test(specifier)) ||
    functionsOf(specifier, syntax).some(({ exports }) =>
      Object.keys(exports).some((kind) => kind !== 'classes'),
    );
  return STYLE_FUNCTION.test(code) || specifiersIn(code).some(hasStyles);
}

/** The same for class names. */
export function mentionsClassApi(code: string): boolean {
  return (
    CLASS_FUNCTION.test(code) ||
    specifiersIn(code).some((name) => knownLibraries(name).some(({ exports }) => exports.classes))
  );
}

/** How the props that take styles behave in one file. */
export type PropFlavours = Readonly<Record<'style' | 'sx' | 'css', Flavour>>;

/** What the file imports counts before what its package depends on. */
export function propFlavoursOf(
  { filename, text, settings, syntax }: NodeStream,
  imports: readonly string[],
): PropFlavours {
  const pragma = /@jsxImportSource\s+(\S+)/.exec(text.slice(0, PRAGMA_REACH))?.[1];
  const sources = pragma === undefined ? imports : [pragma, ...imports];
  const find = (list: readonly string[], kind: string): StackSyntax['styleProps'] =>
    syntax
      .map(({ styleProps }) => styleProps)
      .find((props) => props?.kind === kind && list.some((name) => props.modules.test(name)));
  const isNative =
    settings.isNative ??
    (/\.(?:native|ios|android)\.\w+$/.test(filename) || find(sources, 'native') !== undefined);

  const telling =
    [sources, settings.dependencies ?? []].find(
      (list) => find(list, 'keys') ?? find(list, 'steps'),
    ) ?? [];
  const [keyed, stepped] = [find(telling, 'keys'), find(telling, 'steps')];
  const keys = !keyed ? undefined : stepped ? 'maybe' : 'yes';
  const lookup = keys === 'yes' ? keyed?.lookup : undefined;
  return {
    style: isNative ? NATIVE : REACT_STYLE,
    sx: { ...SX, keys: (keyed ?? stepped) ? keys : 'maybe', lookup },
    css: keyed ? { ...SX, keys, lookup } : CSS_IN_JS,
  };
}

/** The styling function that a callee or a template's tag is, under whatever local name. */
export function findStyleApi(
  callee: Node,
  bindings: Bindings,
  syntax: readonly StackSyntax[],
  wrappers: readonly StyleWrapper[] = [],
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
  const libraries = binding ? librariesOf(source, syntax, wrappers) : [GLOBALS];
  // A default export may be the function, or an object that holds it.
  const paths =
    name === '*' ? [steps] : name === 'default' ? [[name, ...steps], steps] : [[name, ...steps]];

  for (const library of libraries) {
    for (const path of paths) {
      const kind = kindOf(path, library);
      if (kind) return { kind, flavour: library.flavour };
    }
  }
  const handed =
    binding && root.name === 'css' && steps.length === 0 ? callerOf(binding) : undefined;
  const sheet = handed && findStyleApi(handed, bindings, syntax);
  if (sheet?.kind === 'sheet') return { kind: 'css', flavour: sheet.flavour };

  const isClassFunction =
    steps.length === 0 && (CLASS_FUNCTIONS.has(root.name) || CLASS_FUNCTIONS.has(name));
  return isClassFunction ? WRAPPER_APIS.classes : undefined;
}

/** The function whose callback is handed a name, as `css` is in `createStyles(({ css }) => …)`. */
function callerOf({ id }: Binding): Node | undefined {
  const callback = id.parent.parent?.parent;
  const isHanded = is(id.parent.parent, 'ObjectPattern') && callback && isFunction(callback);
  return isHanded && is(callback.parent, 'CallExpression') ? callback.parent.callee : undefined;
}

function librariesOf(
  source: string,
  syntax: readonly StackSyntax[],
  wrappers: readonly StyleWrapper[],
): Exports[] {
  if (source === '') return [];
  const bare = (specifier: string): string =>
    specifier.replace(/^(?:\.\.?\/)+|(?:\/index)?(?:\.[cm]?[jt]sx?)?$/g, '');
  const own = wrappers
    .filter(({ from }) => `/${bare(source)}`.endsWith(`/${bare(from)}`))
    .map(({ name, like }) => ({
      flavour: WRAPPER_APIS[like].flavour,
      exports: { [WRAPPER_APIS[like].kind]: [name] },
    }));
  return [...own, ...functionsOf(source, syntax)];
}

function kindOf(path: readonly string[], { exports }: Exports): ApiKind | undefined {
  const [first = '', ...rest] = path;
  if (exports.styled?.includes(first) && rest.length > 0) {
    return CONFIGURERS.has(rest.at(-1) ?? '') ? undefined : 'styled';
  }
  const name = path.join('.');
  return (['css', 'sheet', 'classes', 'html'] as const).find((kind) =>
    exports[kind]?.includes(name),
  );
}
