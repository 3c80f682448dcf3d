import { describe, expect, test } from 'vitest';
import { SOURCE_RULES } from '../../rules/index.js';
import { RuleTester } from '../../src/entry/testing.js';
import { casesOf } from '../support/marked.js';
import { createConfiguredProject } from '../support/project.js';
import { color } from '../support/tokens.js';

const tester = new RuleTester({
  components: [
    { name: 'Button', package: 'ui' },
    { name: 'Old', package: 'legacy', deprecated: true, replacement: 'Button' },
  ],
});

/** Each case is a file's extension, its marked text and, if a fix changes more than the marks, its output. */
function check(name, options, ...list) {
  const cases = list.map(([extension, marked, output]) => ({
    filename: `a.${extension}`,
    marked,
    options,
    ...(output && { output }),
  }));
  tester.register(
    test,
    SOURCE_RULES.find((rule) => rule.name === `design-system/${name}`),
    casesOf(cases),
  );
}

check(
  'component-usage',
  { substitutions: { button: 'Button', a: 'Link' } },
  [
    'tsx',
    "import { Button as B } from 'ui'; <⟦x|button⟧><⟦x|button⟧ /></button>",
    "import { Button as B } from 'ui'; <B><B /></B>",
  ],
  [
    'tsx',
    'import x from "x"\r\n;<⟦x|button⟧ />',
    'import { Button } from "ui";\r\nimport x from "x"\r\n;<Button />',
  ],
  [
    'tsx',
    "import type { T } from 'ui';\n<⟦x|button⟧ />",
    "import { Button } from 'ui';\nimport type { T } from 'ui';\n<Button />",
  ],
  [
    'svelte',
    "<script>\n  import x from 'x';\n</script><⟦x|button⟧>a</button>",
    "<script>\n  import { Button } from 'ui';\n  import x from 'x';\n</script><Button>a</Button>",
  ],
  [
    'vue',
    "<script setup>import { A } from 'ui'</script><template><⟦x|button⟧>a</button></template>",
    "<script setup>import { A, Button } from 'ui'</script><template><Button>a</Button></template>",
  ],
  ['vue', "<script>import x from 'x'</script><template><⟦x|button⟧ /></template>"],
  ['tsx', "import { Button } from 'other'; <⟦x|button⟧ />"],
  ['tsx', '<⟦x|a⟧ href="/" />'],
  ['tsx', 'export const Button = () => <button />'],
);

check(
  'icon-usage',
  { substitutions: { FaStar: 'Star' } },
  ['jsx', "import { Icon } from 'ui'; <⟦x|svg⟧><path /></svg>"],
  ['jsx', "import { Star } from 'ui'; <⟦x|FaStar|Star⟧ />"],
  ['svelte', '<⟦x|svg⟧></svg><Icon />'],
);

check(
  'component-prefix',
  { packages: ['ui'], components: ['my-card'] },
  [
    'tsx',
    "import { Card } from 'ui/card'; wrap(Card); <⟦x|Card⟧ />",
    "import { Card, Card as DSCard } from 'ui/card'; wrap(Card); <DSCard />",
  ],
  [
    'tsx',
    "import { Card as C } from 'ui'; <⟦x|C⟧></C>",
    "import { Card as DSC } from 'ui'; <DSC></DSC>",
  ],
  ['tsx', "import Card from 'ui'; <⟦x|Card⟧ />"],
  ['vue', '<template><⟦x|my-card⟧ /><ds-card /><Other /></template>'],
  [
    'tsx',
    "import { DSCard } from 'ui'; import { Route } from 'router'; <DSCard><Route /><p /></DSCard>",
  ],
);

check(
  'import-path',
  { packages: ['ui-next'] },
  ['ts', "import { ⟦x|Button as B⟧, Other } from './mine'; import ⟦x|Button⟧ from 'ui/button'"],
  [
    'svelte',
    "<script>import { ⟦x|Button⟧ } from 'x'; import { Button as N } from 'ui-next'</script>",
  ],
);

check(
  'variant-prop',
  { components: { Button: ['solid'] }, prop: 'kind' },
  [
    'tsx',
    "import { Button as B } from 'ui'; <B kind={'⟦x|soild⟧'} variant='x'><B kind={dynamic} /><Other kind='x' /></B>",
  ],
  [
    'vue',
    '<template><Button kind="⟦x|x⟧" /><Button :kind="\'⟦x|y⟧\'" /><Button :kind="y" /></template>',
  ],
  [
    'svelte',
    '<Button kind="⟦x|x⟧" /><Button kind={\'⟦x|y⟧\'} /><Button kind="a{b}" /><Button kind=solid />',
  ],
);

check(
  'no-inline-styles',
  {},
  [
    'tsx',
    "import * as U from 'ui'; <U.Button ⟦x|style={s}⟧ ⟦x|className='a'⟧><Other style={s} /></U.Button>",
  ],
  ['vue', '<template><Button ⟦x|:style="s"⟧ ⟦x|class="a"⟧ /></template>'],
  ['tsx', "import { Button } from 'other'; <Button style={s} />"],
);

check('no-inline-styles', { ignoreClassName: true, components: ['Card'] }, [
  'svelte',
  '<Card class="a" ⟦x|style="top: 0"⟧ /><Button style="top: 0" />',
]);

check(
  'deprecation',
  undefined,
  [
    'tsx',
    "import { Old } from 'legacy';\n<⟦x|Old⟧>a</Old>",
    "import { Button } from 'ui';\nimport { Old } from 'legacy';\n<Button>a</Button>",
  ],
  ['tsx', "import { Old } from 'other'; <Old />"],
);

describe('no-unused-tokens', () => {
  const tokens = {
    direct: color('#001'),
    alias: color('{base}', { $extensions: { mode: { dark: '{night}' } } }),
    base: color('#002'),
    night: color('#003'),
    scripted: color('#004'),
    spare: color('{spare-base}'),
    'spare-base': color('#005'),
    kept: color('#006'),
  };
  const setUp = (more = {}) =>
    createConfiguredProject(
      {
        't.json': tokens,
        'vite.config.ts': '',
        'src/a.css':
          'a { color: var(--direct); fill: var(--alias) } /* var(--spare) */ :root { --spare: var(--spare-base) }',
        'src/b/c.ts': "export const paint = 'var(--scripted)';",
        ...more,
      },
      {
        tokens: 't.json',
        rules: { 'design-system/no-unused-tokens': ['error', { ignore: ['kept'] }] },
      },
    );
  const unused = async (project, args) =>
    (await project.run(args)).stdout.match(/[\w-]+(?= is not used)/g);

  test.each(['.', 'src'])('follows aliases when %s is the whole project', async (args) => {
    expect(await unused(setUp(), args)).toEqual(['spare', 'spare-base']);
  });

  test.each(['src/b', 'src/a.css src/b/c.ts', 'audit'])('is silent for %s', async (args) => {
    expect(await unused(setUp(), args)).toBeNull();
  });

  test('is silent when a file does not parse', async () => {
    expect(await unused(setUp({ 'src/d.css': 'a {' }), '.')).toBeNull();
  });
});
