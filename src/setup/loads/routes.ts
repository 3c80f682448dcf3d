import path from 'node:path';

/** A page that a framework finds by its path, and that nothing imports. */
const ROUTE =
  /(?:^|\/)(?:app\/(?:.+\/)?(?:page|layout)\.(?:[jt]sx?|mdx)|routes\/(?:.+\/)?\+(?:page|layout)\.svelte|app\/routes\/.+\.[jt]sx|pages\/.+\.(?:[jt]sx|vue|astro))$/;
const FRAME = /^(?:\+?layout|_app|_document)\./;

/** `name` has forward slashes. */
export function isRoute(name: string): boolean {
  return ROUTE.test(name);
}

/** The folder that holds a route's `app`, `pages` or `routes`, with a slash at its end. */
export function homeOfRoute(name: string): string {
  return name.slice(0, ROUTE.exec(name)?.index).replace(/(?<=.)$/, '/');
}

/** Whether a route is the frame around all pages: a layout with no other above it. */
export function isOutermostFrame(name: string, routes: readonly string[]): boolean {
  const isFrame = (route: string): boolean => FRAME.test(path.posix.basename(route));
  const isAbove = (route: string): boolean =>
    path.posix.dirname(name).startsWith(`${path.posix.dirname(route)}/`);
  return isFrame(name) && !routes.some((route) => isFrame(route) && isAbove(route));
}

/** What a framework shows in place of a page that fails, or that there is none for. */
const FALLBACK =
  /(?:^|\/)(?:app\/(?:.+\/)?(?:(?:global-)?error|not-found)\.[jt]sx?|routes\/(?:.+\/)?\+error\.svelte)$/;
const LAYOUT = /^\+?layout\.(?:[jt]sx?|svelte)$/;

export function isLayout(name: string): boolean {
  return isRoute(name) && LAYOUT.test(path.posix.basename(name));
}

/** The layouts around a page of a framework that nests them by folder; nothing for any other file. */
export function layoutsAround(name: string, layouts: readonly string[]): string[] | undefined {
  const base = path.posix.basename(name);
  if (!FALLBACK.test(name) && !(isRoute(name) && /^\+?(?:page|layout)\./.test(base)))
    return undefined;
  // This one takes the place of the outermost layout.
  if (base.startsWith('global-error.')) return [];
  return layouts.filter((layout) => name.startsWith(`${path.posix.dirname(layout)}/`));
}
