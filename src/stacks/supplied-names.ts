import { HUE_WORDS } from '../meaning/vocabulary.js';

/** The names that a package brings to a page, where neither its own name nor its stylesheets tell. */
export interface SuppliedNames {
  readonly packages: RegExp;
  readonly variables?: RegExp;
  /** Those of its classes that look like the utilities of a theme. */
  readonly classes?: RegExp;
}

const ANY = /^/;
const STATUS = 'primary|secondary|accent|neutral|info|success|warning|error|danger';

/** What a popover is told of its anchor, and a panel of its content. */
const GEOMETRY =
  /^--(?:[xyz]|z-index|index|top|left|width|height|offset|initial-height|transform-origin|(?:anchor|arrow|available|reference|positioner|popup|trigger|button|input|visual-viewport|viewport|page|active-tab|tab-panel|disclosure|collapsible|accordion-panel|scroll-area|nested|toast|drawer|swipe|snap|slider|tree-item|layer)-[\w-]*(?:width|height|size|top|left|right|bottom|index|offset|[xy]|level|dialogs|drawers|progress|strength|start|end|transform))$/;

/** Tailwind 4's own theme, for where it is no token source. */
const TAILWIND_THEME = new RegExp(
  `^--(?:spacing|color-(?:white|black|(?:${[...HUE_WORDS].join('|')})-\\d+)|font-(?:sans|serif|mono|weight-\\w+)|(?:text|radius|(?:\\w+-)?shadow|blur|container|breakpoint)-(?:\\d?x[sl]|sm|md|lg|base)(?:--line-height)?|(?:leading|tracking|ease|animate|default)-.+)$`,
);

export const SUPPLIED_NAMES: readonly SuppliedNames[] = [
  {
    packages:
      /^(?:@(?:base-ui(?:-components)?|headlessui|ark-ui|zag-js|ariakit|react-aria|chakra-ui|kobalte|melt-ui)\/|react-aria|(?:svelte-|vue-)?sonner$|vaul)/,
    variables: GEOMETRY,
  },
  {
    packages: /^(?:svelte-|vue-|ngx-)?sonner$/,
    variables: /^--(?:(?:normal|success|info|warning|error)-(?:bg|border|text)|gray\d+)$/,
  },
  {
    packages: /^(?:tailwindcss|nativewind|@tailwindcss\/.+|@nuxtjs\/tailwindcss)$/,
    variables: /^--tw-/,
  },
  {
    packages:
      /^(?:tailwindcss-animated?|tw-animate-css|tailwindcss-motion|tailwind-animations?|shadcn(?:-\w+)?)$/,
    variables: /^--(?:animate|animation|percentage)-/,
    classes: /^(?:animate|fill-mode|ease)-/,
  },
  {
    packages:
      /^(?:tailwind-(?:scrollbar(?:-hide)?|merge|variants)|tailwindcss-(?:radix|safe-area|logical|react-aria-components)|@headlessui\/tailwindcss|@iconify\/tailwind4?|@egoist\/tailwindcss-icons|@nx\/.+)$/,
  },
  {
    packages: /^daisyui$/,
    variables: new RegExp(
      `^--(?:[a-z]{1,3}|b[123]|(?:color-(?:base|${STATUS})|radius|rounded|size|btn|tab|animation|fallback)(?:-.+)?|border|depth|noise)$`,
    ),
    classes: new RegExp(
      `-(?:(?:${STATUS})(?:-content|-focus)?|base-(?:[123]00|content)|box|btn|badge|field|selector)$`,
    ),
  },
  {
    packages: /^prime(?:vue|react|ng|flex)$/,
    variables:
      /^--(?:surface-|text-color|primary-|highlight-|[a-z]+-\d+0$|(?:font-family|border-radius|content-padding|inline-spacing|focus-ring|maskbg)$)/,
    classes: ANY,
  },
  { packages: /^@angular\/(?:material|cdk)$|^@material\//, variables: /^--(?:mdc|md|sys|cdk)-/ },
  { packages: /^@fluentui\//, variables: /^--[a-z]+[A-Z\d]\w*$/ },
  {
    packages: /^@radix-ui\/(?:themes|colors)$/,
    variables:
      /^--(?:[a-z]+-a?\d+|[a-z]+-(?:contrast|surface|indicator|track)|(?:color|font|line|letter|radius|cursor|default|heading|code)-.+|scaling)$/,
  },
  {
    packages: /^(?:(?:react-)?bootstrap(?:-vue(?:-next)?)?|reactstrap|@coreui\/.+|@tabler\/core)$/,
    variables:
      /^--(?:(?:cui|tblr|breakpoint|font-family)-.+|primary|secondary|success|info|warning|danger|light|dark|white|gray(?:-dark)?|blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan)$/,
    classes: ANY,
  },
  { packages: /^(?:vuetify|quasar|unocss|@unocss\/.+|windicss|tachyons)$/, classes: ANY },
  { packages: /^(?:@nuxt\/ui(?:-pro)?)$/, variables: /^--(?:ui|color)-/, classes: ANY },
  {
    packages:
      /^(?:open-props|@primer\/(?:css|primitives|react)|obsidian|@nextcloud\/(?:vue|router))$/,
    variables: ANY,
  },
  { packages: /^(?:custom-card-helpers|home-assistant-js-websocket)$/, variables: ANY },
  { packages: /^(?:@skeletonlabs\/.+|flowbite(?:-\w+)?|preline)$/, variables: ANY, classes: ANY },
  { packages: /^@tailwindcss\/(?:vite|postcss|cli|browser)$/, variables: TAILWIND_THEME },
  { packages: /^(?:unocss|@unocss\/.+)$/, variables: /^--un-/ },
  { packages: /^@?ant-design/, variables: /^--ant-/ },
  { packages: /^@?radix-ui|^react-remove-scroll/, variables: /^--removed-body-scroll-bar-size$/ },
  { packages: /monaco|vscode/, variables: /^--vscode-/ },
  { packages: /^@capacitor\//, variables: /^--safe-area-/ },
  { packages: /^@atlaskit\//, variables: /^--ds-/ },
  { packages: /^@?ag-grid/, variables: /^--ag-/ },
  { packages: /^@?fullcalendar/, variables: /^--fc-/ },
  { packages: /^(?:@xyflow\/.+|reactflow)$/, variables: /^--xy-/ },
  { packages: /^@docusaurus\//, variables: /^--(?:ifm|doc|docsearch)-/ },
  { packages: /^vitepress$/, variables: /^--(?:vp|shiki)-/ },
  { packages: /^@astrojs\/starlight$/, variables: /^--(?:sl|ec)-/ },
];

/** A package that is named so may bring any name, if the project loads its styles. */
export const DESIGN_PACKAGE =
  /(?:^|[-/@])(?:\w*ui|design|ds|themes?|tokens?|css|styles?|colou?rs?|palette|props|kit|components|brand(?:ing)?|presets?)(?:$|[-/.])/;

/** One that is named so may also bring its styles by itself. */
export const DESIGN_SYSTEM =
  /design-?(?:system|tokens)|\/(?:tokens|theme|ui|ui-kit|styles|components)$|^@[^/]*design\/(?!.*icon)/;
