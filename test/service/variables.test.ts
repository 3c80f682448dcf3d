import { expect, test } from 'vitest';
import { complete } from '../../src/service/completion.js';
import { Session } from '../../src/service/session.js';
import { createProject } from '../support/project.js';

const FILES = {
  'designlint.config.json': { tokens: ['_t.scss', 't.less'] },
  '_t.scss': '$space-s: 4px !default;\n$space-m: 8px !default;',
  't.less': '@gap-s: 2px;',
  'main.scss': "@import 'early';\n@import 't';\n@import 'late';",
  'other.scss': "@use 't';\n@use 'module';",
  '_early.scss': '',
  '_late.scss': '',
  '_module.scss': '',
};
const BARE = ['$space-m', '$space-s'];

test.each([
  ['a.scss', 'a { gap: $‸', []],
  ['a.scss', 'a { gap: $space-s‸ }', []],
  ['a.scss', "a { gap: $‸ }\n@import 't';", []],
  ['a.scss', "@import 't';\na { gap: $‸", BARE],
  ['a.scss', "@use 't' as *;\na { gap: ‸", BARE],
  ['a.scss', "@use 't';\na { gap: $sp‸", ['t.$space-m', 't.$space-s']],
  ['a.scss', "@use 't' as k;\na { gap: k.$‸", BARE],
  ['a.scss', "@use 't' as k;\na { gap: math.$‸", []],
  ['a.scss', "@use 't' with ($space-s: 5px);\na { gap: $‸", ['t.$space-m', 't.$space-s']],
  ['a.scss', 'a { top: $space-m; gap: $‸ }', BARE],
  ['_late.scss', 'a { gap: $‸', BARE],
  ['_early.scss', 'a { gap: $‸', []],
  ['_module.scss', 'a { gap: $‸', []],
  ['_t.scss', '$space-s: 4px;\na { gap: $‸ }\n$space-m: 8px;', ['$space-s']],
  ['a.vue', '<style lang="scss">@import "t"; a { gap: $‸ }</style>', BARE],
  ['a.vue', '<style lang="scss">@import "t"; a { gap: $‸', BARE],
  ['a.less', 'a { gap: @‸ }', []],
  ['a.less', "a { gap: @‸ }\n@import 't';", ['@gap-s']],
])('in %s, %j offers %j', async (name, marked, labels) => {
  const project = createProject(FILES);
  const session = await Session.open(project.path('designlint.config.json'), () => undefined);
  const position = {
    file: project.path(name),
    text: marked.replace('‸', ''),
    offset: marked.indexOf('‸'),
  };
  const { items } = await complete(session, position);
  expect(items.map(({ label }) => label).sort()).toEqual(labels);
});
