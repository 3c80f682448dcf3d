import type { LoadedTokens } from '../tokens/loaded-tokens.js';

/** A library that brings a theme of its own. */
export interface ThemeLibrary {
  readonly name: string;
  readonly packages: RegExp;
  /** What its custom properties start with. */
  readonly prefix?: string;
}

const LIBRARIES: readonly ThemeLibrary[] = [
  {
    name: 'Ant Design',
    packages: /^(?:antd|antd-style|ant-design-vue|ng-zorro-antd)$/,
    prefix: '--ant-',
  },
  { name: 'Angular Material', packages: /^@angular\/material$/, prefix: '--mat-' },
  { name: 'Bootstrap', packages: /^(?:react-)?bootstrap(?:-vue(?:-next)?)?$/, prefix: '--bs-' },
  { name: 'Bulma', packages: /^(?:bulma|buefy)$/, prefix: '--bulma-' },
  { name: 'Carbon', packages: /^@carbon\/(?:react|styles|web-components)$/, prefix: '--cds-' },
  { name: 'Chakra UI', packages: /^@chakra-ui\/(?:react|core)$/, prefix: '--chakra-' },
  { name: 'daisyUI', packages: /^daisyui$/ },
  { name: 'Element Plus', packages: /^element-(?:plus|ui)$/, prefix: '--el-' },
  { name: 'Fluent UI', packages: /^@fluentui\/react(?:-components)?$/, prefix: '--colorNeutral' },
  { name: 'Ionic', packages: /^@ionic\/(?:core|react|vue|angular)$/, prefix: '--ion-' },
  { name: 'Joy UI', packages: /^@mui\/joy$/, prefix: '--joy-' },
  { name: 'Mantine', packages: /^@mantine\/core$/, prefix: '--mantine-' },
  { name: 'MUI', packages: /^@(?:mui\/material|material-ui\/core)$/, prefix: '--mui-' },
  { name: 'Naive UI', packages: /^naive-ui$/, prefix: '--n-' },
  { name: 'Panda CSS', packages: /^@pandacss\/dev$/ },
  { name: 'PatternFly', packages: /^@patternfly\/(?:patternfly|react-core)$/, prefix: '--pf-' },
  { name: 'PrimeVue, PrimeReact or PrimeNG', packages: /^prime(?:vue|react|ng)$/, prefix: '--p-' },
  { name: 'Quasar', packages: /^quasar$/, prefix: '--q-' },
  { name: 'Radix Themes', packages: /^@radix-ui\/themes$/, prefix: '--accent-' },
  { name: 'UnoCSS', packages: /^(?:unocss|@unocss\/(?:nuxt|vite))$/ },
  { name: 'vanilla-extract', packages: /^@vanilla-extract\/css$/ },
  {
    name: 'Vuetify',
    packages: /^(?:vuetify|@nuxtjs\/vuetify|vuetify-nuxt-module)$/,
    prefix: '--v-',
  },
];

/** The libraries with a theme among some dependencies, each with the first of its packages there. */
export function themeLibrariesAmong(
  dependencies: readonly string[],
): (ThemeLibrary & { readonly dependency: string })[] {
  return LIBRARIES.flatMap((library) => {
    const dependency = dependencies.find((name) => library.packages.test(name));
    return dependency === undefined ? [] : { ...library, dependency };
  });
}

/** Whether the tokens have a library's theme: its variables, or for MUI what `createTheme` makes. */
export function isRead({ name, prefix }: ThemeLibrary, tokens: LoadedTokens): boolean {
  if (name === 'MUI' && tokens.scriptMembers().some(({ script }) => script?.source.isMaterial))
    return true;
  return (
    prefix !== undefined &&
    tokens
      .all()
      .some(
        ({ variable, source }) =>
          variable?.startsWith(prefix) && source.file.includes('node_modules'),
      )
  );
}
