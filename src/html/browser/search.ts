// Narrows a page of tokens to those that have every word of the search.

const input = document.querySelector<HTMLInputElement>('#search');
const status = document.querySelector('#status');
const items = Array.from(document.querySelectorAll<HTMLElement>('li.token'), (element) => ({
  element,
  text: (element.querySelector('.about')?.textContent ?? '').toLowerCase(),
}));

const folded = document.querySelectorAll<HTMLDetailsElement>('.group:not([open])');

function filter(query: string): void {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  for (const { element, text } of items)
    element.hidden = !words.every((word) => text.includes(word));

  for (const part of document.querySelectorAll<HTMLElement>('main .group, main section')) {
    part.hidden = words.length > 0 && !part.querySelector('li.token:not([hidden])');
  }
  for (const group of folded) group.open = words.length > 0;
  // Another theme is another page, which is to open on the same search.
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.themes a')) {
    link.search = query ? new URLSearchParams({ q: query }).toString() : '';
  }
  const shown = items.filter(({ element }) => !element.hidden).length;
  if (status)
    status.textContent =
      words.length > 0 ? `${String(shown)} of ${String(items.length)} tokens match.` : '';
}

function search(query: string): void {
  if (input) input.value = query;
  filter(query);
}

function unfold(hash: string): void {
  const id = new URLSearchParams(`id=${hash.slice(1)}`).get('id') ?? '';
  const group = document.getElementById(id)?.closest('details');
  if (group) group.open = true;
}

input?.addEventListener('input', () => filter(input.value));
// What a link leads to may be hidden by the search.
document.addEventListener('click', ({ target }) => {
  const link = target instanceof Element ? target.closest('a[href^="#"]') : null;
  if (!link) return;
  if (input?.value) search('');
  unfold(link.getAttribute('href') ?? '');
});
search(new URLSearchParams(location.search).get('q') ?? '');
unfold(location.hash);

export {};
