import { describe, expect, test } from 'vitest';
import { findDefinedVariables } from '../../src/values/variable-definitions.js';
import { BRAND, BRAND_UNFIXED, expectMarked, messagesOf, SPACE } from '../support/marked.js';

const TAG = `<p style="gap: ${SPACE}"></p>`;

describe('Astro', () => {
  test.each([
    `---\r\nconst id = '#812'; if (!id) return;\r\n---\r\n<p title={a > b ? "}" : '>'} style="gap: ${SPACE}">é😀</p>`,
    `---\nconst text = \`\n---\n<p style="color: red">\`;\n---\n${TAG}`,
    `---\nconst box = { color: '${BRAND}' };\n---\n<p style={box} />`,
    `---\nconst ink = '${BRAND_UNFIXED}';\n---\n<p style={{ color: ink }}>{ink}</p>`,
    `<p style={{ opacity: ⟦opacity|0.4|'var(--opacity-disabled)'⟧, gap: 8 }} class="disabled" />`,
    `<p style={\`color: ${BRAND}; top: \${{ a: 1 }.a}px\`} /><p style=\`gap: ${SPACE}\` />`,
    `<p {...rest} {id} class:list={['a', { 'p-[${SPACE}]': on }]} class={on && 'm-[${SPACE}]'} />`,
    `<ul>{items.map((item) => item.n < 2 && (<li style="gap: ${SPACE}">it's {item}</li>))}</ul>`,
    `{/* <p style="color: red"> */}{'<p style="color: red">'}<Code code={\`<p style="color: red">\`} />`,
    `<p>{code('<b style="color: red">', "<i style='color: red'>", \`<b style="color: red">\${a}\`)}</p>${TAG}`,
    `{on ? '<b style="color: red">' : ${TAG}}{on && <>it's ${TAG} {f("}", '<b style="color: red">')}</>}`,
    `{list.map((a) => { if (a <b) return '<b style="color: red">'; return <p>'<br>${TAG}'</p>; })}`,
    `{text.replace(/['"}]|<b style="color: red">/g, '')}it's ${TAG}, isn't it`,
    `{on && (\n  // it's <b style="color: red">\n  <!-- it's -->\n  <img style="gap: ${SPACE}">\n  ${TAG}\n)}`,
    `{on && <li>one}{f('<b style="color: red">')}<code is:raw>{ '</code>${TAG}'}`,
    `<p>an open { brace ${TAG}</p>`,
    `{/* design-lint-disable-next-line */}\n<p style="color: red" />\n${TAG}`,
    `<a href="//a.example/*">https://a.example/*</a>${TAG}<script src="a.js" /><Title>${TAG}</Title>`,
    `<style is:global>a { gap: ${SPACE} }</style><style lang="less">a { .m(); gap: ${SPACE} }</style>`,
    `<script>const p: HTMLElement = f({ a: 1 }); p.style.gap = '${SPACE}';</script>`,
  ])('%j', (marked) => expectMarked('a.astro', marked));

  test.each([
    ['---\nconst a = ;\n---\n', 2],
    ['---\nconst a = 1;\n', 1],
    ['<p />\n<style>a {</style>', 2],
  ])('%j does not parse', async (source, line) => {
    expect(await messagesOf(source, 'a.astro')).toMatchObject([{ ruleId: 'parse-error', line }]);
  });

  test('define:vars defines a variable for each key', () => {
    const source = `<style define:vars={{ ink, 'row-gap': f(a), size: 2 }} lang="scss"></style>`;
    expect([...findDefinedVariables(source)]).toEqual(['--ink', '--row-gap', '--size']);
  });
});

