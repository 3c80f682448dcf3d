import { expect } from 'vitest';

/**
 * Expects the theme that a fixture has put in `window.libraryTheme` to have each token's value.
 * A member that is a `var()` is looked up on the page.
 */
export async function expectRealMembers(fixture, { theme, pathOf = (id) => id.split('.') } = {}) {
  const tokens = (await fixture.tokens(theme)).filter(({ category }) => category);
  const page = await fixture.render(theme);
  const real = await page.evaluate(
    (paths) =>
      paths.map((path) => {
        const value = String(path.reduce((group, key) => group?.[key], window.libraryTheme));
        const variable = /^var\((.*)\)$/.exec(value)?.[1];
        return variable ? getComputedStyle(document.body).getPropertyValue(variable) : value;
      }),
    tokens.map(({ id }) => pathOf(id)),
  );

  const plain = (text) => text.replace(/\s+|(?<=^[\d.]+)px$/g, '').toLowerCase();
  expect(tokens).not.toEqual([]);
  expect(tokens.map(({ id }, index) => `${id} ${plain(real[index])}`)).toEqual(
    tokens.map(({ id, value }) => `${id} ${plain(String(value))}`),
  );
}
