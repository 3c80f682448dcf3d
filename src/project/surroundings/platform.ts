import type { Platform, Surroundings } from '../../safety/surroundings.js';
import { isMinified } from '../../text/bundles.js';
import { TEMPLATE_EXTENSIONS } from '../../text/template-extensions.js';
import type { TokenSet } from '../../tokens/token-set.js';

const imports = (packages: string): RegExp =>
  new RegExp(String.raw`(?:\bfrom|\brequire\s*\(|\bimport)\s*["'](?:${packages})(?:/[^"']*)?["']`);

const EMAIL_IMPORT = imports(
  String.raw`@?(?:react|jsx|vue|svelte)-email|@?mjml[\w-]*|@[\w-]+/mjml-react|oy-vey|react-html-email|nodemailer|@maizzle`,
);
const EMAIL_MARKUP =
  /<mjml\b|<mj-\w|<!--\[if [^\]]*\bmso\b|urn:schemas-microsoft-com:(?:vml|office)|x-apple-(?:disable-message|data-detectors)|[\s;"{]mso-[\w-]+\s*:/;
const EMAIL_PATH =
  /(?:^|\/)(?:e-?mails|mails|newsletters|(?:\w+[_-])?mailers?|(?:e-?)?mail[_-]?templates?)\/|(?:^|\/)e-?mail\/(?:[^/]+\/)*[^/]+\.html?$|(?:^|\/)(?:templates|views|server|resources)\/(?:[^/]+\/)*(?:e-?)?mail\/|(?:^|\/)(?:e-?)?mail\/templates\/|(?:^|[/._])(?:e-?mails?|mailer)\.(?:s?css|sass|less|html?)$|\.e-?mail\.\w+$/i;

const RENDERER_IMPORT = imports(
  String.raw`@react-pdf|pdfmake|satori|@vercel/og|next/og|workers-og|ink|@?pixi[\w.-]*|react-konva|@react-three/uikit`,
);
const RENDERER_PATH =
  /(?:^|\/)(?:(?:opengraph|twitter)-image\.\w+$|api\/og\/|og[_-]?images?[/.])|(?:^|\/)(?:pdf[_-]?templates?|(?:templates|views)\/pdfs?)\/|\.pdf\.\w+$/i;

/** A template counts as the page that it prints. */
const TEMPLATE_ENDING = new RegExp(
  String.raw`(?:\.html)?\.(?:${TEMPLATE_EXTENSIONS.join('|')})$`,
  'i',
);

export const VENDORED_PATH =
  /(?:^|\/)(?:vendors?|vendored|third[_-]?party|3rd[_-]?party|bower_components|jspm_packages)\//i;
/** The banner of a released library has its version. A `@charset` or a line of the team's may stand before it. */
const RELEASE_BANNER = /^[^/]{0,80}\/\*!(?:(?!\*\/)[^])*\bv?\d+\.\d+\.\d+/;
const GENERATED_BANNER =
  /^\s*(?:\/\*|\/\/|<!--)[^]{0,300}?(?:@generated\b|\bdo not (?:edit|modify)\b)/i;

export const SOURCE_MAP = /^\/[*/]# sourceMappingURL=/m;

const BANNER_REACH = 2000;

/** What a file's path and text tell of where its styles end up, if that is not a web page. */
export function guessPlatform(filePath: string, text: string): Platform | undefined {
  const path = filePath.replace(TEMPLATE_ENDING, '.html');
  if (EMAIL_PATH.test(path) || EMAIL_IMPORT.test(text) || EMAIL_MARKUP.test(text)) return 'email';
  return RENDERER_PATH.test(path) || RENDERER_IMPORT.test(text) ? 'other' : undefined;
}

/** Why a file is not one that the team writes. */
export function guessOrigin(path: string, text: string, tokens: TokenSet): Surroundings['origin'] {
  if (/[.-]min\.\w+$/.test(path)) return 'minified';
  const opening = text.slice(0, BANNER_REACH);
  if (VENDORED_PATH.test(path) || RELEASE_BANNER.test(opening)) return 'vendored';
  if (GENERATED_BANNER.test(opening) || SOURCE_MAP.test(text.slice(-BANNER_REACH)))
    return 'generated';
  // Dense code that reads the tokens is the team's own, however it is laid out.
  return isMinified(text) && !namesToken(text, tokens) ? 'dense' : undefined;
}

export function namesToken(text: string, tokens: TokenSet): boolean {
  return (
    text.match(/(?:--|[$@])[\p{L}\p{N}_-]+/gu)?.some((name) => tokens.byVariable(name)) ?? false
  );
}
