import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { distFile } from '../config/own-package.js';
import { GENERATED_MARK } from '../text/generated-mark.js';
import { markup, Markup } from './markup.js';

export interface Page {
  readonly title: string;
  /** Files of the `browser` folder, which are put into the page. */
  readonly stylesheets: readonly string[];
  readonly script?: string;
  /** Further CSS, which has to be safe inside a `<style>` element. */
  readonly css?: string;
  /** Whether it shows images and fonts that lie beside it. */
  readonly hasAssets?: boolean;
  readonly body: Markup;
}

/** A whole page. Its policy lets it load nothing from elsewhere, and run only its own script. */
export function renderDocument({
  title,
  stylesheets,
  script,
  css = '',
  hasAssets,
  body,
}: Page): string {
  const code = script === undefined ? undefined : readAsset(script);
  const sources = hasAssets ? "'self' data:" : 'data:';
  const policy = [
    "default-src 'none'",
    `img-src ${sources}`,
    `font-src ${sources}`,
    "style-src 'unsafe-inline'",
    ...(code ? [`script-src 'sha256-${createHash('sha256').update(code).digest('base64')}'`] : []),
  ];

  return markup`<!doctype html><!-- ${GENERATED_MARK} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(['base.css', ...stylesheets].map(readAsset).join('') + css)}</style>
</head>
<body>
${body}
${code && markup`<script type="module">${new Markup(code)}</script>`}
</body>
</html>
`.text;
}

function readAsset(name: string): string {
  // A browser hashes a script after it has turned CRLF into LF.
  return readFileSync(distFile(`src/html/browser/${name}`), 'utf8').replaceAll('\r\n', '\n');
}
