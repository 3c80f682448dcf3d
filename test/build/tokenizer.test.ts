import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { color, EVERY_TYPE, length } from '../support/build.js';
import { createProject } from '../support/project.js';

const own = (settings) => ({ $extensions: { 'com.npmjs.package.design-tokenizer': settings } });
const inScss = (file, variable, module) => own({ scss: { file, variable, module } });

const TOKENS = {
  ...JSON.parse(fs.readFileSync(EVERY_TYPE, 'utf8')),
  'ink.main': color('#000000', {
    $description: 'Text color',
    ...inScss('styles/_colors.scss', 'text', 'colors'),
  }),
  'ink.soft': color('#33669980'),
  'typeface.body': {
    $type: 'fontFamily',
    $value: ['Helvetica', 'sans-serif'],
    ...own({
      colophon: {
        helvetica: { name: 'Helvetica', designer: 'A foundry', url: 'https://example.invalid/h' },
      },
    }),
  },
};

const HTML_FLAGS = 'build --file tokens.json --html-src in --html-dist out';

async function render(template, tokens = TOKENS, dictionary = {}) {
  const project = createProject({
    'tokens.json': tokens,
    'in/deep/a.html': template,
    'words.json': dictionary,
  });
  const { code, stderr } = await project.run(`${HTML_FLAGS} --add-dictionary words.json`);
  return code === 0 ? project.read('out/deep/a.html') : stderr;
}

