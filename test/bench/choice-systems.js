/**
 * Published code that uses tokens, with the stylesheets that define them.
 * The ranking's weights were fitted on the systems marked `fitted`.
 */
export const SYSTEMS = [
  {
    name: 'Primer',
    fitted: true,
    darkTheme: 'dark',
    code: ['@primer/view-components@0.51.2', 'app'],
    tokens: [
      '@primer/primitives@11.10.0',
      'dist/css/base/*/*.css',
      'dist/css/functional/{motion,spacing,typography}/*.css',
      'dist/css/functional/size/{border,radius,size,z-index}.css',
      'dist/css/functional/themes/{light,dark}.css',
    ],
  },
  {
    name: 'Polaris',
    fitted: true,
    code: ['@shopify/polaris@13.9.5', 'build/esnext'],
    tokens: ['@shopify/polaris-tokens@9.4.2', 'dist/css/styles.css'],
  },
  {
    name: 'Aksel',
    fitted: true,
    darkTheme: 'dark',
    code: ['@navikt/ds-css@8.16.2', 'src'],
    tokens: ['@navikt/ds-tokens@8.15.0', 'dist/tokens.css'],
  },
  {
    name: 'VitePress',
    fitted: true,
    darkTheme: 'dark',
    code: ['vitepress@1.6.4', 'dist/client/theme-default/components'],
    tokens: ['vitepress@1.6.4', 'dist/client/theme-default/styles/vars.css'],
  },
  {
    name: 'Amsterdam',
    fitted: true,
    code: ['@amsterdam/design-system-css@4.5.0', 'src'],
    tokens: ['@amsterdam/design-system-tokens@4.4.0', 'dist/index.css'],
  },
  {
    name: 'VKUI',
    fitted: false,
    darkTheme: 'vkui-vk-base-dark',
    code: ['@vkontakte/vkui@8.4.0', 'src/components'],
    tokens: ['@vkontakte/vkui@8.4.0', 'dist/cssm/styles/{themes,constants}.css'],
  },
  {
    name: 'WordPress',
    fitted: false,
    code: ['@wordpress/ui@0.23.0', 'src'],
    tokens: ['@wordpress/theme@2.2.0', 'prebuilt/css/design-tokens.css'],
  },
  {
    name: 'Designsystemet',
    fitted: false,
    darkTheme: 'dark',
    code: ['@digdir/designsystemet-css@1.22.0', 'dist/src'],
    tokens: ['@digdir/designsystemet-css@1.22.0', 'dist/theme/designsystemet.css'],
  },
  {
    name: 'Gravity',
    fitted: false,
    darkTheme: 'g-root-dark',
    code: ['@gravity-ui/uikit@7.51.1', 'build/esm'],
    tokens: ['@gravity-ui/uikit@7.51.1', 'styles/styles.css'],
  },
];
