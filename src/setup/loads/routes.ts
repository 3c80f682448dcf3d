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