describe('--scss', () => {
  it('writes the file that a token names, and no other', async () => {
    const project = createProject({ 'tokens.json': TOKENS });
    expect(await project.run('build --file tokens.json --scss')).toMatchObject({
      code: 0,
      stdout: 'Wrote styles/_colors.scss\n',
    });
    expect(project.read('styles/_colors.scss')).toMatch(
      /^\/\/ Generated.*\n\$text: #000000; \/\/ Text color\n$/,
    );
  });

  it.each([
    [
      '../out.scss',
      'a',
      /tokens.json:2:3: the token a asks for \.\.\/out.scss, which is outside the project/,
    ],
    ['linked/out.scss', 'a', /leads through a link/],
    ['package.json', 'a', /must end in \.scss/],
    ['a.scss', 'a: 1; b', /must be the name of a Sass variable/],
    ['mine.scss', 'a', /mine.scss holds more than the variables/],
  ])('refuses the file %s with the variable %s', async (file, variable, message) => {
    const outside = createProject();
    const project = createProject({
      'tokens.json': { a: color('#000', inScss(file, variable)) },
      'mine.scss': 'a { top: 0 }',
    });
    fs.symlinkSync(outside.root, project.path('linked'));
    expect(await project.run('build --file tokens.json --scss')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(fs.readdirSync(outside.root)).toEqual([]);
    expect(project.read('mine.scss')).toBe('a { top: 0 }');
  });
});

describe('templates', () => {
  const FIELDS = {
    'space.2': '8px',
    'duration.fast': '0.15s',
    'opacity.disabled': '0.4',
    'font.bold': 'bold',
    'easing.out': '0.2, 0, 0, 1',
    'easing.out.css': 'cubic-bezier(0.2, 0, 0, 1)',
    'easing.out.url': 'https://cubic-bezier.com/#0.2,0,0,1',
    'ink.main.description': 'Text color',
    'ink.main.scss': 'colors.$text',
    'ink.soft.hex': '#33669980',
    'ink.soft.rgba': '51, 102, 153, 0.5',
    'ink.soft.cmyka': '67, 33, 0, 40, 0.5',
    'ink.soft.hsla': '210°, 50, 40, 0.5',
    'ink.soft.hsva': '210°, 67, 60, 0.5',
    'ink.main.cmyka': '0, 0, 0, 100, 1',
    'typeface.body.css': 'Helvetica, sans-serif',
    'typeface.body.helvetica': 'Helvetica',
    'typeface.body.helvetica.designer': 'A foundry',
    'typeface.body.helvetica.url': 'https://example.invalid/h',
    'stroke.dashes.dash-array': '4px, 2px',
    'stroke.dashes.line-cap': 'round',
    'border.focus.css': '2px dashed #0a66c2',
    'border.focus.color.hex': '#0a66c2',
    'border.focus.width': '2px',
    'border.focus.style': 'dashed',
    'border.focus.style.dash-array': '4px, 2px',
    'shadow.card.offset.y': '2px',
    'shadow.card.blur': '8px',
    'shadow.card.spread': '-1px',
    'shadow.card.color.rgba': '0, 0, 0, 0.5',
    'shadow.card.1.color.hex': '#1a1f29',
    'transition.fade.duration': '0.15s',
    'transition.fade.delay': '50ms',
    'transition.fade.timing': '0.2, 0, 0, 1',
    'transition.fade.timing.url': 'https://cubic-bezier.com/#0.2,0,0,1',
    'type.heading.family': 'Source Sans 3, sans-serif',
    'type.heading.size': '20px',
    'type.heading.weight': '700',
    'type.heading.style': 'normal',
    'type.heading.spacing.letter': '-0.01em',
    'type.heading.spacing.line': '1.2',
    'type.heading.spacing.line.abs': '24px',
    'gradient.hero.1.position': '0.75',
    'gradient.hero.0.color.hex': '#0a66c2',
  };

  it('fills in every variable', async () => {
    const names = Object.keys(FIELDS);
    const lines = (await render(names.map((name) => `{{ ${name} }}`).join('\n'))).split('\n');
    expect(Object.fromEntries(names.map((name, index) => [name, lines[index]]))).toEqual(FIELDS);
  });

  it('leaves what names nothing, a private token included', async () => {
    const template =
      '{{space.2}} { space.2 } {{ space.2.description }} {{ space.2.scss }} {{ palette.ink.hex }} {{ constructor }} {{ space.2.constructor }}';
    expect(await render(template)).toBe(template);
  });

  it('loops over a pattern', async () => {
    expect(
      await render('{{ for space.* }}[{{ name }}={{ value }} {{ radius.md }}]{{ endfor }}!'),
    ).toBe('[space.2=8px 6px][space.4=1rem 6px][space.indent=2em 6px]!');
  });

  it.each([
    ['\n {{ for a.* }}', /in\/deep\/a.html:2:2: \{\{ for a.\* \}\} never ends/],
    ['{{ endfor }}', /a.html:1:1: \{\{ endfor \}\} ends no loop/],
  ])('reports %j at its place', async (template, message) => {
    expect(await render(template)).toMatch(message);
  });

  it('takes strings from a dictionary, and only strings', async () => {
    expect(await render('{{ version }}', TOKENS, { version: '1.2 {{ space.2 }}' })).toBe(
      '1.2 {{ space.2 }}',
    );
    expect(await render('', TOKENS, { version: 1 })).toMatch(
      /words.json may hold only strings: "dictionary.version"/,
    );
  });

  it('draws swatches, all or by prefix', async () => {
    const names = async (name) => (await render(`{{ ${name} }}`)).match(/(?<=<strong>)[^<]+/g);
    expect(await names('swatches')).toHaveLength(9);
    expect(await names('swatches.ink')).toEqual(['ink.main', 'ink.soft']);
  });

  it.each([
    ['color-contrast', 6],
    ['color-contrast.large.aa', 6],
    ['color-contrast.normal.aa', 4],
    ['color-contrast.large.aaa', 4],
    ['color-contrast.normal.aaa', 2],
  ])('%s lists %i pairs', async (name, pairs) => {
    // The grey has 4.47 on white, which must not be rounded up to pass.
    const tokens = { white: color('#ffffff'), grey: color('#777777'), black: color('#000000') };
    expect((await render(`{{ ${name} }}`, tokens)).match(/scope="row"/g)).toHaveLength(pairs);
  });

  it.each([
    ['<p>{{ x }}</p>', '<b>&"', '<p>&#60;b&#62;&#38;&#34;</p>'],
    ['<p title={{ x }}>', 'a onclick=b', '<p title=a&#32;onclick&#61;b>'],
    ['<p {{ x }}>', 'a onclick=b', '<p a-onclick-b>'],
    ['<a href="{{ x }}">', ' java\nscript:alert(1)', '<a href="#">'],
    [
      '<style>a { font: {{ x }} }</style>',
      '"A B", serif',
      '<style>a { font: "A B", serif }</style>',
    ],
    [
      '<style>a { top: {{ x }} }</style>',
      '0 }</style>',
      '<style>a { top: "0 }\\3c /style>" }</style>',
    ],
    ["<style>a { content: '{{ x }}' }</style>", "it's", "<style>a { content: 'it\\27 s' }</style>"],
    ['<p style="color: {{ x }}">', 'red; top: 0', '<p style="color: &#34;red; top: 0&#34;">'],
    [
      '<script>f("{{ x }}")</script>',
      '"</script>',
      '<script>f("\\u0022\\u003c/script\\u003e")</script>',
    ],
    ['<script>f("", {{ x }})</script>', 'alert(1)', '<script>f("", "alert(1)")</script>'],
    ['<!-- {{ x }} -->', '--><b>', '<!-- --&#62;&#60;b&#62; -->'],
  ])('escapes text for its place in %s', async (template, text, expected) => {
    expect(await render(template, { a: length('1px') }, { x: text })).toBe(expected);
  });

  it.each([
    ['build --file tokens.json --html-src in', /only work together/],
    ['build --file tokens.json --add-dictionary a.json', /is for templates/],
    ['build --file tokens.json --html-src in --html-dist in', /would replace their templates/],
    ['build --file tokens.json --html-src no --html-dist out', /which is no folder/],
    ['build --file no.json', /No such file: no.json/],
  ])('refuses %s', async (args, message) => {
    const project = createProject({ 'tokens.json': TOKENS, 'in/a.html': '' });
    expect(await project.run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