describe('Angular', () => {
  test.each([
    `<p [style.backgroundColor]="on ? '${BRAND}' : null" [style.gap]="'${SPACE}'"></p>`,
    `<p [style]="'gap: ${SPACE}'" [attr.style]="'gap: ${SPACE}'" [style.color]="'red' | theme"></p>`,
    `<p [ngStyle]="{ top: (y | number: '1.0' : f(a, b)), color: '${BRAND}', left: x | px: 2, gap: '${SPACE}' }"></p>`,
    `<p [ngStyle]="{ 'margin.px': ⟦spacing|16⟧, 'width.px': 16 }" [style.gap.rem]="⟦spacing|0.5⟧" [style.gap.%]="8"></p>`,
    `<p [ngClass]="{ 'p-[${SPACE}]': (user$ | async)?.on }" [class.red]="on" [color]="'red'"></p>`,
    `<p [style.z-index]="⟦z-index|1000|'var(--z-index-modal)'⟧"></p>`,
    `@if (a<b) { ${TAG} } @else { @for (a of b; track a.id) { ${TAG} } }`,
  ])('%j', (marked) => expectMarked('a.html', marked));

  test.each([
    `styles: \`:host { a { gap: ${SPACE} } // color: red\n }\``,
    `styles: ['a { gap: ${SPACE} }', shared]`,
    `styles: \`$ink: ${BRAND_UNFIXED}; a { color: darken(${BRAND_UNFIXED}, 5%) }\``,
    `template: \`<p [style.color]="ink" [style.gap]="'${SPACE}'">{{ a<b }}</p>\${more}${TAG}\``,
    `template: '<p [style.z-index]="⟦z-index|1000|\\'var(--z-index-modal)\\'⟧"></p>'`,
    String.raw`template: '<p [style.color]="on ? \'${BRAND}\' : \'inherit\'" [style.gap]="\'${SPACE}\'"></p>'`,
    String.raw`template: "<p style=\"color: ${BRAND}\" [style.gap]=\"'${SPACE}'\" class=\"p-[${SPACE}]\"></p>"`,
    String.raw`template: '<p style=\'gap: ${SPACE}\' [ngStyle]="{\n\'row-gap\': \'${SPACE}\' }"></p>'`,
    String.raw`template: '<p [ngClass]="{ \'p-[${SPACE}]\': on }" [style.color]="\'red\' | to: \'a\'"></p>'`,
    String.raw`template: '<p style="color: {{ on ? \'a\' : \'b; color: red\' }}; gap: ${SPACE}"></p>'`,
    String.raw`template: '<p [style.color]="\'\x23ff0000\'"></p>' + '${TAG}'`,
    String.raw`host: { '[style.color]': 'on ? \'${BRAND}\' : null' }`,
    'template: `<!-- design-lint-disable-next-line -->\n<p style="color: red"></p>`',
    `host: { style: 'gap: ${SPACE}', '[style.color]': "on ? '${BRAND}' : null", title: 'gap: 8px' }`,
    `host: { '[style.z-index]': '⟦z-index|1000|"var(--z-index-modal)"⟧' }`,
  ])('%j', (metadata) =>
    expectMarked(
      'a.ts',
      `import { Component } from '@angular/core';\nconst ink = 'red';\n@Component({ ${metadata} })\nclass A {}`,
    ),
  );

  test('the decorator may have any name', () =>
    expectMarked(
      'a.ts',
      `import * as ng from '@angular/core';\n@ng.Component({ template: '${TAG}' })\nexport class A {}`,
    ));

  test('a binding defines a variable', () => {
    expect([...findDefinedVariables('<p [style.--gap.px]="n">')]).toEqual(['--gap']);
  });
});

describe('server templates', () => {
  test.each([
    ['a.html.erb', `<p class="<%= a > b ? "x" : "y" %>" style="gap: ${SPACE}; top: <%= n %>px">`],
    ['a.twig', `<p style="color: {{ on ? "a" : "b" }}; gap: ${SPACE}">`],
    ['a.blade.php', `<p {!! $a->b() !!} @if ($a->b(")")) hidden @endif style="gap: ${SPACE}">`],
    ['a.blade.php', `<p style="@if($a) color: ${BRAND}; @endif gap: ${SPACE}">`],
    ['a.blade.php', `<p @style(['gap: ${SPACE}', 'color: ${BRAND}' => $a->is('color: red')])>`],
    ['a.blade.php', `{{-- @style(['color: red']) --}}@php $a = '<p style="color: red">'; @endphp`],
    ['a.liquid', `{% style %}a { color: {{ ink | default: 'red' }}; gap: ${SPACE} }{% endstyle %}`],
    ['a.liquid', `{% # design-lint-disable-next-line %}\n<p style="color: red">\n${TAG}`],
    ['a.css.liquid', `a { color: {{ ink }}; gap: ${SPACE} }`],
    ['a.hbs', `<p style="{{{ css }}}; {{#if a}}top: 0;{{else}}gap: ${SPACE};{{/if}}">`],
    ['a.njk', `{# <p style="color: red"> #}${TAG}`],
    ['a.jinja', `<p {% if a > b %}hidden{% endif %} style="gap: ${SPACE}">`],
    ['a.cshtml', `@* <p style="color: red"> *@<a class="@(a ? "x" : "y")" style="gap: ${SPACE}">`],
    ['a.razor', `<a href="@Url.Action("a", new { b = c > 1 })" style="gap: ${SPACE}">`],
    ['a.html', `<style>@media(min-width: 8px) { a { gap: ${SPACE} } }</style>@ann (it's) ${TAG}`],
  ])('%s %j', (filename, marked) => expectMarked(filename, marked));
});
