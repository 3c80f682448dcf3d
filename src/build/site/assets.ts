import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import { hashOf } from '../../config/files/fingerprint.js';
import { isFile } from '../../config/modules/modules.js';
import { memberOf, scalarText } from '../../data/records.js';
import { quoteCss } from '../../values/css-text.js';
import type { Artifact, BuildToken } from '../plugin-api.js';

const IMAGE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
const FONT = /\.(?:otf|ttf|woff2?)$/i;

/** Copies into the site the images and fonts of the project that token values name. */
export class SiteAssets {
  private readonly artifacts = new Map<string, Artifact>();

  constructor(private readonly projectDirectory: string) {}

  get files(): Artifact[] {
    return [...this.artifacts.values()];
  }

  /** The address in the site of the image that a token names. */
  imageOf(token: BuildToken): string | undefined {
    return this.copyFirst(token, IMAGE);
  }

  /** A rule that lets the specimens use a font file. */
  fontFaceOf(token: BuildToken): string | undefined {
    const { value } = token;
    const family = scalarText(memberOf(value, 'fontFamily') ?? memberOf(value, 'family'));
    const address = family && this.copyFirst(token, FONT);
    if (!address) return undefined;
    const descriptors = Object.entries({
      'font-weight': 'fontWeight',
      'font-style': 'fontStyle',
    }).flatMap(([name, key]) => {
      const text = scalarText(memberOf(value, key)) ?? '';
      return /^[\w .]+$/.test(text) ? ` ${name}: ${text};` : [];
    });
    return `@font-face { font-family: ${quoteCss(family)}; src: url(${address});${descriptors.join('')} }\n`;
  }

  private copyFirst({ value, source }: BuildToken, kind: RegExp): string | undefined {
    const file = stringsIn(value)
      .map((text) => text.replace(/^url\(\s*["']?(.*?)["']?\s*\)$/i, '$1'))
      .filter((name) => kind.test(name))
      .flatMap((name) =>
        [path.dirname(source.file), this.projectDirectory].map((folder) =>
          path.resolve(folder, name),
        ),
      )
      // A token file may come from others, and the site may be published.
      .find(
        (candidate) =>
          isFile(candidate) &&
          isInside(realpathSync(this.projectDirectory), realpathSync(candidate)),
      );
    if (!file) return undefined;

    const contents = readFileSync(file);
    const address = `assets/${hashOf(contents).slice(0, 8).toLowerCase()}-${path.basename(file).replace(/[^\w.-]/g, '_')}`;
    this.artifacts.set(
      address.toLowerCase(),
      this.artifacts.get(address.toLowerCase()) ?? { path: address, contents },
    );
    return this.artifacts.get(address.toLowerCase())?.path;
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
