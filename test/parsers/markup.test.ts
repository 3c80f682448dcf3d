import { describe, expect, test } from 'vitest';
import { parseSource } from '../../src/parsers/parse-source.js';
import { BRAND, BRAND_UNFIXED, expectMarked, messagesOf, SPACE } from '../support/marked.js';

describe('Vue', () => {
  test.each([
    `<style>a { gap: ${SPACE} }</style><style lang="less">a { .m(); color: ${BRAND} }</style>`,
    `<style lang="sass">\na\n  gap: ${SPACE}\n</style>\n<style lang="stylus">\na\n  color ${BRAND}\n</style>`,
    `<style lang="postcss" module>a { gap: ${SPACE}; color: v-bind('red') }</style><docs>color: red</docs>`,
    `<template><ul><li v-for="a in b" #x v-bind:style="[base, { gap: '${SPACE}', top: 8 }]" /></ul></template>`,
    `<template><p :style="\`color: ${BRAND}; top: \${y}px\`" /></template>`,
    `<template><p :style="{ opacity: disabled ? ⟦opacity|0.4|'var(--opacity-disabled)'⟧ : 1 }" /></template>`,
    '<template><p :style=\'{ zIndex: ⟦z-index|1000|"var(--z-index-modal)"⟧ }\' /></template>',
    '<template><p style="font-family: ⟦font-family|&quot;Inter&quot;, sans-serif|var(--font-family-sans)⟧" /></template>',
    `<template><p class="p-[${SPACE}]" :class="{ 'gap-[${SPACE}]': on }" color="red">{{ '#123' }}</p></template>`,
    `<script setup>const box = computed(() => ({ color: '${BRAND}' }))</script><template><p :style="box" /></template>`,
    `<script setup>const ink = '${BRAND_UNFIXED}'</script><template><p :style="{ color: ink }">{{ ink }}</p></template>`,
    `<script lang="tsx">export default () => <p style={{ gap: '${SPACE}' }} /></script>`,
    `<template functional><p :id="a | b(1)" style="gap: ${SPACE}">{{ a | b }}</p></template>`,
    '<template lang="pug">\np(title="<") #123\n</template>',
    '<!-- design-lint-disable -->\n<template><p style="color: red" /></template>',
    '<template>\n<!-- design-lint-disable-next-line -->\n<p style="color: red" />\n</template>',
    '',
  ])('%j', (marked) => expectMarked('a.vue', marked));
});

describe('Svelte', () => {
  const tag = `<p style="gap: ${SPACE}"></p>`;
  test.each([
    `{#if a}${tag}{:else if b}${tag}{:else}${tag}{/if}`,
    `{#each a as b}${tag}{:else}${tag}{/each}{#key a}${tag}{/key}`,
    `{#await a}${tag}{:then b}${tag}{:catch c}${tag}{/await}`,
    `{#snippet s()}${tag}{/snippet}<Card>${tag}</Card><svelte:boundary>${tag}</svelte:boundary>`,
    `<script>export let a; $: b = a;</script><slot>${tag}</slot><svelte:component this={a} on:click style="gap: ${SPACE}" />`,
    `<p style:color|important="${BRAND}" style:gap={8} style:z-index={⟦z-index|1000|'var(--z-index-modal)'⟧}></p>`,
    `<p style="color: {on ? '${BRAND}' : ink}; {rest}" class="a {on && 'p-[${SPACE}]'}"></p>`,
    `<p style={\`gap: ${SPACE}\`}></p><Card --ink="${BRAND}" />`,
    `<script module lang="ts">const color: string = '${BRAND}';</script><p style:color></p>`,
    `<script>const ink = '${BRAND_UNFIXED}';</script><p style:color={ink}></p><Map {ink} />`,
    `<svelte:head><style>a { gap: ${SPACE} }</style></svelte:head>{@html '<style>'}<style lang="less">a { .m(); gap: ${SPACE} }</style>`,
    '<!-- <style>a { color: red }</style> --><script>const s = "<style>a { color: red }</style>";</script>',
  ])('%s', (marked) => expectMarked('a.svelte', marked));
});

describe('HTML', () => {
  test.each([
    `<BODY STYLE='gap: ${SPACE}' class=p-[${SPACE}]><img style=color:${BRAND}>`,
    `<style>@media (min-width: 8px){a{gap:${SPACE}}}</style><script>el.style.color = '${BRAND}'</script>`,
    `<p style="top: {{ y }}px; {% if a %}color: ${BRAND};{% endif %}">`,
    '<!-- <p style="color: red"> --><textarea><p style="color: red"></textarea><script>el.style = {{ x }} {%</script>',
  ])('%s', (marked) => expectMarked('a.html', marked));
});

test.each([
  ['a.vue', '<template>\n<p></template>', 2],
  ['a.vue', '<script>\n\nconst = 1</script>', 3],
  ['a.vue', '<template><p /></template>\n<style>\na {</style>', 3],
  ['a.svelte', '<p></p>\n{#if a}', 2],
])('%s that does not parse gets one finding: %j', async (filename, source, line) => {
  expect(await messagesOf(source, filename)).toMatchObject([{ ruleId: 'parse-error', line }]);
});

test.each([
  ['a.jsx', 'import { A as B } from "ui"; <B size="sm" on={x}>t</B>'],
  [
    'a.vue',
    '<script>import { A as B } from "ui"</script><template><B size="sm" :on="x">t</B></template>',
  ],
  ['a.svelte', '<script>import { A as B } from "ui"</script><B size="sm" on={x}>t</B>'],
])('%s gives the same elements and imports', async (filename, source) => {
  const [imported, element] = (await parseSource(source, filename)).nodes;
  const slice = (range) => source.slice(...range);

  expect(imported).toMatchObject({
    type: 'Import',
    source: 'ui',
    specifiers: [{ imported: 'A', local: 'B' }],
  });
  expect(element.attributes.map(({ name, value }) => [name, value && slice(value.range)])).toEqual([
    ['size', 'sm'],
    ['on', undefined],
  ]);
  expect([imported.sourceRange, element.nameRange, element.closingNameRange].map(slice)).toEqual([
    'ui',
    'B',
    'B',
  ]);
});

test("Vue 2's v-bind.sync is read", async () => {
  await expectMarked(
    'a.vue',
    `<template><a v-bind.sync="all" style="color: ${BRAND}" /></template>`,
  );
});
