/** A protocol reaches the engine only through the service, and so never loads a config itself. */
const PROTOCOL_IMPORTS = ['src/service/', 'src/parsers/edits.ts', 'src/config/own-package.ts'];

/** The list of the stacks and their interface, and none of the stacks themselves. */
const STACK_INTERFACE = 'src/stacks/[^/]+$';

/** What each layer may import, besides itself. docs/architecture.md explains them. */
const LAYERS = {
  'src/data/': [],
  'src/text/': [],
  'src/values/': [],
  'src/meaning/category/': ['src/values/', 'src/meaning/vocabulary.ts'],
  'src/tokens/': [
    'src/values/',
    'src/meaning/category/',
    'src/parsers/(nodes|scripts/(bindings|parse-script|tree)).ts',
  ],
  'src/parsers/': ['src/values/'],
  'src/meaning/': ['src/values/', 'src/tokens/'],
  'src/safety/': ['src/values/', 'src/tokens/', 'src/parsers/', 'src/meaning/'],
  'src/engine/': ['src/values/', 'src/tokens/', 'src/parsers/', 'src/meaning/', 'src/safety/'],
  'src/stacks/': ['src/values/', 'src/tokens/', 'src/parsers/', 'src/meaning/', 'src/safety/'],
  'rules/': ['src/engine/rule-api.ts'],
  'formatters/': ['src/engine/results.ts'],
  'src/config/': [
    STACK_INTERFACE,
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'src/meaning/',
    'src/safety/',
    'src/engine/',
    'rules/',
    'formatters/',
  ],
  'src/project/': [
    STACK_INTERFACE,
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'src/meaning/',
    'src/safety/',
    'src/engine/',
    'rules/',
    'formatters/',
    'src/config/',
  ],
  'src/setup/': [
    STACK_INTERFACE,
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'src/meaning/',
    'src/safety/verdicts.ts',
    'formatters/terminal-text.ts',
    'src/config/',
    'src/project/',
  ],
  'src/init/': [
    STACK_INTERFACE,
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'src/meaning/',
    'src/config/',
    'src/project/',
    'src/setup/',
  ],
  'src/html/': ['src/values/', 'formatters/', 'src/config/own-package.ts'],
  'src/build/': [
    'src/values/',
    'src/tokens/',
    'src/meaning/',
    'src/engine/',
    'formatters/',
    'src/config/',
    'src/html/',
  ],
  'src/diff/': [
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'formatters/',
    'src/config/',
    'src/html/',
  ],
  'src/prefabs/': ['src/values/', 'src/tokens/'],
  'src/report/': [
    'src/html/',
    'src/values/',
    'src/tokens/',
    'src/meaning/',
    'src/engine/',
    'rules/',
    'formatters/',
    'src/config/',
    'src/project/',
  ],
  'src/service/': [
    'src/values/',
    'src/tokens/',
    'src/parsers/',
    'src/meaning/',
    'src/safety/',
    'src/engine/',
    'src/config/',
    'src/project/',
    'src/query/',
  ],
  'src/lsp/': [
    ...PROTOCOL_IMPORTS,
    'src/values/',
    'src/tokens/token.ts',
    'src/config/modules/modules.ts',
    'formatters/terminal-text.ts',
  ],
  'src/hook/': [
    'src/service/',
    'src/parsers/parse-source.ts',
    'src/engine/results.ts',
    'src/tokens/read/carriers/open.ts',
    'src/config/',
    'src/project/',
    'formatters/terminal-text.ts',
  ],
  'src/mcp/': PROTOCOL_IMPORTS,
  'src/adapters/': [...PROTOCOL_IMPORTS, 'src/engine/results.ts'],
  'src/query/': [
    'src/values/',
    'src/tokens/',
    'src/meaning/',
    'src/engine/',
    'src/config/resolved-config.ts',
  ],
};

/** These know nothing of design, and every layer of `src/` may import them. */
const GROUND = ['src/data/', 'src/text/'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => ({
  name: `imports-of-${layer.replace(/^src\/|\/$/g, '')}`,
  severity: 'error',
  from: { path: `^${layer}` },
  to: {
    path: '^(src|rules|formatters)/',
    pathNot: [layer, ...allowed, ...(layer.startsWith('src/') ? GROUND : [])].map(
      (path) => `^${path}`,
    ),
  },
}));

export default {
  forbidden: [
    ...layerRules,
    {
      name: 'only-the-list-loads-a-stack',
      severity: 'error',
      from: { pathNot: '^src/stacks/(index\\.ts$|[^/]+/)' },
      to: { path: '^src/stacks/[^/]+/' },
    },
    {
      name: 'no-stack-imports-another',
      severity: 'error',
      from: { path: '^src/stacks/([^/]+)/' },
      to: { path: '^src/stacks/[^/]+/', pathNot: '^src/stacks/($1|shared)/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-file-system-below-config',
      severity: 'error',
      from: {
        path: '^(src/(data|text|values|tokens|parsers|meaning|safety|engine|stacks)|rules|formatters)/',
      },
      to: { dependencyTypes: ['core'], path: '^(node:)?(fs|process|child_process|https?|net)' },
    },
    {
      name: 'no-undeclared-packages',
      severity: 'error',
      from: {},
      to: { dependencyTypes: ['npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
